import type { Node } from '../expression/node.js';
import { IterRowError } from '../iter-row-error.js';
import type { Column } from '../types/schema.js';
import type { MaybeType } from '../values/column-type.js';
import { show, showAll } from '../values/show.js';

/** The columns of a table. Verbs that only drop or reorder rows share their input's shape. */
export interface Shape {
  names(): readonly string[];
  /** An empty source with no schema has no names, yet may be asked for any column. */
  has(name: string): boolean;
  /**
   * What a schema or a batch declares, which decides how values compare. With `guess`, the values
   * themselves are looked at too; that is only ever reported, and never changes a result.
   */
  type(name: string, guess: boolean): MaybeType;
  /** The expression that made the column, unless it comes straight from a source. */
  origin?(name: string): Node | undefined;
}

export const schemaOf = (shape: Shape): Column[] =>
  shape.names().map((name) => ({ name, type: shape.type(name, true) ?? 'text' }));

export const unique = <T>(...lists: (readonly T[])[]): T[] => [...new Set(lists.flat())];

export function requireColumns(shape: Shape, names: readonly string[]): void {
  for (const name of names) {
    if (shape.has(name)) continue;
    const message = `There is no column ${show(name)}; the columns are ${showAll(shape.names())}`;
    throw new IterRowError('unknown-column', message);
  }
}

export function requireDistinct(names: readonly string[], advice: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      throw new IterRowError('duplicate-column', `Two columns are named ${show(name)}; ${advice}`);
    }
    seen.add(name);
  }
}
