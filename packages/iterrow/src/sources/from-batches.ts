import { isRecord } from '../check-options.js';
import { IterRowError } from '../iter-row-error.js';
import { Batch, mapValues, repeat, toValue, type Values } from '../plan/batch.js';
import type { Plan } from '../plan/plan.js';
import type { Shape } from '../plan/shape.js';
import type { ColumnBatch, SourceOptions } from '../types/schema.js';
import { widen } from '../values/column-type.js';
import { show } from '../values/show.js';
import { declaredShape, schemaOption } from './declared-shape.js';
import { Feed } from './feed.js';

/** A plan over batches of columns. It touches `values` only for the columns that are used. */
export function fromBatches(source: unknown, options: SourceOptions): Plan {
  const declared = schemaOption('fromBatches', options);
  const feed = new Feed(source);
  let firstShape: Shape | undefined;
  const found = (): Shape | undefined =>
    feed.first() === undefined
      ? undefined
      : (firstShape ??= declaredShape(checkBatch(feed.first()).columns));
  const shape: Shape = {
    names: () => (declared ?? found())?.names() ?? [],
    has: (name) => (declared ?? found())?.has(name) ?? true,
    type: (name) => declared?.type(name, false) ?? found()?.type(name, false),
  };

  const toBatch = ({ length, columns }: ColumnBatch<unknown>): Batch => {
    for (const { name, type } of columns) {
      if (declared && (!declared.has(name) || declared.type(name, false))) continue;
      const expected = shape.type(name, false);
      if (shape.has(name) && widen(expected, type) === expected) continue;
      throw new IterRowError(
        'schema-mismatch',
        `A batch has the ${type} column ${show(name)}, and the first did not; pass a \`schema\` that fits them all`,
      );
    }
    const byName = new Map(columns.map((column) => [column.name, column]));
    return new Batch(length, (key) => {
      const values = byName.get(key as string)?.values ?? repeat(null, length);
      if (values.length === length) return withNulls(values);
      throw new IterRowError(
        'invalid-row',
        `Column ${show(key)} has ${values.length} values in a batch of ${length} rows`,
      );
    });
  };

  const isTyped = declared?.names().every((name) => declared.type(name, false));
  return {
    shape,
    inputs: [],
    feed: isTyped ? undefined : feed,
    *run({ pass }) {
      for (const step of feed.read(pass, () => 1)) {
        const result = Array.isArray(step) ? toBatch(checkBatch(step[0])) : step;
        if (!(result instanceof Batch) || result.length > 0) yield result;
      }
    },
  };
}

function checkBatch(batch: unknown): ColumnBatch<unknown> {
  if (isRecord(batch) && Number.isInteger(batch.length) && Array.isArray(batch.columns)) {
    return batch as unknown as ColumnBatch<unknown>;
  }
  throw new IterRowError(
    'invalid-row',
    `A batch is { length, columns }, not ${show(batch)}; for rows, use IterRow.from`,
  );
}

/** The same values, copied only if an `undefined` or a NaN has to become null. */
function withNulls(values: Values): Values {
  if (values instanceof Float64Array) {
    return values.includes(NaN) ? mapValues(values, toValue) : values;
  }
  for (let i = 0; i < values.length; i++) {
    if (toValue(values[i]) !== values[i]) return mapValues(values, toValue);
  }
  return values;
}
