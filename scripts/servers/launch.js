import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT_MS = 120_000;
const running = [];

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs a set-up program to its end, and throws what it printed if it fails. */
export function run(program, args, options) {
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (error) throw new Error(`Cannot run ${program}. Install the packages that .ci/run names.`);
  if (status !== 0) throw new Error(`${program} failed:\n${stdout}${stderr}`);
}

/** Starts a server, and resolves once the `probe` command succeeds. */
export async function launch({ command, probe, log, stopSignal, user }) {
  const output = openSync(log, 'a');
  const server = spawn(command[0], command.slice(1), {
    stdio: ['ignore', output, output],
    ...user,
  });
  closeSync(output);
  await once(server, 'spawn');
  running.push({ server, stopSignal, exited: once(server, 'exit') });

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (spawnSync(probe[0], probe.slice(1)).status !== 0) {
    if (server.exitCode !== null || Date.now() > deadline) {
      throw new Error(`${command[0]} did not start:\n${readFileSync(log, 'utf8')}`);
    }
    await sleep(100);
  }
}

export async function stopAll() {
  for (const { server, stopSignal } of running) server.kill(stopSignal);
  await Promise.all(running.splice(0).map(({ exited }) => exited));
}
