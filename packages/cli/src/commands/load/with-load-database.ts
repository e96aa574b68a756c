import { statSync } from 'node:fs';
import type { SqlBuilder } from '@rowkit/sqlbuild';
import { parseTarget } from '../../database/parse-target.js';
import { withDatabase } from '../../database/with-database.js';
import { CommandError } from '../../frame/command-error.js';
import { protectFile } from '../../output/protected-files.js';

/** Opens or makes the database, and also gives its absolute path if it is a file. */
export function withLoadDatabase<T>(
  db: string,
  work: (sql: SqlBuilder, path: string | undefined) => Promise<T>,
): Promise<T> {
  const { engine, location } = parseTarget(db, 'create');
  return withDatabase(db, 'create', async (sql) => {
    if (engine === 'postgres' || engine === 'mysql') return work(sql, undefined);
    const identity = (): unknown => statSync(location, { throwIfNoEntry: false })?.ino;
    const opened = identity();
    protectFile(location, 'it is the database');
    const result = await work(sql, location);
    // The engine would not notice: it can write to a file that has no name any more.
    if (identity() === opened) return result;
    throw new CommandError(`${db} was removed or replaced during the load`);
  });
}
