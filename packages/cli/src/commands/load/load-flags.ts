import type { FolderFlags } from '../../input/folder-flags.js';
import type { ReadingFlags } from '../../input/reading-flags.js';
import type { OutputFlags } from '../../output/output-flags.js';

export interface LoadFlags extends FolderFlags, ReadingFlags, OutputFlags {
  db: string;
  table?: string;
  prune?: boolean;
  replace?: boolean;
  reload?: boolean;
}
