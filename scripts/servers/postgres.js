import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, launch, run } from './launch.js';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the path. */
function program(name) {
  if (!existsSync(DEBIAN_VERSIONS)) return name;
  const newest = readdirSync(DEBIAN_VERSIONS).sort((a, b) => b - a);
  const paths = newest.map((version) => join(DEBIAN_VERSIONS, version, 'bin', name));
  return paths.find((path) => existsSync(path)) ?? name;
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g'), cwd: '/' };
}

/** Starts PostgreSQL with its data in `folder`, and gives the URL of an empty database. */
export async function startPostgres(folder) {
  const user = unprivilegedUser();
  const port = String(await freePort());
  const client = ['-h', '127.0.0.1', '-p', port, '-U', 'rowkit'];
  mkdirSync(folder);
  if (user) chownSync(folder, user.uid, user.gid);

  const settings = ['-U', 'rowkit', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  run(program('initdb'), ['-D', folder, ...settings], user);
  await launch({
    command: [program('postgres'), '-D', folder, '-h', '127.0.0.1', '-p', port, '-k', folder],
    probe: [program('pg_isready'), ...client, '-d', 'postgres'],
    log: `${folder}.log`,
    stopSignal: 'SIGQUIT',
    user,
  });
  // A linguistic collation, as most real databases have: the tests must not rely on byte order.
  const collation = ['-T', 'template0', '--locale-provider=icu', '--icu-locale=en'];
  run(program('createdb'), [...client, ...collation, 'rowkit']);
  return `postgres://rowkit:rowkit-secret@127.0.0.1:${port}/rowkit`;
}
