import { mysqlExecutor } from '@rowkit/sqlbuild';
import { CONNECT_MILLISECONDS, type Connection } from './connection.js';
import { loadDriver } from './load-driver.js';
import type { Target } from './parse-target.js';

export async function openMysql({ location }: Target): Promise<Connection> {
  const { default: mysql } = await loadDriver('MySQL', 'mysql2', import('mysql2/promise'));
  const connection = await mysql.createConnection({
    uri: location,
    connectTimeout: CONNECT_MILLISECONDS,
    // Otherwise a server can ask for any file of this machine.
    flags: ['-LOCAL_FILES'],
  });
  // Unheard, a lost connection would end the process. The next statement reports it.
  connection.on('error', () => {});
  // MariaDB otherwise joins tables that have no index in quadratic time. MySQL has no such setting.
  await connection.query('SET join_cache_level = 4').catch(() => {});
  return { executor: mysqlExecutor(connection), close: () => connection.end() };
}
