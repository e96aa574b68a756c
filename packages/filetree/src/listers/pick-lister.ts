import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lineage, realPath } from '../disk/paths.js';
import { FileTreeError, quote } from '../file-tree-error.js';
import { gitLister } from './git-lister.js';
import type { RepositoryLister } from './repository-lister.js';
import { svnLister } from './svn-lister.js';

/** The lister of the nearest working copy, since one kind may sit inside the other. */
export function pickLister(root: string): RepositoryLister {
  for (const folder of lineage(realPath(root))) {
    if (existsSync(join(folder, '.git'))) return gitLister();
    if (existsSync(join(folder, '.svn'))) return svnLister();
  }
  throw new FileTreeError(
    'not-a-repository',
    `${quote(root)} is not in a git or svn working copy.`,
  );
}
