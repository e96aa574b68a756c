import { postgresDialect } from '../dialects/dialects.js';
import type { Value } from '../shapes.js';
import { isoDatetime, wholeNumber } from '../values/decode.js';
import type { Executor, Result } from './executor.js';
import { onePerDriver, PART_ROWS } from './one-per-driver.js';

/** A `Client`, `PoolClient` or `Pool` of pg, or a `PGlite`. */
export interface PostgresDriver {
  /** Runs a statement. */
  query(...args: never[]): unknown;
}

interface Reply {
  fields: { name: string }[];
  rows: Value[][];
}
interface Client {
  query(...args: unknown[]): Promise<Reply>;
  parsers?: object;
  connect(): Promise<Client>;
  release(): void;
  on(event: 'error', listener: () => void): void;
  off(event: 'error', listener: () => void): void;
}

const asText = (text: string): Value => text;
const whole = (text: string): Value => wholeNumber(BigInt(text));
/** By type id. The drivers' own parsers would shift dates into the machine's time zone. */
const PARSERS: Record<number, (text: string) => Value> = {
  16: (text) => text === 't',
  17: (text) => Buffer.from(text.slice(2), 'hex'),
  20: (text) => (text.length < 16 ? Number(text) : whole(text)),
  21: Number,
  23: Number,
  700: Number,
  701: Number,
  1114: isoDatetime,
  1184: isoDatetime,
};
const getTypeParser = (id: number): ((text: string) => Value) => PARSERS[id] ?? asText;

const SELECTS = /^[\s(]*(select|with|values|table)\b/i;
const WRITES = /\b(insert|update|delete|merge|into|share)\b/i;
let cursors = 0;

/** Runs SQL on a pg client or pool, or on PGlite. */
export function postgresExecutor(driver: PostgresDriver): Executor {
  const client = driver as Client;
  return onePerDriver(driver, () => {
    if (!('totalCount' in driver)) return clientExecutor(client);
    return {
      dialect: postgresDialect,
      run: (sql, params) => run(client, sql, params),
      async reserve() {
        const reserved = await client.connect();
        // Unheard, a lost connection would end the process. The next statement reports it.
        const ignore = (): void => {};
        reserved.on('error', ignore);
        const release = (): void => {
          reserved.off('error', ignore);
          reserved.release();
        };
        return { ...clientExecutor(reserved), release };
      },
    };
  });
}

function clientExecutor(client: Client): Executor {
  return {
    dialect: postgresDialect,
    run: (sql, params) => run(client, sql, params),
    async *stream(sql, params) {
      // A cursor takes only a statement that writes nothing.
      if (!SELECTS.test(sql) || WRITES.test(sql.replace(/"[^"]*"|'[^']*'/g, ''))) {
        yield await run(client, sql, params);
        return;
      }
      const cursor = `rowkit_${++cursors}`;
      await run(client, `DECLARE ${cursor} NO SCROLL CURSOR WITH HOLD FOR ${sql}`, params);
      try {
        for (let full = true; full;) {
          const part = await run(client, `FETCH ${PART_ROWS} FROM ${cursor}`, []);
          full = part.rows.length === PART_ROWS;
          yield part;
        }
      } finally {
        // This fails only where an earlier error has already taken the cursor away.
        await run(client, `CLOSE ${cursor}`, []).catch(() => {});
      }
    },
  };
}

async function run(client: Client, text: string, values: readonly Value[]): Promise<Result> {
  const { fields, rows } = await ('waitReady' in client
    ? client.query(text, values, { rowMode: 'array', parsers: pgliteParsers(client) })
    : client.query({
        text,
        values,
        rowMode: 'array',
        queryMode: 'extended',
        types: { getTypeParser },
      }));
  return { columns: fields.map(({ name }) => name), rows };
}

function pgliteParsers({ parsers = {} }: Client): object {
  const ids = [...Object.keys(parsers), ...Object.keys(PARSERS)];
  return Object.fromEntries(ids.map((id) => [id, getTypeParser(Number(id))]));
}
