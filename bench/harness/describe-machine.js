import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';

const versionOf = (program) =>
  /\d+\.\d+\.\d+/.exec(execFileSync(program, ['--version'], { encoding: 'utf8' }))[0];

export function describeMachine() {
  const { devDependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
  const peers = Object.entries(devDependencies).map(([name, version]) => `${name} ${version}`);
  const programs = ['sqlite3', 'rsync'].map((name) => `${name} ${versionOf(name)}`);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.version}`,
    [...peers, ...programs].join(', '),
  ].join('\n');
}
