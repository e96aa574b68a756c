import { fail } from '../iter-row-error.js';
import { BATCH_SIZE, lazyBatch, rowBatch, type LazyBatch } from '../plan/batch.js';
import { each, type Plan } from '../plan/plan.js';
import type { SourceOptions } from '../types/schema.js';
import { typeOfValue, widen } from '../values/column-type.js';
import { isRecord } from '../values/kinds.js';
import { readColumn, type Fields } from '../values/read-column.js';
import { show } from '../values/show.js';
import type { Source } from './cursor.js';
import { isComplete, schemaOption } from './declared-shape.js';
import { feedOf } from './feed.js';

/** A generator may change and yield one object again and again, while a batch is being filled. */
function snapshot(row: unknown): unknown {
  if (Array.isArray(row)) return row.slice();
  return isRecord(row) && row.constructor === Object ? { ...row } : row;
}

/** A plan over objects or tuples. */
export function fromRows(source: Source, options: SourceOptions): Plan {
  const declared = schemaOption(options);
  const feed = Array.isArray(source) ? undefined : feedOf(source, snapshot);
  const positions = new Map(declared?.names().map((name, i) => [name, i]));
  const array = source as unknown[];
  /** The rows that stand in for a schema: all of an array, or else the first. */
  const sample = (): unknown[] => feed?.peek() ?? array;

  /** Checks rows, all objects or all tuples. `before` rows came ahead of them. */
  function toBatch(rows: unknown[], before: number): LazyBatch {
    const tuple = Array.isArray(rows[0]) && declared && positions;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      if (tuple ? Array.isArray(row) && row.length <= tuple.size : isRecord(row)) continue;
      fail(
        'invalid-row',
        `Row ${before + i + 1} is ${show(row)}; rows are all objects, or all tuples that fit a \`schema\``,
      );
    }
    return tuple
      ? lazyBatch(rows.length, (name) => readColumn(rows as Fields[], tuple.get(name)!))
      : rowBatch(rows as Fields[]);
  }

  const found = new Set<string | undefined>();
  let scanned = 0;
  /** Goes no further than `goal`, so a pipeline that names its columns skips the scan. */
  function scan(goal?: string): boolean {
    const rows = sample();
    const previous: string[] = [];
    while (scanned < rows.length && !(goal && found.has(goal))) {
      let k = 0;
      for (const key in rows[scanned++] as object) {
        if (key !== previous[k++]) found.add((previous[k - 1] = key));
      }
    }
    return !rows.length || found.has(goal);
  }

  return {
    inputs: [],
    feed: isComplete(declared) ? undefined : feed,
    shape: {
      has: scan,
      names() {
        scan();
        return [...found] as string[];
      },
      ...declared,
      type(name, guess) {
        if (!guess || declared?.type(name)) return declared?.type(name);
        const type = toBatch(sample(), 0).get(name).map(typeOfValue).reduce(widen, undefined);
        // One whole number does not promise that the rest are.
        return feed && type === 'integer' ? 'float' : type;
      },
    },
    *run({ pass, wanted, total }) {
      let count = 0;
      // Reading ahead by a sixteenth of the rows so far keeps short reads exact and long ones
      // quick. An async source may be live, so it is never asked for a row that nobody awaits.
      const size = (isAsync?: boolean): number =>
        Math.min(BATCH_SIZE, total - count, Math.max(wanted(), isAsync ? 1 : count >> 4));
      const next = (rows: unknown[]): LazyBatch =>
        toBatch(rows, (count += rows.length) - rows.length);
      if (feed) yield* each(feed.read(pass, size), next);
      else while (count < array.length) yield next(array.slice(count, count + size()));
    },
  };
}
