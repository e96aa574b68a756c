import { checkOptions } from '../check-options.js';
import { byName, type Shape } from '../plan/shape.js';
import type { SchemaEntry, SourceOptions } from '../types/schema.js';
import { COLUMN_TYPES } from '../values/column-type.js';
import { isRecord, isString } from '../values/kinds.js';
import { showAll } from '../values/show.js';

const isEntry = (entry: unknown): boolean =>
  isString(entry) ||
  (isRecord(entry) && isString(entry.name) && COLUMN_TYPES.includes(entry.type ?? 'text'));

export function schemaOption(options: SourceOptions): Shape | undefined {
  checkOptions('A table', options, {
    schema: [
      `a list of names or { name, type } (${showAll(COLUMN_TYPES)})`,
      (schema) => Array.isArray(schema) && schema.every(isEntry),
    ],
  });
  return options.schema && declaredShape(options.schema);
}

export function declaredShape(schema: readonly SchemaEntry[]): Shape {
  const types = byName(
    schema.map((entry) => (isString(entry) ? [entry, undefined] : [entry.name, entry.type])),
  );
  return {
    names: () => [...types.keys()],
    has: (name) => types.has(name),
    type: (name) => types.get(name),
  };
}

/** Whether a schema leaves nothing to learn from the source. */
export const isComplete = (declared?: Shape): boolean | undefined =>
  declared?.names().every((name) => declared.type(name));
