import { postgresExecutor } from '@rowkit/sqlbuild';
import { CONNECT_MILLISECONDS, type Connection } from './connection.js';
import { loadDriver } from './load-driver.js';
import type { Target } from './parse-target.js';

export async function openPostgres({ location }: Target): Promise<Connection> {
  const { default: pg } = await loadDriver('PostgreSQL', 'pg', import('pg'));
  const client = new pg.Client({
    connectionString: location,
    connectionTimeoutMillis: CONNECT_MILLISECONDS,
    fallback_application_name: 'rowkit',
  });
  // Unheard, a lost connection would end the process. The next statement reports it.
  client.on('error', () => {});
  try {
    await client.connect();
  } catch (error) {
    void client.end();
    throw error;
  }
  return { executor: postgresExecutor(client), close: () => client.end() };
}
