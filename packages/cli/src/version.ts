// Filled in by the build, so that the command needs no package.json beside it.
declare const ROWKIT_VERSION: string;

/** The version that `rowkit --version` prints. */
export const version: string = ROWKIT_VERSION;
