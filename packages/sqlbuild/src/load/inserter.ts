import type { Session } from '../session/session.js';
import type { Column, Value } from '../shapes.js';
import { invalidOption } from '../sql-build-error.js';
import type { Cells } from '../values/to-batches.js';

/** Values in one statement. SQLite gains nothing from more; a server saves round trips. */
const LOCAL_VALUES = 2_000;
const SERVER_VALUES = 16_000;
/** Keeps a statement under MySQL's packet limit. */
const MAX_CHARACTERS = 1_000_000;

/** Gives a function that adds batches to a table. */
export function inserter(
  session: Session,
  table: string,
  columns: readonly Column[],
): (batch: Cells) => Promise<void> {
  const { dialect } = session;
  const names = columns.map(({ name }) => dialect.quote(name)).join(', ');
  const head = `INSERT INTO ${dialect.quote(table)} (${names}) VALUES `;
  session.settings.logger?.(`${head}...`);
  if (session.connection.executor.insert) {
    return ({ length, columns: values }) => {
      const batch = { length, columns: columns.map((c, i) => ({ ...c, values: values[i]! })) };
      return session.use((executor) => executor.insert!(table, batch));
    };
  }

  const width = columns.length;
  if (width > dialect.maxParameters) {
    throw invalidOption(`A row has ${width} values; the engine takes ${dialect.maxParameters}.`);
  }
  const wanted = dialect.engine === 'sqlite' ? LOCAL_VALUES : SERVER_VALUES;
  const fullRows = Math.max(1, Math.floor(Math.min(wanted, dialect.maxParameters) / width));
  const statementFor = (rows: number): string => {
    let position = 0;
    const tuple = (): string => `(${columns.map(() => dialect.placeholder(++position)).join()})`;
    return head + Array.from({ length: rows }, tuple).join();
  };
  let full: string | undefined;

  return async (batch) => {
    for (let start = 0; start < batch.length;) {
      const params = valuesOf(batch, start, Math.min(start + fullRows, batch.length));
      const rows = params.length / width;
      const statement = rows === fullRows ? (full ??= statementFor(rows)) : statementFor(rows);
      await session.runQuietly(statement, params);
      start += rows;
    }
  };
}

/** The values of some rows, one row after another. Stops early when they hold much text. */
function valuesOf({ columns }: Cells, start: number, end: number): Value[] {
  const params = new Array<Value>((end - start) * columns.length);
  let count = 0;
  for (let row = start, characters = 0; row < end && characters < MAX_CHARACTERS; row++) {
    for (const values of columns) {
      const value = values[row]!;
      if (typeof value === 'string') characters += value.length;
      params[count++] = value;
    }
  }
  params.length = count;
  return params;
}
