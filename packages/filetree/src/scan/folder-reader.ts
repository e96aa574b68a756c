import { availableParallelism } from 'node:os';
import { type Listing, readFolder } from './read-folder.js';
import type { ReadAheadThread } from './read-ahead-thread.js';

/** With fewer folders to read at once, the scan is over before a thread has started. */
const FOLDERS_WORTH_A_THREAD = 500;
const FOLDERS_PER_BATCH = 32;

/** Reads many folders, sharing the work with a second thread when there is enough of it. */
export class FolderReader {
  private thread: ReadAheadThread | undefined;

  /** Yields the listings in the order of `paths`, some at a time, whichever thread read them. */
  async *read(paths: string[]): AsyncGenerator<Listing[]> {
    if (!this.thread && paths.length >= FOLDERS_WORTH_A_THREAD && availableParallelism() > 1) {
      const { ReadAheadThread } = await import('./read-ahead-thread.js');
      this.thread = ReadAheadThread.start();
    }
    if (!this.thread) {
      for (const path of paths) yield [readFolder(path)];
      return;
    }
    const batches: string[][] = [];
    for (let at = 0; at < paths.length; at += FOLDERS_PER_BATCH) {
      batches.push(paths.slice(at, at + FOLDERS_PER_BATCH));
    }
    yield* this.thread.share(batches);
  }

  close(): void {
    this.thread?.stop();
  }
}
