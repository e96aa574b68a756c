import { appendFileSync, existsSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { csv, type Engine, loader } from '../../helpers/loader.js';

const OLD = 'id,note\n1,old\n';
const large = (rows: number) => csv('id,note', rows, (n) => `${n},${`note ${n} `.repeat(20)}`);

async function loaded(engine?: Engine) {
  const w = await loader({ 'in/a.csv': OLD }, engine);
  await w.load('in');
  const isAsItWas = async () => {
    expect(await w.query('SELECT * FROM a')).toEqual([[1, 'old']]);
    expect(await w.values(`SELECT size FROM _rowkit_files WHERE file = 'a.csv'`)).toEqual([
      OLD.length,
    ]);
    if (engine !== 'duckdb') expect(await w.values('PRAGMA integrity_check')).toEqual(['ok']);
  };
  return { w, isAsItWas };
}

test.each(['SIGKILL', 'SIGINT'] as const)(
  '%s after new pages have reached the file',
  async (signal) => {
    const { w, isAsItWas } = await loaded();
    const { size } = statSync(w.db);
    w.write('in/a.csv', large(300_000));
    const { child, result } = w.start(['load', 'in', '--db', w.db]);
    await vi.waitUntil(() => statSync(w.db).size > size, { interval: 1, timeout: 100_000 });
    child.kill(signal);
    expect(await result).toMatchObject({ signal, stderr: '' });
    expect(existsSync(`${w.db}-journal`)).toBe(signal === 'SIGKILL');
    await isAsItWas();
  },
);

test.each(['sqlite', 'duckdb'] as const)(
  'a file size limit on %s fails that file alone',
  async (engine) => {
    const { w, isAsItWas } = await loaded(engine);
    w.write('in/a.csv', large(40_000));
    w.write('in/b.csv', OLD);
    const kibibytes = Math.ceil(statSync(w.db).size / 1024) + 600;
    const { code, stderr } = await w.shell(
      `ulimit -f ${kibibytes}; rowkit load in --db test.${engine}`,
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(/^error: in\/a\.csv: /);
    await isAsItWas();
    if (engine === 'sqlite') expect(await w.query('SELECT * FROM b')).toEqual([[1, 'old']]);
    expect(await w.load('in')).toMatchObject({ code: 0, statuses: { 'in/a.csv': 'reloaded' } });
  },
);

test('a file that changes while it is read is not stored', async () => {
  const { w, isAsItWas } = await loaded();
  w.write('in/a.csv', 'id,note\n2,new\n');
  const blocker = new Sqlite(w.db).exec('BEGIN IMMEDIATE');
  const { result } = await w.startUntil(/Guessed the types/, 'in');
  appendFileSync(w.path('in/a.csv'), '3,more\n');
  blocker.close();
  expect(await result).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('changed while it was read'),
  });
  await isAsItWas();
});

test('a constraint that the user added undoes the file, and the record with it', async () => {
  const { w, isAsItWas } = await loaded();
  await w.query('CREATE UNIQUE INDEX mine ON a (id)');
  w.write('in/a.csv', 'id,note\n2,x\n2,y\n');
  expect(await w.load('in')).toMatchObject({ code: 2, stderr: expect.stringContaining('UNIQUE') });
  await isAsItWas();
});
