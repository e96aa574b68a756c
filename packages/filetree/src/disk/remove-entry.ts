import { rmdirSync, unlinkSync } from 'node:fs';
import { writeError } from '../file-tree-error.js';
import { systemPath } from './system-path.js';

/** Removes one entry. Never recursive, so what a scan did not see cannot be lost. */
export function removeEntry(path: string, isFolder: boolean): void {
  try {
    (isFolder ? rmdirSync : unlinkSync)(systemPath(path));
  } catch (error) {
    throw writeError('remove', path, error);
  }
}
