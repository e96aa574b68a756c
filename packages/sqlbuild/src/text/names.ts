import type { Dialect } from '../dialects/dialect.js';
import { show, SqlBuildError } from '../sql-build-error.js';

/** What is left of a name for the engine that tells the fewest names apart. */
export const foldName = (name: string): string => name.toUpperCase().toLowerCase();

/** Cuts a name, between characters, to a length in bytes. */
export function shorten(name: string, maxBytes: number): string {
  if (Buffer.byteLength(name) <= maxBytes) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(maxBytes));
  return name.slice(0, read).trimEnd();
}

/** Makes names fit and differ, in letter case too. A repeat gets `_2`, `_3` and so on. */
export function distinctNames(wanted: readonly string[], maxBytes: number): string[] {
  const fitted = wanted.map((name) => shorten(name, maxBytes));
  const taken = new Set(fitted.map(foldName));
  const counts = new Map<string, number>();
  return fitted.map((name) => {
    let count = counts.get(foldName(name)) ?? 0;
    let result = name;
    while (++count > 1) {
      result = `${shorten(name, maxBytes - `_${count}`.length)}_${count}`;
      if (!taken.has(foldName(result))) break;
    }
    counts.set(foldName(name), count);
    taken.add(foldName(result));
    return result;
  });
}

/** Refuses a name for a new table or column that the engine would not keep as it is. */
export function checkName(name: string, { maxNameBytes }: Dialect): void {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw new SqlBuildError('invalid-name', `${show(name)} cannot name a table or a column.`);
  }
  if (Buffer.byteLength(name) > maxNameBytes) {
    throw new SqlBuildError(
      'invalid-name',
      `The name ${show(name)} is over this engine's limit of ${maxNameBytes} bytes. Shorten it.`,
    );
  }
}
