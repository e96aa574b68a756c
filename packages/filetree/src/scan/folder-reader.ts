import { availableParallelism } from 'node:os';
import type { ReadAheadThread } from './read-ahead-thread.js';
import { type Listing, readFolder } from './read-folder.js';

/** A scan smaller than this is over before a thread has started. */
const ENTRIES_WORTH_A_THREAD = 3000;
/** What a folder that is still to be read is taken to hold. */
const ENTRIES_PER_FOLDER = 5;
const LARGEST_BATCH = 32;
/** Enough batches for both threads to finish a level at about the same time. */
const BATCHES_PER_LEVEL = 64;

/** Reads many folders, sharing the work with a second thread once there is enough of it. */
export class FolderReader {
  private thread: ReadAheadThread | undefined;
  private mayStartThread = availableParallelism() > 1;
  private entriesRead = 0;

  /** Yields the listings in the order of `paths`, some at a time, whichever thread read them. */
  async *read(paths: string[]): AsyncGenerator<Listing[]> {
    for (const [at, path] of paths.entries()) {
      if (this.isWorthAThread(paths.length - at)) {
        this.mayStartThread = false;
        this.thread = (await import('./read-ahead-thread.js')).ReadAheadThread.start();
      }
      if (this.thread) return yield* this.thread.share(inBatches(paths.slice(at)));
      const listing = readFolder(path);
      this.entriesRead += listing.names.length;
      yield [listing];
    }
  }

  close(): void {
    this.thread?.stop();
  }

  private isWorthAThread(foldersLeft: number): boolean {
    const entries = this.entriesRead + foldersLeft * ENTRIES_PER_FOLDER;
    return this.mayStartThread && foldersLeft > 1 && entries >= ENTRIES_WORTH_A_THREAD;
  }
}

function inBatches(paths: string[]): string[][] {
  const size = Math.min(LARGEST_BATCH, Math.ceil(paths.length / BATCHES_PER_LEVEL));
  const batches: string[][] = [];
  for (let at = 0; at < paths.length; at += size) batches.push(paths.slice(at, at + size));
  return batches;
}
