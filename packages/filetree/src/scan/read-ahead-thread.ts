import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { type Listing, readFolder } from './read-folder.js';

// Source text, so that it survives any bundler. It reads only untroubled folders, and answers null
// for the others, which `readFolder` then reads and explains.
const THREAD_SOURCE = `
const { lstatSync, readdirSync } = require('node:fs');
const { parentPort } = require('node:worker_threads');

function readPlainFolder(path) {
  try {
    const names = readdirSync(path).sort();
    if (!path.isWellFormed() || names.some((name) => name.includes('\\ufffd'))) return null;
    const numbers = [];
    for (const name of names) {
      const { mode, size, mtimeMs } = lstatSync(path + '/' + name);
      numbers.push(mode, size, mtimeMs);
    }
    return { names, numbers };
  } catch {
    return null;
  }
}

parentPort.on('message', ({ batches, claimed }) => {
  for (let index; (index = Atomics.add(claimed, 0, 1)) < batches.length; ) {
    parentPort.postMessage({ index, listings: batches[index].map(readPlainFolder) });
  }
});
`;

interface Answer {
  index: number;
  listings: (Listing | null)[];
}

/** A second thread that reads folders. If it dies, the main thread reads them all. */
export class ReadAheadThread {
  private readonly ready = new Map<number, Answer['listings']>();
  private alive = true;
  private wake: (() => void) | undefined;

  /** Gives nothing where threads are not allowed. */
  static start(): ReadAheadThread | undefined {
    try {
      return new ReadAheadThread(new Worker(THREAD_SOURCE, { eval: true, execArgv: [] }));
    } catch {
      return undefined;
    }
  }

  private constructor(private readonly worker: Worker) {
    const onDeath = (): void => {
      this.alive = false;
      this.wake?.();
    };
    worker.on('error', onDeath).on('exit', onDeath);
    worker.on('message', ({ index, listings }: Answer) => {
      this.ready.set(index, listings);
      this.wake?.();
    });
  }

  /** Each thread claims the next unread batch whenever it is free, so neither waits for long. */
  async *share(batches: string[][]): AsyncGenerator<Listing[]> {
    const claimed = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    this.worker.postMessage({ batches, claimed });
    for (const [index, paths] of batches.entries()) {
      while (this.alive && !this.ready.has(index)) {
        const mine = Atomics.add(claimed, 0, 1);
        if (mine < batches.length) {
          this.ready.set(mine, batches[mine]!.map(readFolder));
          if (mine !== index) await setImmediate();
        } else await new Promise<void>((resolve) => (this.wake = resolve));
      }
      const listings = this.ready.get(index);
      this.ready.delete(index);
      yield paths.map((path, at) => listings?.[at] ?? readFolder(path));
    }
  }

  stop(): void {
    void this.worker.terminate();
  }
}
