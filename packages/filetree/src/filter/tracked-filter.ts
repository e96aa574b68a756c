import { invalidOption } from '../check-options.js';
import { joinName } from '../disk/paths.js';
import { decodeName } from '../disk/system-path.js';
import { FileTreeError, quote, reasonOf } from '../file-tree-error.js';
import { pickLister } from '../listers/pick-lister.js';
import type { RepositoryLister } from '../listers/repository-lister.js';
import type { Task } from '../task.js';
import type { Keep } from './build-filter.js';

/** On macOS, a repository and the disk may spell one name in different normal forms. */
const keyOf = (path: string): string => (process.platform === 'darwin' ? path.normalize() : path);

/** A lister only narrows the ordinary walk, so every lister gives the same tree as a plain scan. */
export async function trackedFilter(
  root: string,
  repository: RepositoryLister | true,
  task: Task,
): Promise<Keep> {
  const lister = repository === true ? pickLister(root) : repository;
  if (typeof lister.list !== 'function') {
    throw invalidOption('repository', 'true, false or a lister such as gitLister()', repository);
  }
  const { signal } = task.options;
  const tracked = new Set<string>();
  try {
    for (const path of await lister.list(root, { signal })) {
      let name = '';
      for (const part of partsOf(path)) tracked.add((name = joinName(name, part)));
    }
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof FileTreeError) throw cause;
    throw new FileTreeError(
      'lister-failed',
      `Cannot list the tracked files of ${quote(root)}: ${reasonOf(cause)}.`,
      { cause },
    );
  }
  if (tracked.size === 0)
    task.warn('nothing-tracked', root, `Nothing in ${quote(root)} is tracked.`);
  return (parent, baseName) => tracked.has(keyOf(joinName(parent, baseName)));
}

function partsOf(listed: string | Uint8Array): string[] {
  const path = typeof listed === 'string' ? listed : decodeName(Buffer.from(listed));
  const parts = keyOf(path).split('/');
  if (path.startsWith('/') || parts.includes('..')) {
    throw new Error(`the lister gave ${quote(path)}, which is not a path from that folder down`);
  }
  return parts.filter((part) => part !== '' && part !== '.');
}
