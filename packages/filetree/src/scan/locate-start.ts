import { lstatSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { invalidOption } from '../check-options.js';
import { absolutePath, fullNameOf } from '../disk/paths.js';
import { systemPath } from '../disk/system-path.js';
import { readError } from '../file-tree-error.js';
import type { EntryStats } from './types.js';

/** The entry where a scan begins. */
export interface Start {
  root: string;
  name: string;
  stats: EntryStats;
}

export function locateStart(path: string, file: string | undefined): Start {
  const root = absolutePath('The folder', path);
  const name = file === undefined ? '' : nameUnder(root, file);
  const fullName = fullNameOf(root, name);
  try {
    if (name) return { root, name, stats: lstatSync(systemPath(fullName)) };
    // A root that is a link was named on purpose, so it is always followed.
    const stats = statSync(systemPath(root));
    return stats.isDirectory()
      ? { root, name, stats }
      : { root: dirname(root), name: basename(root), stats };
  } catch (error) {
    throw readError(fullName, error);
  }
}

function nameUnder(root: string, file: string): string {
  const path = typeof file === 'string' ? relative(root, resolve(root, file)) : '..';
  const parts = path.split(sep);
  if (parts[0] === '..' || isAbsolute(path))
    throw invalidOption('file', 'a path inside the root', file);
  return parts.join('/');
}
