import { duckdbExecutor } from '@rowkit/sqlbuild';
import { describeError } from '../frame/describe-error.js';
import type { Access, Connection } from './connection.js';
import { loadDriver } from './load-driver.js';
import type { Target } from './parse-target.js';
import { waitForLock } from './wait-for-lock.js';

export async function openDuckdb({ location, name }: Target, access: Access): Promise<Connection> {
  const driver = await loadDriver('DuckDB', '@duckdb/node-api', import('@duckdb/node-api'));
  const instance = await waitForLock(
    name,
    (error) => /Conflicting lock|used by another process/.test(describeError(error)),
    () =>
      driver.DuckDBInstance.create(location, {
        access_mode: access === 'read' ? 'READ_ONLY' : 'READ_WRITE',
        // Otherwise a mistyped query can make DuckDB download code.
        autoinstall_known_extensions: 'false',
      }),
  );
  const connection = await instance.connect();
  return {
    executor: duckdbExecutor(connection),
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}
