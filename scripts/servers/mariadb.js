import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { freePort, launch, run } from './launch.js';

const SERVER = existsSync('/usr/sbin/mariadbd') ? '/usr/sbin/mariadbd' : 'mariadbd';
const PASSWORD = 'rowkit-secret';

/** Starts MariaDB with its data in `folder`, and an empty database named rowkit. */
export async function startMariadb(folder) {
  const port = await freePort();
  const socket = `--socket=${join(folder, 'socket')}`;
  const settings = [
    '--no-defaults',
    `--datadir=${folder}`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=16M',
    '--skip-name-resolve',
  ];
  run('mariadb-install-db', [...settings, '--skip-test-db']);

  const client = ['--no-defaults', socket, '-e'];
  const network = ['--bind-address=127.0.0.1', `--port=${port}`, socket];
  await launch({
    command: [SERVER, ...settings, ...network, '--character-set-server=utf8mb4'],
    probe: ['mariadb', ...client, 'SELECT 1'],
    log: `${folder}.log`,
    stopSignal: 'SIGKILL',
  });
  const execute = (sql) => run('mariadb', [...client, sql]);
  execute(`CREATE DATABASE rowkit;
    CREATE USER rowkit@'127.0.0.1' IDENTIFIED BY '${PASSWORD}';
    GRANT ALL ON *.* TO rowkit@'127.0.0.1'`);
  return { port, execute, url: `mysql://rowkit:${PASSWORD}@127.0.0.1:${port}/rowkit` };
}

/** Starts a Spider coordinator that knows two shards as the servers shard1 and shard2. */
export async function startSpiderCluster(folder) {
  const coordinator = await startMariadb(`${folder}-coordinator`);
  coordinator.execute("INSTALL SONAME 'ha_spider'");
  const shards = [];
  for (const name of ['shard1', 'shard2']) {
    const shard = await startMariadb(`${folder}-${name}`);
    coordinator.execute(`CREATE SERVER ${name} FOREIGN DATA WRAPPER mysql OPTIONS (
      HOST '127.0.0.1', PORT ${shard.port}, DATABASE 'rowkit', USER 'rowkit', PASSWORD '${PASSWORD}')`);
    shards.push(shard);
  }
  return { coordinator, shards };
}
