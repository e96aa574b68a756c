import { createHash } from 'node:crypto';
import { atomically } from '../session/atomically.js';
import { findColumns, STAGE_PREFIX } from '../session/catalog.js';
import type { Session } from '../session/session.js';
import { createTable, dropTable, tableExists } from '../session/tables.js';
import type { StoredColumn } from '../shapes.js';
import { sql, type Fragment } from '../text/fragment.js';
import { shorten } from '../text/names.js';
import type { Plan } from './make-query.js';

export interface WantedIndex {
  readonly table: string;
  readonly columns: readonly StoredColumn[];
}

/** Stores a query's rows. CREATE TABLE AS would lose their types on SQLite. */
export async function store(
  outer: Session,
  { statement, fields, indexes = [] }: Plan,
  table: string,
  replace: boolean,
): Promise<void> {
  const exists = async (session: Session): Promise<boolean> => {
    const found = (await findColumns(session, table)) !== undefined;
    if (found && !replace) throw tableExists(table, 'Set `replace`, or choose another name.');
    return found;
  };
  if (indexes.length > 0) await exists(outer);
  for (const index of indexes) await addIndex(outer, index);

  await atomically(outer, async (session) => {
    const { quote } = session.dialect;
    const fill = async (name: string, select: Fragment): Promise<string> => {
      const target = await createTable(session, name, fields);
      await session.execute(sql`INSERT INTO ${quote(target)}\n${select}`);
      return target;
    };
    if (!(await exists(session))) {
      await fill(table, statement);
    } else if (session.engine.ddlCommits) {
      // The old table stays readable until the commit.
      await dropTable(session, table);
      await fill(table, statement);
    } else {
      // The query may read the table that it replaces.
      const copy = await fill(`${STAGE_PREFIX}copy`, statement);
      await dropTable(session, table);
      await fill(table, `SELECT * FROM ${quote(copy)}`);
      await dropTable(session, copy);
    }
  });
}

async function addIndex(session: Session, { table, columns }: WantedIndex): Promise<void> {
  const { dialect, engine, transaction } = session;
  if (transaction && engine.ddlCommits) return;
  const names = columns.map(({ name }) => name);
  if ((await session.runQuietly(engine.indexable, [table])).rows.length === 0) return;
  if (await isCovered(session, table, names)) return;

  const hash = createHash('sha256')
    .update(JSON.stringify([table, names]))
    .digest('hex');
  const index = `${shorten([table, ...names].join('_'), 50)}_${hash.slice(0, 8)}`;
  const parts = columns.map(({ name, sqlType }) => {
    // MySQL indexes only the start of a long text.
    const isLong = dialect.engine === 'mysql' && /^\w*(text|blob)/i.test(sqlType);
    return dialect.quote(name) + (isLong ? '(64)' : '');
  });
  try {
    await session.run(
      `CREATE INDEX ${dialect.quote(index)} ON ${dialect.quote(table)} (${parts.join(', ')})`,
    );
  } catch (error) {
    // The join is right without it, as when the table is another user's.
    if (transaction) throw error;
    session.settings.logger?.(`-- No index was made. ${(error as Error).message}`);
  }
}

/** Whether some index starts with these columns, in any order. */
async function isCovered(session: Session, table: string, names: string[]): Promise<boolean> {
  const { rows } = await session.runQuietly(session.engine.indexes, [table]);
  const indexes = new Map<unknown, unknown[]>();
  for (const [index, column] of rows) indexes.set(index, [...(indexes.get(index) ?? []), column]);
  return [...indexes.values()].some((columns) =>
    names.every((name) => columns.slice(0, names.length).includes(name)),
  );
}
