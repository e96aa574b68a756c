import { columnTypeOf, TYPE_COMMENT } from '../engines/column-type-of.js';
import type { Column } from '../shapes.js';
import { show, SqlBuildError } from '../sql-build-error.js';
import { checkName } from '../text/names.js';
import type { Session } from './session.js';

// Every change to a table goes through these steps, inside `atomically`.

/** A column to create. Without an `sqlType`, it takes the dialect's for its type. */
export type NewColumn = Column & { readonly sqlType?: string };

/** Creates a table that does not exist, and gives the name under which to fill it. */
export async function createTable(
  session: Session,
  table: string,
  columns: readonly NewColumn[],
): Promise<string> {
  const { dialect, engine } = session;
  for (const name of [table, ...columns.map((column) => column.name)]) checkName(name, dialect);
  const target = session.transaction?.staging?.vacate(table) ?? table;
  const comments: string[] = [];
  const definitions = columns.map(({ name, type, sqlType = dialect.types[type] }) => {
    const definition = `${dialect.quote(name)} ${sqlType}`;
    if (engine.comments === 'none' || columnTypeOf(sqlType) === type) return definition;
    const comment = `'${TYPE_COMMENT}${type}'`;
    if (engine.comments === 'inline') return `${definition} COMMENT ${comment}`;
    comments.push(`${dialect.quote(target)}.${dialect.quote(name)} IS ${comment}`);
    return definition;
  });
  await session.run(`CREATE TABLE ${dialect.quote(target)} (${definitions.join(', ')})`);
  for (const comment of comments) await session.run(`COMMENT ON COLUMN ${comment}`);
  return target;
}

export async function dropTable(session: Session, table: string): Promise<void> {
  const staging = session.transaction?.staging;
  if (staging) await staging.drop(table);
  else await session.run(`DROP TABLE IF EXISTS ${session.dialect.quote(table)}`);
}

/** The name under which an existing table's rows, or its definition, may be changed. */
export async function writableTable(
  session: Session,
  table: string,
  change: 'rows' | 'definition',
): Promise<string> {
  return (await session.transaction?.staging?.writable(table, change)) ?? table;
}

export function tableExists(table: string, remedy: string): SqlBuildError {
  return new SqlBuildError('table-exists', `Table ${show(table)} already exists. ${remedy}`);
}
