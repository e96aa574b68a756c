// A name on disk is bytes, and need not be UTF-8. Each stray byte is held in a string as a lone
// surrogate (0xE9 as U+DCE9), which no valid name contains, so no two names share a string.
import { isUtf8 } from 'node:buffer';

const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 0xdc00;

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const width = [1, 2, 3, 4].find((size) => isUtf8(bytes.subarray(at, at + size)));
    name += width
      ? bytes.toString('utf8', at, at + width)
      : String.fromCharCode(STRAY_BASE + bytes[at]!);
    at += width ?? 1;
  }
  return name;
}

/** The form of a path that `node:fs` can open. */
export function systemPath(path: string): string | Buffer {
  if (!STRAY_BYTE.test(path)) return path;
  const parts = path
    .split(STRAY_BYTE)
    .map((part, index) =>
      index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part),
    );
  return Buffer.concat(parts);
}
