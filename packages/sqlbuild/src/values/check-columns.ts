import type { Column } from '../shapes.js';
import { invalidOption, show } from '../sql-build-error.js';
import { ENCODERS } from './encode.js';

/** Refuses a list of columns that is empty, repeats a name or has an unknown type. */
export function checkColumns(columns: readonly Column[]): void {
  if (!Array.isArray(columns) || columns.length === 0) {
    throw invalidOption('Give at least one column, as { name, type }.');
  }
  const names = new Set<string>();
  for (const { name, type } of columns) {
    if (typeof name !== 'string' || !Object.hasOwn(ENCODERS, type)) {
      const types = Object.keys(ENCODERS).join(', ');
      throw invalidOption(`Column ${show(name)} has type ${show(type)}. The types are: ${types}.`);
    }
    if (names.has(name)) throw invalidOption(`Column ${show(name)} is listed twice.`);
    names.add(name);
  }
}
