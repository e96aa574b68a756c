import { isRecord } from '../check-options.js';
import { BATCH_SIZE, type Batch } from '../plan/batch.js';
import type { Demand, Plan, Steps } from '../plan/plan.js';
import type { Shape } from '../plan/shape.js';
import type { SourceOptions } from '../types/schema.js';
import { typeOfValue, widen, type MaybeType } from '../values/column-type.js';
import { schemaOption } from './declared-shape.js';
import { Feed } from './feed.js';
import { invalidRow, rowBatch, type Positions } from './row-batch.js';

/** A plan over objects or tuples. */
export function fromRows(source: unknown, options: SourceOptions): Plan {
  const declared = schemaOption('from', options);
  const positions: Positions = declared && new Map(declared.names().map((name, i) => [name, i]));
  const feed = Array.isArray(source) ? undefined : new Feed(source, snapshot);
  /** The rows that stand in for a schema: all of an array, or else the first. */
  const sample = (): readonly unknown[] => {
    if (!feed) return source as unknown[];
    return feed.first() === undefined ? [] : [feed.first()];
  };
  const guessType = (name: string): MaybeType => {
    const values = rowBatch(sample(), 0, positions).get(name);
    let type: MaybeType;
    for (let i = 0; i < values.length; i++) type = widen(type, typeOfValue(values[i]));
    // One whole number does not promise that the rest are.
    return feed && type === 'integer' ? 'float' : type;
  };
  const isTyped = declared?.names().every((name) => declared.type(name, false));
  return {
    inputs: [],
    feed: isTyped ? undefined : feed,
    shape: {
      ...(declared ?? sampledNames(sample)),
      type: (name, guess) => declared?.type(name, guess) ?? (guess ? guessType(name) : undefined),
    },
    run: (demand) => readRows(feed ?? (source as unknown[]), demand, positions),
  };
}

function* readRows(source: Feed | unknown[], demand: Demand, positions: Positions): Steps {
  let count = 0;
  // Reading ahead by a sixteenth of the rows so far keeps short reads exact and long ones quick.
  // An async source may be live, so it is never asked for a row that nobody is waiting for.
  const size = (isAsync: boolean): number =>
    Math.min(BATCH_SIZE, demand.total - count, Math.max(demand.wanted(), isAsync ? 1 : count >> 4));
  const toBatch = (rows: unknown[]): Batch => {
    const batch = rowBatch(rows, count, positions);
    count += rows.length;
    return batch;
  };
  if (source instanceof Feed) {
    for (const step of source.read(demand.pass, size)) {
      yield Array.isArray(step) ? toBatch(step) : step;
    }
  } else {
    while (count < source.length) yield toBatch(source.slice(count, count + size(false)));
  }
}

/** A generator may change and yield one object again and again, while a batch is being filled. */
function snapshot(row: unknown): unknown {
  if (Array.isArray(row)) return row.slice();
  return isRecord(row) && Object.getPrototypeOf(row) === Object.prototype ? { ...row } : row;
}

function sampledNames(sample: () => readonly unknown[]): Pick<Shape, 'names' | 'has'> {
  const found = new Set<string>();
  let scanned = 0;
  /** Goes no further than `goal`, so a pipeline that names its columns skips the scan. */
  const scan = (goal?: string): boolean => {
    const rows = sample();
    let previous: string[] = [];
    for (; scanned < rows.length && !(goal !== undefined && found.has(goal)); scanned++) {
      const row = rows[scanned];
      if (!isRecord(row)) throw invalidRow(row, scanned);
      const keys = Object.keys(row);
      for (let k = 0; k < keys.length; k++) if (keys[k] !== previous[k]) found.add(keys[k]!);
      previous = keys;
    }
    return rows.length === 0 || found.has(goal!);
  };
  return {
    has: scan,
    names() {
      scan();
      return [...found];
    },
  };
}
