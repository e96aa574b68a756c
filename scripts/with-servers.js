// Runs a command beside throwaway database servers: node scripts/with-servers.js COMMAND...
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopAll } from './servers/launch.js';
import { startMariadb, startSpiderCluster } from './servers/mariadb.js';
import { startPostgres } from './servers/postgres.js';

const [program, ...args] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'rowkit-servers-'));
// PostgreSQL may run as another user, who must reach its own subfolder.
chmodSync(folder, 0o711);

const interrupted = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupted.abort());

try {
  const postgres = await startPostgres(join(folder, 'postgres'));
  const mariadb = await startMariadb(join(folder, 'mariadb'));
  const { coordinator, shards } = await startSpiderCluster(join(folder, 'spider'));
  const env = {
    ...process.env,
    ROWKIT_POSTGRES_URL: postgres,
    ROWKIT_MYSQL_URL: mariadb.url,
    ROWKIT_SPIDER_URL: coordinator.url,
    ROWKIT_SHARD1_URL: shards[0].url,
    ROWKIT_SHARD2_URL: shards[1].url,
  };
  const command = spawn(program, args, { env, stdio: 'inherit', signal: interrupted.signal });
  const [status] = await once(command, 'exit');
  process.exitCode = status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await stopAll();
  rmSync(folder, { recursive: true, force: true });
}
