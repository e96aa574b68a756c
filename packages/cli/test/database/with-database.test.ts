import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, workspace } from '../helpers/rowkit.js';

const select = (db: string) => ['sql', 'SELECT 1 AS n', '--db', db];

test.each(['new.db', 'new.duckdb'])('a failed or reading command leaves no %s', async (db) => {
  const w = workspace({ 'a.csv': 'k,v\n1,2\n' });
  for (const args of [select(db), ['hist', 't', 'k', '--db', db]]) {
    const stderr = expect.stringContaining(`no database at ${db}`);
    expect(await w.run(args)).toMatchObject({ stderr, code: 2 });
  }
  const failed = await w.run(['sql', 'SELECT nope FROM a', 'a.csv', '--db', db, '--into', 't']);
  expect(failed.code).toBe(2);
  expect(w.list()).toEqual(['a.csv']);
});

test.each([
  ['a.csv', 'a.csv is not a SQLite or DuckDB database'],
  ['one-byte', 'one-byte is not a SQLite or DuckDB database'],
  ['a.duckdb', 'a.duckdb is not a SQLite or DuckDB database'],
  ['damaged.db', 'cannot open damaged.db: file is not a database'],
  ['.', '. is a folder, not a database'],
  ['', '--db takes a SQLite file, a .duckdb file, or a postgres:// or mysql:// URL'],
])('refuses %j', async (db, message) => {
  const damaged = `SQLite format 3\0${'x'.repeat(200)}`;
  const w = workspace({
    'a.csv': 'k\n1\n',
    'one-byte': 'x',
    'a.duckdb': 'k',
    'damaged.db': damaged,
  });
  expect(await w.run(select(db))).toMatchObject({ stderr: `error: ${message}\n`, code: 2 });
});

test('a connection that fails names the server, and never the password', async () => {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const w = workspace();
  for (const [url, message] of [
    [`postgres://ada:sesame@${host}/shop`, `cannot connect to postgres://ada@${host}/shop: `],
    [`mysql://ada:ses@me@${host}/shop`, `cannot connect to mysql://ada@${host}/shop: `],
    [`postgres://${host}/shop?password=sesame`, `cannot connect to postgres://${host}/shop: `],
    [`postgres://ada:1/sesame@${host}/shop`, 'is not valid'],
    [`oracle://ada:sesame@${host}/shop`, 'not a URL of oracle:'],
  ]) {
    const { stderr, code } = await w.run(select(url));
    expect({ stderr, code }).toEqual({ stderr: expect.stringContaining(message), code: 2 });
    expect(stderr).not.toMatch(/ses.me/);
  }
  await new Promise((closed) => server.close(closed));
  const { stderr } = await w.run(select(`mysql://ada:sesame@${host}/shop`));
  expect(stderr).toContain('the connection was refused');
});

test('a missing driver gives the command that installs it', async () => {
  const w = workspace({ 'package.json': '{"type":"module"}', 'a.duckdb': '' });
  const modules = join(dirname(BIN), '../node_modules');
  cpSync(dirname(BIN), w.path('dist'), { recursive: true });
  mkdirSync(w.path('node_modules'));
  for (const name of readdirSync(modules)) {
    if (['pg', 'mysql2', '@duckdb'].includes(name)) continue;
    symlinkSync(join(modules, name), w.path(`node_modules/${name}`));
  }
  for (const [db, driver] of [
    ['postgres:///shop', 'pg'],
    ['mysql:///shop', 'mysql2'],
    ['a.duckdb', '@duckdb/node-api'],
  ]) {
    const result = await w.shell(
      `NODE_PATH= '${process.execPath}' dist/bin.js sql 'SELECT 1' --db ${db}`,
    );
    expect(result).toMatchObject({
      stderr: expect.stringContaining(`npm install ${driver}"`),
      code: 2,
    });
  }
});

test('-o does not replace the database', async () => {
  const w = workspace({ 'a.db': '' });
  const stderr = expect.stringContaining('it is the database');
  expect(await w.run([...select('a.db'), '-o', 'a.db'])).toMatchObject({ stderr, code: 2 });
  expect(w.read('a.db')).toBe('');
});

test('waits for a lock, and says so', async () => {
  const w = workspace();
  const other = new Database(w.path('a.db'));
  onTestFinished(() => void other.close());
  other.exec('CREATE TABLE t (n INTEGER); BEGIN EXCLUSIVE; INSERT INTO t VALUES (7)');
  const { output, result } = w.start(['sql', 'SELECT n FROM t', '--db', 'a.db']);
  await vi.waitFor(() => expect(output.stderr).toContain('waiting for another program'), 20_000);
  other.exec('COMMIT');
  expect(await result).toMatchObject({ stdout: 'n\n7\n', code: 0 });
});
