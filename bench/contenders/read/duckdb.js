import { DuckDBConnection } from '@duckdb/node-api';
import { timed } from '../../harness/timed.js';
import { columns, path, summarize, tally } from './tally.js';

const connection = await DuckDBConnection.create();
const total = (wantNumbers, toTerm) =>
  columns
    .filter(({ isNumber }) => isNumber === wantNumbers)
    .map(({ name }) => `sum(${toTerm(`"${name}"`)})`)
    .join(' + ');

// Only the read into a table is timed; the tally comes after.
await timed(
  () => connection.run('CREATE TABLE t AS FROM read_csv($1)', [path]),
  async () => {
    const sum = total(true, (column) => column);
    const characters = total(false, (column) => `length(${column}::VARCHAR)`);
    const result = await connection.runAndReadAll(`SELECT count(*), ${sum}, ${characters} FROM t`);
    [tally.rows, tally.sum, tally.characters] = result.getRows()[0].map(Number);
    return summarize();
  },
);
