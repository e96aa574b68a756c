import { createHash } from 'node:crypto';
import { cpSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { loader } from '../../helpers/loader.js';

const row = (id: number) => `id,n\n${id},0\n`;
const statusesOf = ({ summary }: { summary: any[] }) => summary.map(({ status }) => status);

test('an unchanged folder leaves the database untouched, and --reload reads it', async () => {
  const w = await loader({ 'in/a.csv': row(1) });
  await w.load('in');
  const before = readFileSync(w.db);
  const { stderr, statuses } = await w.load('in', '--verbose');
  expect(statuses).toEqual({ 'in/a.csv': 'unchanged' });
  expect(stderr).not.toContain('Guessed');
  expect(readFileSync(w.db).equals(before)).toBe(true);
  expect(statusesOf(await w.load('in', '--reload'))).toEqual(['reloaded']);
});

test('a touched file only has its date noted, and an edit behind the same date is seen', async () => {
  const w = await loader({ 'a.csv': row(1) });
  await w.load('a.csv');
  utimesSync(w.path('a.csv'), 1e9, 1e9);
  expect(statusesOf(await w.load('a.csv'))).toEqual(['unchanged']);
  expect(await w.values('SELECT modified FROM _rowkit_files')).toEqual([
    '2001-09-09T01:46:40.000000000Z',
  ]);
  w.write('a.csv', row(2));
  utimesSync(w.path('a.csv'), 1e9, 1e9);
  expect(statusesOf(await w.load('a.csv'))).toEqual(['reloaded']);
  expect(await w.values('SELECT id FROM a')).toEqual([2]);
});

test('a folder swapped for one whose files have the same sizes and dates is read', async () => {
  const w = await loader({ 'in/a.csv': row(1), 'next/a.csv': row(2) });
  // Within one tick of the file system's clock, as a rule.
  for (const file of ['in/a.csv', 'next/a.csv']) utimesSync(w.path(file), 1e9, 1e9);
  await w.load('in');
  renameSync(w.path('in'), w.path('old'));
  renameSync(w.path('next'), w.path('in'));
  await w.load('in');
  expect(await w.values('SELECT id FROM a')).toEqual([2]);
});

test('other read options reload, and their order does not matter', async () => {
  const w = await loader({ 'a.csv': row(1) });
  await w.load('a.csv');
  const [id, n] = ['--type=id=text', '--type=n=float'];
  expect(statusesOf(await w.load('a.csv', id, n))).toEqual(['reloaded']);
  expect(statusesOf(await w.load('a.csv', n, id))).toEqual(['unchanged']);
  expect(await w.values('SELECT id FROM a')).toEqual(['1']);
});

test('an unchanged file keeps its rejects, and its exit code', async () => {
  const w = await loader({ 'a.csv': 'id,n\n1,2\n3,4\n5,6,7\n8,9\n' });
  await w.load('a.csv');
  utimesSync(w.path('a.csv'), 1e9, 1e9);
  const again = await w.load('a.csv');
  expect(again).toMatchObject({ code: 1, summary: [{ status: 'unchanged', rows: 3, rejects: 1 }] });
  expect(await w.values('SELECT text FROM _rowkit_rejects')).toEqual(['5,6,7']);
});

test('a reload keeps the indexes of a table whose columns stay', async () => {
  const w = await loader({ 'a.csv': row(1) });
  await w.load('a.csv');
  await w.query('CREATE INDEX mine ON a (id)');
  w.write('a.csv', row(22));
  await w.load('a.csv');
  expect(await w.values('SELECT id FROM a INDEXED BY mine')).toEqual([22]);
});

describe.each([
  {
    mode: 'a table each',
    flags: [],
    all: 'SELECT id FROM a UNION ALL SELECT id FROM b ORDER BY 1',
  },
  { mode: '--table', flags: ['--table', 't'], all: 'SELECT id FROM t ORDER BY 1' },
])('a file is known again, with $mode', ({ flags, all }) => {
  const FILES = { 'in/a.csv': row(1), 'in/b.csv': row(2) };

  test('by any path', async () => {
    const w = await loader(FILES);
    await w.load('in', ...flags);
    symlinkSync('in', w.path('link'));
    w.write('in/b.csv', row(3));
    expect(statusesOf(await w.load('link/', ...flags))).toEqual(['unchanged', 'reloaded']);
    expect(statusesOf(await w.load(w.path('in/a.csv'), ...flags))).toEqual(['unchanged']);
    expect(await w.values(all)).toEqual([1, 3]);
  });

  test('in a folder that has moved', async () => {
    const w = await loader(FILES);
    await w.load('in', ...flags);
    renameSync(w.path('in'), w.path('moved'));
    w.write('moved/b.csv', row(3));
    expect(statusesOf(await w.load('moved', ...flags))).toEqual(['unchanged', 'reloaded']);
    expect(await w.values(all)).toEqual([1, 3]);
  });

  test('in a copy of the folder and the database together', async () => {
    const w = await loader(FILES);
    await w.load('in', ...flags);
    cpSync(w.db, w.path('copy/copy.db'));
    w.write('copy/in/a.csv', row(4));
    w.write('copy/in/b.csv', row(5));
    expect(statusesOf(await w.load('copy/in', '--db', 'copy/copy.db', ...flags))).toEqual([
      'reloaded',
      'reloaded',
    ]);
    const copy = new Sqlite(w.path('copy/copy.db'));
    expect(copy.prepare(all).pluck().all()).toEqual([4, 5]);
    copy.close();
  });
});

test('a file of another folder does not take a table, even if the first is gone', async () => {
  const w = await loader({ 'jan/a.csv': row(1), 'feb/a.csv': row(2) });
  await w.load('jan');
  rmSync(w.path('jan'), { recursive: true });
  const { code, stderr } = await w.load('feb', '--prune');
  expect(code).toBe(2);
  expect(stderr).toMatch(/the table "a" was made from .*jan\/a\.csv\n.*--replace/);
  expect(await w.values('SELECT id FROM a')).toEqual([1]);
  await w.load('feb', '--replace');
  expect(await w.values('SELECT id FROM a')).toEqual([2]);
});

test('--prune lets a file take the table of one that is gone from its folder', async () => {
  const w = await loader({ 'in/a.csv': row(1) });
  await w.load('in');
  rmSync(w.path('in/a.csv'));
  w.write('in/a.tsv', 'id\tn\n2\t0\n');
  expect(await w.load('in')).toMatchObject({ code: 2 });
  expect(await w.load('in', '--prune')).toMatchObject({ code: 0, summary: [{ status: 'loaded' }] });
  expect(await w.values('SELECT id FROM a')).toEqual([2]);
});

test('--prune touches only what is gone, from the folders given, in tables of the same kind', async () => {
  const w = await loader({
    'in/gone.csv': row(1),
    'in/filtered.csv': row(2),
    'in/taken.csv': row(3),
    'in2/other.csv': row(4),
  });
  await w.load('in', 'in2');
  await w.load('in', '--table', 'shared');
  await w.query('DROP TABLE taken');
  await w.query('CREATE TABLE taken AS SELECT 9 AS id');
  for (const file of ['in/gone.csv', 'in/taken.csv', 'in2/other.csv']) rmSync(w.path(file));
  expect((await w.load('in', '--prune', '--exclude', 'filtered.csv')).statuses).toEqual({
    'in/gone.csv': 'pruned',
  });
  expect(
    await w.values(`SELECT name FROM sqlite_schema WHERE name NOT GLOB '_*' ORDER BY 1`),
  ).toEqual(['filtered', 'other', 'shared', 'taken']);
  expect(await w.values('SELECT COUNT(*) FROM shared')).toEqual([3]);
});

test('a table of one file and a shared table do not turn into each other unasked', async () => {
  const w = await loader({ 'a.csv': row(1), 'b.csv': row(2) });
  await w.load('a.csv');
  expect(await w.load('b.csv', '--table', 'A')).toMatchObject({ code: 2 });
  expect(await w.load('b.csv', '--table', 'A', '--replace')).toMatchObject({ code: 0 });
  expect((await w.load('a.csv')).stderr).toContain('was made with --table');
  expect(await w.query('SELECT id, _source_file FROM a')).toEqual([[2, 'b.csv']]);
});

test('a _rowkit_files that is not ours is refused', async () => {
  const w = await loader({ 'a.csv': row(1) });
  await w.query('CREATE TABLE _rowkit_files (x)');
  expect(await w.load('a.csv')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not as rowkit keeps it'),
  });
});

test.each([
  ['small', 0],
  ['large', 20],
])('the record of a %s file has its size and hash', async (_, rows) => {
  const content = row(1) + `2,${'x'.repeat(1_000_000)}\n`.repeat(rows);
  const w = await loader({ 'a.csv': content });
  await w.load('a.csv');
  expect(await w.query('SELECT size, sha256 FROM _rowkit_files')).toEqual([
    [content.length, createHash('sha256').update(content).digest('hex')],
  ]);
});
