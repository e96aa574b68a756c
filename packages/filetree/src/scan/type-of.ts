import { constants } from 'node:fs';
import type { EntryType } from './types.js';

const { S_IFMT, S_IFREG, S_IFDIR, S_IFLNK } = constants;

export function typeOf(mode: number): EntryType {
  const format = mode & S_IFMT;
  if (format === S_IFREG) return 'file';
  if (format === S_IFDIR) return 'folder';
  return format === S_IFLNK ? 'link' : 'special';
}
