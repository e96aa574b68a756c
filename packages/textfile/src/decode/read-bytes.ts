import { closeSync, openSync, promises, readSync } from 'node:fs';
import { TextFileError } from '../text-file-error.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file; check the path',
  ENOTDIR: 'there is no such file; check the path',
  EISDIR: 'it is a folder; name a file inside it',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'the path is too long; to read a string as content, pass { text }',
};

/** Reads a file through one buffer, which each chunk overwrites. */
export function* readFileChunks(path: string | URL, size: number): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const buffer = Buffer.allocUnsafeSlow(size);
    for (let length; (length = readSync(descriptor, buffer, 0, size, null)) > 0;) {
      yield buffer.subarray(0, length);
    }
  } catch (cause) {
    throw unreadable(path, cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As `readFileChunks`, without blocking. */
export async function* readFileChunksAsync(
  path: string | URL,
  size: number,
): AsyncGenerator<Buffer> {
  let handle: promises.FileHandle | undefined;
  try {
    handle = await promises.open(path, 'r');
    const buffer = Buffer.allocUnsafeSlow(size);
    for (let length; (length = (await handle.read(buffer, 0, size, null)).bytesRead) > 0;) {
      yield buffer.subarray(0, length);
    }
  } catch (cause) {
    throw unreadable(path, cause);
  } finally {
    await handle?.close();
  }
}

/** Views of `bytes`, `size` at a time. */
export function* sliceBytes(bytes: Uint8Array, size: number): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += size) {
    yield Buffer.from(bytes.buffer, bytes.byteOffset + start, Math.min(size, bytes.length - start));
  }
}

/** The bytes of a stream. Strings become UTF-8, and `onText` is told before the first of them. */
export async function* readStreamChunks(
  stream: AsyncIterable<unknown>,
  size: number,
  onText: () => void,
): AsyncGenerator<Buffer> {
  let halfPair = '';
  for await (const chunk of stream) {
    if (typeof chunk === 'string') {
      onText();
      const text = halfPair + chunk;
      halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      yield* sliceBytes(Buffer.from(text.slice(0, text.length - halfPair.length)), size);
    } else if (chunk instanceof Uint8Array) {
      yield* sliceBytes(chunk, size);
    } else {
      throw new TextFileError('unreadable', 'The stream must give bytes or strings, not objects.');
    }
  }
  if (halfPair) yield Buffer.from(halfPair);
}

function unreadable(path: string | URL, cause: unknown): TextFileError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const name = String(path);
  const isContent = /[\r\n]/.test(name);
  const reason = isContent ? 'to read a string as content, pass { text }' : REASONS[code];
  const shown = isContent ? JSON.stringify(name.slice(0, 40)) : name.slice(0, 1024);
  return new TextFileError('unreadable', `Cannot read ${shown}: ${reason ?? message}.`, { cause });
}
