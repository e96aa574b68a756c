import { renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { csv, loader } from '../../helpers/loader.js';

const typesOf = (table: string) => `SELECT type FROM pragma_table_info('${table}')`;

test('each column widens as far as its last value needs, and a warning names the line', async () => {
  const late = '2.5,9007199254740993,007,2024-01-02 03:04:05,maybe,1.5';
  const content = csv('a,b,c,d,e,f', 60_000, (n) =>
    n === 59_000 ? late : '1,2,+3,2024-01-01,TRUE,4.50',
  );
  const w = await loader({ 'x.csv': content });
  const { stderr, code } = await w.load('x.csv');
  expect(code).toBe(0);
  expect(stderr.match(/was widened .* on line 59002$/gm)).toHaveLength(5);
  expect(await w.values(typesOf('x'))).toEqual([
    'REAL',
    'BIGINT',
    'TEXT',
    'DATETIME',
    'TEXT',
    'REAL',
  ]);
  expect(await w.query('SELECT DISTINCT a, CAST(b AS TEXT), c, d, e, f FROM x')).toEqual([
    [1, '2', '+3', '2024-01-01T00:00:00', 'TRUE', 4.5],
    [2.5, '9007199254740993', '007', '2024-01-02T03:04:05', 'maybe', 1.5],
  ]);
});

test('a lone mistake in the sample widens too, and rejects are stored once', async () => {
  const w = await loader({ 'x.csv': 'id,n\n1,1.0\n2,NA\n3,4,5\n4,2.0\n5,lots\n6,3.0\n' });
  expect(await w.load('x.csv')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('line 6'),
  });
  expect(await w.values('SELECT n FROM x')).toEqual(['1.0', 'NA', '2.0', 'lots', '3.0']);
  expect(await w.values('SELECT line FROM _rowkit_rejects')).toEqual([4]);
});

test('--type holds the type in the files that have the column, however many rows it rejects', async () => {
  const w = await loader({
    'in/a.csv': 'id,other\n1,2\n',
    'in/b.csv': csv('id,n', 20_000, (n) => `${n},${n === 0 ? 7 : 'x'}`),
  });
  const { code, summary } = await w.load('in', '--type', 'n=integer');
  expect({ code, summary }).toMatchObject({
    code: 1,
    summary: [{ rows: 1 }, { rows: 1, rejects: 19_999 }],
  });
  expect(await w.query('SELECT * FROM b')).toEqual([[0, 7]]);
  expect(
    await w.query('SELECT COUNT(DISTINCT line), MAX(line), text, reason FROM _rowkit_rejects'),
  ).toEqual([[19_999, 20_001, '19999,x', '"x" does not fit the integer column "n"']]);
});

test.each([
  ['a.csv', 'b.csv', 'c.csv'],
  ['c.csv', 'b.csv', 'a.csv'],
])('--table gives the same table in any order: %s %s %s', async (...order) => {
  const w = await loader({
    'a.csv':
      'id;price;rate;big;at;blank;day;due\n1;1,50;1,250;1,10;2024-01-01;;25/12/2024;01/02/2024\n',
    'b.csv':
      'id,price,rate,big,at,blank,day,due\n2,free,2.5,9007199254740993,2024-01-02 03:04,5,soon,2024-03-04\n',
    'c.csv': 'id,_source_file\n3,mine\n',
  });
  expect(await w.load(...order, '--table', 't')).toMatchObject({ code: 0 });
  const columns = 'price, rate, big, at, blank, day, due, _source_file_2, _source_file';
  expect(await w.query(`SELECT ${columns} FROM t ORDER BY id`)).toEqual([
    ['1,50', 1.25, '1.10', '2024-01-01T00:00:00', null, '25/12/2024', '2024-02-01', null, 'a.csv'],
    [
      'free',
      2.5,
      '9007199254740993',
      '2024-01-02T03:04:00',
      5,
      'soon',
      '2024-03-04',
      null,
      'b.csv',
    ],
    [null, null, null, null, null, null, null, 'mine', 'c.csv'],
  ]);
});

test('--table reads an earlier file again with the options that it was loaded with', async () => {
  const w = await loader({
    'a.csv': 'id,cost\n1,1.50\nx,2.50\n3,9.90\n',
    'b.csv': 'id,price\n2,free\n',
  });
  await w.load(
    'a.csv',
    '--table',
    't',
    '--type',
    'id=integer',
    '--rename',
    'cost=price',
    '--drop-lines',
    '^3',
  );
  expect(await w.load('b.csv', '--table', 't')).toMatchObject({ code: 0 });
  expect(await w.values('SELECT price FROM t ORDER BY id')).toEqual(['1.50', 'free']);
  expect(await w.values('SELECT text FROM _rowkit_rejects')).toEqual(['x,2.50']);
});

test('--table keeps the values of a file that is gone, says so, and mends them when it is back', async () => {
  const w = await loader({ 'in/a.csv': 'id,price,at\n1,1.50,2024-01-01\n' });
  await w.load('in', '--table', 't');
  renameSync(w.path('in/a.csv'), w.path('a.csv'));
  w.write('in/b.csv', 'id,price,at\n2,free,2024-01-02T03:04:05\n');
  expect((await w.load('in', '--table', 't')).stderr).toContain('in/a.csv could not be read again');
  expect(await w.query('SELECT price, at FROM t WHERE id = 1')).toEqual([
    ['1.5', '2024-01-01T00:00:00'],
  ]);
  renameSync(w.path('a.csv'), w.path('in/a.csv'));
  expect(await w.load('in', '--table', 't')).toMatchObject({
    stderr: '',
    statuses: { 'in/a.csv': 'reloaded' },
  });
  expect(await w.values('SELECT price FROM t ORDER BY id')).toEqual(['1.50', 'free']);
});

test('--table takes a --type given later, once every file has been read with it', async () => {
  const w = await loader({ 'in/a.csv': 'id,n\n1,1\n2,x\n', 'in/b.csv': 'id,n\n3,y\n4,2\n' });
  await w.load('in', '--table', 't');
  await w.load('in', '--table', 't', '--type', 'n=integer');
  expect(await w.values('SELECT n FROM t ORDER BY id')).toEqual([1, 2]);
  expect(await w.values('SELECT text FROM _rowkit_rejects')).toEqual(['2,x', '3,y']);
});

test('--table looks past a sample in which a column is empty', async () => {
  const w = await loader({ 'a.csv': 'id,n\n1,5\n', 'b.csv': 'id,n\n2,\n3,\n4,6.5\n' });
  await w.load('a.csv', 'b.csv', '--table', 't', '--sample', '2');
  expect(await w.values('SELECT n FROM t ORDER BY id')).toEqual([5, null, null, 6.5]);
});

test('--table tells apart files of one name, and warns of a copy', async () => {
  const w = await loader({
    'jan/data.csv': 'id,n\n1,0\n',
    'feb/data.csv': 'id,n\n2,0\n',
    'old/jan/data.csv': 'id,n\n1,0\n',
  });
  await w.load('jan', 'feb', '--table', 't');
  expect((await w.load('old', '--table', 'T')).stderr).toContain('is the same as jan/data.csv');
  expect(await w.values('SELECT _source_file FROM t')).toEqual([
    'jan/data.csv',
    'feb/data.csv',
    'old/jan/data.csv',
  ]);
  rmSync(w.path('jan/data.csv'));
  await w.load('jan', '--table', 't', '--prune');
  expect(await w.values('SELECT _source_file FROM t')).toEqual([
    'feb/data.csv',
    'old/jan/data.csv',
  ]);
});
