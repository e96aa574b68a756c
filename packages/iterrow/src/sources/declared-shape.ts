import { checkOptions, isRecord, isString } from '../check-options.js';
import { requireDistinct, type Shape } from '../plan/shape.js';
import type { SchemaEntry, SourceOptions } from '../types/schema.js';
import { COLUMN_TYPES, type MaybeType } from '../values/column-type.js';

const isEntry = (entry: unknown): boolean =>
  isString(entry) ||
  (isRecord(entry) &&
    isString(entry.name) &&
    (entry.type === undefined || COLUMN_TYPES.includes(entry.type)));

export function schemaOption(verb: string, options: SourceOptions): Shape | undefined {
  checkOptions(verb, options, {
    schema: [
      `a list of names or of { name, type } (${COLUMN_TYPES.join(', ')})`,
      (schema) => Array.isArray(schema) && schema.every(isEntry),
    ],
  });
  return options.schema && declaredShape(options.schema);
}

export function declaredShape(schema: readonly SchemaEntry[]): Shape {
  const entries = schema.map((entry): [string, MaybeType] =>
    isString(entry) ? [entry, undefined] : [entry.name, entry.type],
  );
  const names = entries.map(([name]) => name);
  requireDistinct(names, 'give each its own name');
  const types = new Map(entries);
  return { names: () => names, has: (name) => types.has(name), type: (name) => types.get(name) };
}
