import { closeSync, constants, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { FileTreeError, quote, readError } from '../file-tree-error.js';
import { systemPath } from './system-path.js';

const SMALLEST_CHUNK = 1024;
const LARGEST_CHUNK = 1024 * 1024;

export const notAFile = (path: string): FileTreeError =>
  new FileTreeError('wrong-type', `${quote(path)} is not a regular file.`);

/** A regular file, open for reading. Every failure is a `FileTreeError`. */
export class OpenFile {
  readonly stats: Stats;
  private readonly descriptor: number;
  private readonly buffer: Buffer;

  /** Opens the file for the time that `use` takes. */
  static async with<T>(path: string, use: (file: OpenFile) => Promise<T>): Promise<T> {
    const file = new OpenFile(path);
    try {
      return await use(file);
    } finally {
      closeSync(file.descriptor);
    }
  }

  private constructor(private readonly path: string) {
    try {
      // Without O_NONBLOCK, a pipe that took the file's place since the scan would hang here.
      this.descriptor = openSync(systemPath(path), constants.O_RDONLY | constants.O_NONBLOCK);
      this.stats = fstatSync(this.descriptor);
    } catch (error) {
      throw readError(path, error);
    }
    if (!this.stats.isFile()) {
      closeSync(this.descriptor);
      throw notAFile(path);
    }
    this.buffer = Buffer.allocUnsafe(
      Math.min(Math.max(this.stats.size, SMALLEST_CHUNK), LARGEST_CHUNK),
    );
  }

  /** The next chunk, valid until the next call. Only the last is short, and then they are empty. */
  read(): Buffer {
    const { buffer, descriptor } = this;
    let filled = 0;
    try {
      while (filled < buffer.length) {
        const count = readSync(descriptor, buffer, filled, buffer.length - filled, null);
        if (count === 0) break;
        filled += count;
      }
    } catch (error) {
      throw readError(this.path, error);
    }
    return buffer.subarray(0, filled);
  }

  /** Hands every chunk to `use`, one at a time. */
  async forEachChunk(use: (chunk: Buffer) => Promise<void>): Promise<void> {
    for (let chunk = this.read(); chunk.length > 0; chunk = this.read()) await use(chunk);
  }

  changedSinceOpened(): boolean {
    const { size, mtimeMs } = fstatSync(this.descriptor);
    return size !== this.stats.size || mtimeMs !== this.stats.mtimeMs;
  }
}
