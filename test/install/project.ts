import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

export const tool = (name: string) => resolve('node_modules/.bin', name);

// pnpm and vitest set these; they would let a program find packages that it did not install.
const INHERITED = /^(NODE_PATH|npm_(package|lifecycle)_.*|p?npm_config_verify.*)$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !INHERITED.test(key)));

/** Runs a program and gives its stdout; throws all that it printed if it fails. */
export async function run(cwd: string, program: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const makeScratch = () => mkdtempSync(join(tmpdir(), 'rowkit-install-'));

/** A project outside the checkout, holding the example shop and `files` (text, or JSON values). */
export function makeProject(files: Record<string, unknown> = {}) {
  const folder = makeScratch();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync('examples/shop', join(folder, 'shop'), { recursive: true });
  for (const [name, content] of Object.entries({ 'package.json': { private: true }, ...files })) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

/** A repository whose one commit is the checkout as it is now, uncommitted changes included. */
export async function snapshotRepository() {
  const folder = makeProject();
  const git = (...args: string[]) => run(folder, 'git', ...args);
  await git('init', '--initial-branch=main');
  await git(`--work-tree=${resolve('.')}`, 'add', '--all');
  await git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Snapshot',
  );
  await git('reset', '--hard');
  const commit = (await git('rev-parse', 'HEAD')).trim();
  return { folder, commit, url: `git+file://${folder}` };
}
