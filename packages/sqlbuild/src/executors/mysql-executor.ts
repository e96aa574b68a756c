import type { Readable } from 'node:stream';
import { mysqlDialect } from '../dialects/dialects.js';
import type { Value } from '../shapes.js';
import { SqlBuildError } from '../sql-build-error.js';
import { decoderOf, isoDatetime } from '../values/decode.js';
import type { Executor, ReservedExecutor, Result } from './executor.js';
import { onePerDriver, PART_ROWS } from './one-per-driver.js';

/** A connection or a pool of mysql2, from its promise or its callback interface. */
export interface MysqlDriver {
  /** Runs a prepared statement. */
  execute(...args: never[]): unknown;
}

interface Field {
  name: string;
  columnType: number;
  columnLength: number;
}
type Done = (error: Error | null, rows: unknown, fields?: Field[]) => void;
interface Command {
  stream(): Readable;
}
interface Connection {
  query(options: object, done?: Done): Command;
  execute(options: object, values: readonly Value[], done?: Done): Command;
  unprepare(options: object): void;
  release(): void;
  once(event: 'error', listener: (error: Error) => void): void;
  off(event: 'error', listener: (error: Error) => void): void;
}
interface Pool {
  getConnection(done: (error: Error | null, connection: Connection) => void): void;
}

const EXACT = {
  rowsAsArray: true,
  supportBigNumbers: true,
  bigNumberStrings: true,
  dateStrings: true,
};
const [TINY, TIMESTAMP, LONGLONG, DATETIME, JSON_TYPE] = [1, 7, 8, 12, 245];

/** Runs SQL on a mysql2 connection or pool, for MariaDB or MySQL. */
export function mysqlExecutor(driver: MysqlDriver): Executor {
  // The promise interface wraps the callback one, and only that can stream.
  const wrapper = driver as { connection?: Connection; pool?: Pool };
  const core = wrapper.connection ?? wrapper.pool ?? (driver as object as Connection | Pool);
  return onePerDriver(core, () =>
    'getConnection' in core ? poolExecutor(core) : connectionExecutor(core),
  );
}

function poolExecutor(pool: Pool): Executor {
  const reserve = (): Promise<ReservedExecutor> =>
    new Promise((resolve, reject) => {
      pool.getConnection((error, connection) => {
        if (error) reject(error);
        else resolve({ ...connectionExecutor(connection), release: () => connection.release() });
      });
    });
  return {
    dialect: mysqlDialect,
    reserve,
    async run(sql, params) {
      const reserved = await reserve();
      return reserved.run(sql, params).finally(reserved.release);
    },
  };
}

function connectionExecutor(connection: Connection): Executor {
  // `query` would paste values into the text, so it serves only statements that have none.
  const start = (sql: string, params: readonly Value[], done?: Done): Command => {
    // The server would take it for 0 or for the largest float, depending on the statement.
    if (params.includes(Infinity) || params.includes(-Infinity)) {
      throw new SqlBuildError('invalid-value', 'MySQL has no Infinity. Use a finite number.');
    }
    return params.length > 0
      ? connection.execute({ ...EXACT, sql }, params, done)
      : connection.query({ ...EXACT, sql }, done);
  };
  // The server limits prepared statements across all of its clients.
  const forget = (sql: string): void => connection.unprepare({ ...EXACT, sql });

  return {
    dialect: mysqlDialect,
    run: (sql, params) =>
      new Promise<Result>((resolve, reject) => {
        start(sql, params, (error, rows, fields) => {
          if (error) reject(error);
          else resolve(fields ? resultOf(fields, rows as Value[][]) : { columns: [], rows: [] });
        });
      }).finally(() => forget(sql)),
    async *stream(sql, params) {
      let fields: Field[] = [];
      let rows: Value[][] = [];
      const source = start(sql, params).stream();
      source.on('fields', (received?: Field[]) => (fields = received ?? fields));
      // A lost connection is reported to the connection, and the stream would wait for ever.
      const fail = (error: Error): void => void source.destroy(error);
      connection.once('error', fail);
      try {
        for await (const row of source) {
          if (!Array.isArray(row) || rows.push(row) < PART_ROWS) continue;
          yield resultOf(fields, rows);
          rows = [];
        }
        yield resultOf(fields, rows);
      } finally {
        connection.off('error', fail);
        forget(sql);
      }
    },
  };
}

function resultOf(fields: Field[], rows: Value[][]): Result {
  fields.forEach((field, i) => {
    const decode = decoderFor(field);
    if (decode) for (const row of rows) if (row[i] !== null) row[i] = decode(row[i]!);
  });
  return { columns: fields.map(({ name }) => name), rows };
}

function decoderFor({ columnType, columnLength }: Field): ((value: Value) => Value) | undefined {
  if (columnType === TINY && columnLength === 1) return decoderOf('boolean');
  if (columnType === LONGLONG) return decoderOf('integer');
  if (columnType === DATETIME || columnType === TIMESTAMP) return (v) => isoDatetime(String(v));
  if (columnType === JSON_TYPE) return (v) => (typeof v === 'string' ? v : JSON.stringify(v));
  return undefined;
}
