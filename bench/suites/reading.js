import { table, TABLE_KINDS } from '../harness/data.js';
import { script, selfTimed } from '../harness/race.js';

const READERS = {
  rows: { '`rows()`': 'rowkit-rows', uDSV: 'udsv', 'Papa Parse': 'papaparse' },
  batches: { '`batches()`': 'rowkit-batches', DuckDB: 'duckdb' },
};

export function readingRaces(megabytes) {
  return Object.entries(READERS).flatMap(([work, readers]) =>
    TABLE_KINDS.map((kind) => ({
      name: `${work}, ${kind}`,
      prepare() {
        const { path, bytes, columns } = table(kind, megabytes);
        return Object.entries(readers).map(([name, file]) =>
          selfTimed(name, script(`read/${file}`, path, JSON.stringify(columns)), bytes),
        );
      },
    })),
  );
}
