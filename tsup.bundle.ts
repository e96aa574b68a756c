import { readdirSync } from 'node:fs';
import type { Options } from 'tsup';
import { command } from './packages/cli/tsup.config.js';

const siblings = readdirSync('packages').map((name) => [
  `@rowkit/${name}`,
  `./packages/${name}/src/index.ts`,
]);

/** The command with its four libraries inside, for people who install the repository from git. */
export default {
  ...command,
  entry: ['packages/cli/src/bin.ts'],
  clean: true,
  silent: true,
  noExternal: [/^@rowkit\//],
  esbuildOptions(options) {
    options.alias = Object.fromEntries(siblings);
  },
} satisfies Options;
