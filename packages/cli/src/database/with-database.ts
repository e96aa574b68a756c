import { SqlBuilder } from '@rowkit/sqlbuild';
import { CommandError } from '../frame/command-error.js';
import { describeError } from '../frame/describe-error.js';
import { protectFile } from '../output/protected-files.js';
import { verboseLogger } from '../terminal/messages.js';
import type { Access, Connection } from './connection.js';
import { parseTarget, type Target } from './parse-target.js';

/** Gets the open database, and what messages call it: its path, or its URL with no password. */
type Work<T> = (sql: SqlBuilder, name: string) => Promise<T>;

const OPENERS = {
  sqlite: async () => (await import('./open-sqlite.js')).openSqlite,
  duckdb: async () => (await import('./open-duckdb.js')).openDuckdb,
  postgres: async () => (await import('./open-postgres.js')).openPostgres,
  mysql: async () => (await import('./open-mysql.js')).openMysql,
};

const isFile = ({ engine }: Target): boolean => engine === 'sqlite' || engine === 'duckdb';

/** Opens what `--db` names, on one connection, and closes it when `work` ends. */
export async function withDatabase<T>(db: string, access: Access, work: Work<T>): Promise<T> {
  const target = parseTarget(db, access);
  return withTarget(target, access, (sql, name) => {
    if (isFile(target)) protectFile(target.location, 'it is the database');
    return work(sql, name);
  });
}

/** A private SQLite database that spills to disk, and leaves no file however the command ends. */
export function withScratchDatabase<T>(work: Work<T>): Promise<T> {
  const target: Target = { engine: 'sqlite', location: '', name: 'the temporary database' };
  return withTarget(target, 'create', work);
}

async function withTarget<T>(target: Target, access: Access, work: Work<T>): Promise<T> {
  const { executor, close } = await connect(target, access);
  try {
    return await work(new SqlBuilder(executor, { logger: verboseLogger() }), target.name);
  } finally {
    try {
      await close();
    } catch {
      // What was committed is safe, and an error of `work` is the one that explains.
    }
  }
}

async function connect(target: Target, access: Access): Promise<Connection> {
  try {
    const open = await OPENERS[target.engine]();
    return await open(target, access);
  } catch (cause) {
    if (cause instanceof CommandError) throw cause;
    const failure = `cannot ${isFile(target) ? 'open' : 'connect to'} ${target.name}`;
    if ((cause as NodeJS.ErrnoException).code === 'ECONNREFUSED') {
      throw new CommandError(`${failure}: the connection was refused`, {
        hint: 'Check that the server is running, and its host and port.',
        cause,
      });
    }
    throw new CommandError(`${failure}: ${describeError(cause)}`, { cause });
  }
}
