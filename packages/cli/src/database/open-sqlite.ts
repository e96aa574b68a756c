import { sqliteExecutor, type Executor } from '@rowkit/sqlbuild';
import Sqlite from 'better-sqlite3';
import type { Access, Connection } from './connection.js';
import type { Target } from './parse-target.js';
import { waitForLock } from './wait-for-lock.js';

const BLOCKING_MILLISECONDS = 100;

export async function openSqlite({ location, name }: Target, access: Access): Promise<Connection> {
  // Never read-only: the first reader after a killed load has to roll its journal back.
  const database = new Sqlite(location, {
    fileMustExist: access !== 'create',
    timeout: BLOCKING_MILLISECONDS,
  });
  const executor = patient(sqliteExecutor(database), name);
  try {
    await executor.run('SELECT COUNT(*) FROM sqlite_master', []);
  } catch (error) {
    database.close();
    throw error;
  }
  return { executor, close: () => void database.close() };
}

/** A statement that finds the file locked has done nothing, so it can be run again. */
function patient(executor: Executor, name: string): Executor {
  const isLocked = (error: unknown): boolean =>
    error instanceof Sqlite.SqliteError && /^SQLITE_BUSY(_RECOVERY)?$/.test(error.code);
  return {
    ...executor,
    run: (sql, params) => waitForLock(name, isLocked, () => executor.run(sql, params)),
    async *stream(sql, params) {
      const { parts, first } = await waitForLock(name, isLocked, async () => {
        const parts = executor.stream!(sql, params)[Symbol.asyncIterator]();
        return { parts, first: await parts.next() };
      });
      try {
        for (let step = first; !step.done; step = await parts.next()) yield step.value;
      } finally {
        await parts.return?.();
      }
    },
  };
}
