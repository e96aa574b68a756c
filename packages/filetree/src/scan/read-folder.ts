import { lstatSync, readdirSync } from 'node:fs';
import { decodeName, systemPath } from '../disk/system-path.js';

/** A folder's entries, flat so that a thread can send them cheaply. */
export interface Listing {
  /** In the order of their UTF-16 code units. */
  names: string[];
  /** For each name: its mode, size and date. */
  numbers: ArrayLike<number>;
  /** Why the folder could not be listed. */
  error?: unknown;
  /** Why some entries could not be examined, by name. */
  entryErrors?: Map<string, unknown>;
}

export const NUMBERS_PER_ENTRY = 3;

export function readFolder(path: string): Listing {
  const folder = systemPath(path);
  let names: string[];
  let allUtf8: boolean;
  try {
    names = readdirSync(folder);
    allUtf8 = typeof folder === 'string' && !names.some((name) => name.includes('\ufffd'));
    if (!allUtf8) names = readdirSync(folder, 'buffer').map(decodeName);
  } catch (error) {
    return { names: [], numbers: [], error };
  }
  const numbers: number[] = [];
  let entryErrors: Listing['entryErrors'];
  for (const name of names.sort()) {
    try {
      const entry = `${path}/${name}`;
      const { mode, size, mtimeMs } = lstatSync(allUtf8 ? entry : systemPath(entry));
      numbers.push(mode, size, mtimeMs);
    } catch (error) {
      numbers.push(0, 0, 0);
      (entryErrors ??= new Map()).set(name, error);
    }
  }
  return { names, numbers, entryErrors };
}
