import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../dist/bin.js', import.meta.url));
export const SHOP = fileURLToPath(new URL('../../../../examples/shop', import.meta.url));

interface RunOptions {
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

export interface Result {
  stdout: string;
  stderr: string;
  code: number | null;
  signal: string | null;
}

const quoted = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;
const COMMAND = `${quoted(process.execPath)} ${quoted(BIN)}`;

/** A folder holding `files`, in which the built command runs. It goes when the test ends. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'rowkit-cli-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const path = (name: string) => join(root, name);

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function launch(program: string, args: string[], { env }: RunOptions) {
    const child = spawn(program, args, {
      cwd: root,
      env: { ...process.env, NO_COLOR: '1', TERM: 'xterm', ...env },
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    // The command may well end before it has read all of its input.
    child.stdin.on('error', () => {});
    const result = new Promise<Result>((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => resolve({ ...output, code, signal }));
    });
    return { child, output, result };
  }

  function finish(program: string, args: string[], options: RunOptions) {
    const { child, result } = launch(program, args, options);
    child.stdin.end(options.input);
    return result;
  }

  for (const [name, content] of Object.entries(files)) write(name, content);

  return {
    root,
    path,
    write,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    list: (name = '.') => readdirSync(path(name)).sort(),

    /** Runs `rowkit ARGS` with pipes. */
    run: (args: string[], options: RunOptions = {}) =>
      finish(process.execPath, [BIN, ...args], options),

    /** Starts it with standard input left open, to feed or to kill. */
    start: (args: string[], options: RunOptions = {}) =>
      launch(process.execPath, [BIN, ...args], options),

    /** Runs a bash line in which `rowkit` is the built command, with `pipefail`. */
    shell: (line: string, options: RunOptions = {}) =>
      finish('bash', ['-o', 'pipefail', '-c', `rowkit() { ${COMMAND} "$@"; }; ${line}`], options),

    /** Runs it on a pseudo-terminal; `raw` is all it printed, and `screen` what was not erased. */
    async terminal(args: string[] | string, options: RunOptions & { columns?: number } = {}) {
      const line = typeof args === 'string' ? args : `rowkit ${args.map(quoted).join(' ')}`;
      const setup = `stty cols ${options.columns ?? 80} rows 24; rowkit() { ${COMMAND} "$@"; }`;
      const command = `${setup}; ${line}`;
      const { stdout, code } = await launch(
        'bash',
        process.platform === 'darwin'
          ? ['-c', 'script -q /dev/null bash -c "$0" </dev/null', command]
          : ['-c', 'SHELL=$BASH exec script -qec "$0" /dev/null', command],
        options,
      ).result;
      const raw = stdout.replaceAll('\r\n', '\n');
      const lines = raw.split('\n').map((text) => text.split('\r\x1b[K').at(-1));
      return { screen: lines.join('\n'), raw, code };
    },
  };
}

/** The objects of `--format ndjson`. */
export function parseLines(stdout: string): any[] {
  return stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}
