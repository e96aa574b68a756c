import { columnTypeOf, TYPE_COMMENT } from '../engines/column-type-of.js';
import type { Column } from '../shapes.js';
import { show, SqlBuildError } from '../sql-build-error.js';
import { checkName } from '../text/names.js';
import type { Session } from './session.js';

// Every change to a table goes through these steps, inside `atomically`.

/** A column to create. Without an `sqlType`, it takes the dialect's for its type. */
type NewColumn = Column & { readonly sqlType?: string };

/** Creates a table that does not exist, and gives the name under which to fill it. */
export async function createTable(
  session: Session,
  table: string,
  columns: readonly NewColumn[],
  comment?: string,
  kind: 'TABLE' | 'TEMPORARY TABLE' = 'TABLE',
): Promise<string> {
  const { dialect, engine } = session;
  for (const name of [table, ...columns.map((column) => column.name)]) checkName(name, dialect);
  const target = session.transaction?.staging?.vacate(table) ?? table;
  const quoted = dialect.quote(target);
  const { definitions, afterwards } = define(session, target, columns);
  let body = `(${definitions.join(', ')})`;
  if (comment !== undefined) {
    // SQLite has no comments on tables, but keeps the text of the statement.
    if (engine.comments === 'none') body = `(/* ${comment} */ ${body.slice(1)}`;
    else if (engine.comments === 'inline') body += ` COMMENT '${comment}'`;
    else afterwards.push(`COMMENT ON TABLE ${quoted} IS '${comment}'`);
  }
  await session.run(`CREATE ${kind} ${quoted} ${body}`);
  for (const statement of afterwards) await session.run(statement);
  return target;
}

/** Adds columns to a table, with null in every row. */
export async function addColumns(
  session: Session,
  table: string,
  columns: readonly NewColumn[],
): Promise<void> {
  const { dialect } = session;
  for (const { name } of columns) checkName(name, dialect);
  const target = await writableTable(session, table, 'definition');
  const { definitions, afterwards } = define(session, target, columns);
  for (const definition of definitions) {
    await session.run(`ALTER TABLE ${dialect.quote(target)} ADD COLUMN ${definition}`);
  }
  for (const statement of afterwards) await session.run(statement);
}

/** Each column's definition, and the statements that complete them once the columns exist. */
function define(
  { dialect, engine }: Session,
  table: string,
  columns: readonly NewColumn[],
): { definitions: string[]; afterwards: string[] } {
  const afterwards: string[] = [];
  const definitions = columns.map(({ name, type, sqlType = dialect.types[type] }) => {
    const definition = `${dialect.quote(name)} ${sqlType}`;
    if (engine.comments === 'none' || columnTypeOf(sqlType) === type) return definition;
    const comment = `'${TYPE_COMMENT}${type}'`;
    if (engine.comments === 'inline') return `${definition} COMMENT ${comment}`;
    const column = `${dialect.quote(table)}.${dialect.quote(name)}`;
    afterwards.push(`COMMENT ON COLUMN ${column} IS ${comment}`);
    return definition;
  });
  return { definitions, afterwards };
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
