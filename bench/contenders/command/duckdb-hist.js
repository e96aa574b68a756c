import { DuckDBConnection } from '@duckdb/node-api';

const [path, column, summed] = process.argv.slice(2);
const connection = await DuckDBConnection.create();
const sql = `SELECT "${column}", count(*), sum("${summed}") FROM read_csv($1) GROUP BY 1 ORDER BY 1`;
const result = await connection.runAndReadAll(sql, [path]);
console.log(['value,count,sum', ...result.getRows()].join('\n'));
