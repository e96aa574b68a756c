import { getSystemErrorMap } from 'node:util';

/** Why a call failed. */
export type FileTreeErrorCode =
  | 'invalid-option'
  | 'not-found'
  | 'unreadable'
  | 'wrong-type'
  | 'write-failed'
  | 'changed'
  | 'not-a-repository'
  | 'lister-failed'
  | 'overlap'
  | 'empty-source'
  | 'too-many-deletions';

/**
 * A failure or a refusal. Trouble with one entry among many is a {@link FileTreeWarning} instead.
 *
 * @example
 * ```ts
 * import { FileTreeError, FileTreeNode } from '@rowkit/filetree';
 *
 * try {
 *   await FileTreeNode.scan('no-such-folder');
 * } catch (error) {
 *   if (error instanceof FileTreeError) console.log(error.code);
 * }
 * ```
 * ```text
 * not-found
 * ```
 */
export class FileTreeError extends Error {
  /** Always `'FileTreeError'`. */
  override readonly name = 'FileTreeError';
  /** Why the call failed. Messages may be reworded; codes stay. */
  readonly code: FileTreeErrorCode;

  /** Makes an error, for instance in a {@link RepositoryLister} of your own. */
  constructor(
    code: FileTreeErrorCode,
    message: string,
    options?: { /** The error behind this one. */ cause?: unknown },
  ) {
    super(message, options);
    this.code = code;
  }
}

/** A path as messages show it: on one line, whatever it holds. */
export const quote = (path: string): string => JSON.stringify(path);

export const systemCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

export const isMissing = (error: unknown): boolean =>
  systemCode(error) === 'ENOENT' || systemCode(error) === 'ENOTDIR';

export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

/** Another program's words, on one line and ready to end a sentence of ours. */
export const asClause = (text: string): string =>
  text.replace(/\s+/g, ' ').trim().replace(/\.$/, '');

/** "permission denied", without the system call and the path that Node adds. */
export function reasonOf(error: unknown): string {
  const known = isSystemError(error) ? getSystemErrorMap().get(error.errno ?? 0) : undefined;
  return known?.[1] ?? asClause(error instanceof Error ? error.message : String(error));
}

export function readError(path: string, cause: unknown): FileTreeError {
  return isMissing(cause)
    ? new FileTreeError('not-found', `${quote(path)} does not exist.`, { cause })
    : new FileTreeError('unreadable', `Cannot read ${quote(path)}: ${reasonOf(cause)}.`, { cause });
}

export const writeError = (verb: string, path: string, cause: unknown): FileTreeError =>
  new FileTreeError('write-failed', `Cannot ${verb} ${quote(path)}: ${reasonOf(cause)}.`, {
    cause,
  });
