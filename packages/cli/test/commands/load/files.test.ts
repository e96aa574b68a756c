import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loader } from '../../helpers/loader.js';
import { SHOP } from '../../helpers/rowkit.js';

const ONE = 'id,n\n1,2\n';
const BINARY = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01', 'latin1');
const tables = ({ summary }: { summary: any[] }) => summary.map(({ table }) => table).sort();

test('a folder yields its delimited files, in any letter case, gzipped too', async () => {
  const w = await loader({
    'in/Sales 2024/Q1 (final).CSV': ONE,
    'in/b.tsv': 'id\tn\n1\t2\n',
    'in/c.Tab': 'id\tn\n1\t2\n',
    'in/d.csv.GZ': gzipSync(ONE),
    'in/e.txt': ONE,
    'in/f.gz': gzipSync(ONE),
    'in/old/g.csv': ONE,
    'elsewhere.csv': ONE,
  });
  symlinkSync('../elsewhere.csv', w.path('in/link.csv'));
  const first = await w.load('in', '--exclude', 'old/');
  expect(tables(first)).toEqual(['b', 'c', 'd', 'link', 'sales_2024_q1_final_']);
  expect(await w.query('SELECT * FROM d')).toEqual([[1, 2]]);
  const second = await w.load('in', '--include', '*.txt', '--match', '^[be]');
  expect(second.statuses).toEqual({ 'in/b.tsv': 'unchanged', 'in/e.txt': 'loaded' });
});

test('--tracked takes what git tracks', async () => {
  const w = await loader({ 'in/a.csv': ONE, 'in/b.csv': ONE });
  execFileSync('sh', ['-c', 'git init -q && git add a.csv'], { cwd: w.path('in') });
  expect(tables(await w.load('in', '--tracked'))).toEqual(['a']);
});

test('two files for one table are an error, and one file given twice is not', async () => {
  const w = await loader({ 'in/a b.csv': ONE, 'in/A-B.tsv': ONE, 'in/c.csv': ONE });
  const { code, stderr } = await w.load('in');
  expect(code).toBe(2);
  expect(stderr).toMatch(/^error: in\/A-B\.tsv and in\/a b\.csv would both be the table "a_b"\n/);
  expect(w.list()).toEqual(['in']);
  expect(await w.load('in/c.csv', './in/../in/c.csv')).toMatchObject({ code: 0, summary: [{}] });
});

test.each([
  ['a missing file', ['good.csv', 'missing.csv'], /missing\.csv: no such file/],
  ['a binary file', ['image.csv'], /image\.csv: .*PNG/],
  ['a truncated gzip', ['cut.csv.gz'], /cut\.csv\.gz: /],
  ['an unknown column', ['good.csv', '--type', 'di=text'], /no column "di"/],
  ['an empty table name', ['good.csv', '--table', ''], /--table needs a name/],
  ['a reserved table name', ['good.csv', '--table', '_Rowkit_files'], /is reserved/],
  ['a file with a reserved name', ['_rowkit_files.csv'], /is reserved/],
])('%s is a one-line error that leaves the database as it was', async (_, args, message) => {
  const cut = gzipSync(ONE.repeat(1000)).subarray(0, -12);
  const files = {
    'good.csv': ONE,
    'image.csv': BINARY,
    'cut.csv.gz': cut,
    '_rowkit_files.csv': ONE,
  };
  const w = await loader(files);
  const { code, stdout, stderr } = await w.load(...args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(message);
  expect(w.list()).toEqual(Object.keys(files).sort());

  await w.query('CREATE TABLE mine (x)');
  const before = readFileSync(w.db);
  expect(await w.load(...args)).toMatchObject({ code: 2 });
  expect(readFileSync(w.db).equals(before)).toBe(true);
});

test('one bad file does not stop the others, and keeps its earlier rows', async () => {
  const w = await loader({ 'in/a.csv': ONE });
  await w.load('in');
  w.write('in/a.csv', BINARY);
  w.write('in/d.csv', ONE);
  symlinkSync('nowhere', w.path('in/b.csv'));
  execFileSync('mkfifo', [w.path('in/c.csv')]);
  const { code, summary } = await w.load('in', '--prune');
  expect(summary.map(({ status }) => status)).toEqual(['failed', 'failed', 'failed', 'loaded']);
  expect(code).toBe(1);
  expect(await w.query('SELECT * FROM a')).toEqual([[1, 2]]);
});

test('a folder with nothing to load is an error', async () => {
  const w = await loader({ 'in/a.txt': ONE });
  expect(await w.load('in')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--include'),
  });
  expect(w.list()).toEqual(['in']);
});

test('an empty file makes no table, and empties the one it had', async () => {
  const w = await loader({ 'in/a.csv': '', 'in/b.csv': ONE, 'in/c.csv': 'id,name\n' });
  expect(await w.load('in')).toMatchObject({ code: 0, statuses: { 'in/a.csv': 'empty' } });
  expect(await w.query('SELECT id, name FROM c')).toEqual([]);
  w.write('in/b.csv', '');
  expect((await w.load('in')).summary[1]).toMatchObject({ status: 'reloaded', rows: 0 });
  expect(await w.query('SELECT * FROM b')).toEqual([]);
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 loads, once', async () => {
  const w = await loader({ 'in/a.csv': ONE });
  writeFileSync(
    Buffer.concat([Buffer.from(w.path('in/caf')), Buffer.from('\xe9.csv', 'latin1')]),
    'id,n\n3,4\n',
  );
  await w.load('in', '--table', 't');
  const { summary } = await w.load('in', '--table', 't', '--prune');
  expect(summary.map(({ status }) => status)).toEqual(['unchanged', 'unchanged']);
  expect(await w.values('SELECT id FROM t')).toEqual([1, 3]);
});

test('standard input adds to a table, once, and replaces earlier input with --prune', async () => {
  const w = await loader({});
  await w.loadPiped(ONE, '--table', 't');
  expect((await w.loadPiped(ONE, '--table', 't')).summary).toMatchObject([{ status: 'unchanged' }]);
  await w.loadPiped('id,n\n3,4\n', '--table', 't');
  expect(await w.values('SELECT _source_file FROM t')).toEqual(['stdin', 'stdin (2)']);
  await w.loadPiped('id,n\n5,6\n', '--table', 't', '--prune');
  expect(await w.values('SELECT id FROM t')).toEqual([5]);
});

test('standard input can be widened, and leaves no temporary file', async () => {
  const w = await loader({ 'tmp/.keep': '' });
  const args = ['load', '-', '--db', w.db, '--sample', '2'];
  const input = 'id,n\n1,1.0\n2,2.0\n3,many\n';
  const { stderr } = await w.run(args, { input, env: { TMPDIR: w.path('tmp') } });
  expect(stderr).toMatch(/^warning: standard input: column "n" was widened .* line 4\n$/);
  expect(await w.values('SELECT n FROM stdin')).toEqual(['1.0', '2.0', 'many']);
  expect(w.list('tmp')).toEqual(['.keep']);
});

test('the summary tells rows, rejects and guesses, to programs and to people', async () => {
  const w = await loader({});
  cpSync(SHOP, w.path('shop'), { recursive: true });
  const { screen } = await w.terminal(['load', 'shop/products.csv', '--db', w.db]);
  expect(screen).toBe(
    'loaded     shop/products.csv → products: 4 rows, 0 rejected\n' +
      '           utf-8, comma, header\n' +
      '           sku text, product text, category text, price float\n',
  );
  expect((await w.load('shop/orders.csv')).summary).toEqual([
    {
      file: 'shop/orders.csv',
      table: 'orders',
      status: 'loaded',
      rows: 10,
      rejects: 0,
      layout: 'windows-1252, semicolon, 2 lines skipped, header, decimal comma, day first',
      columns:
        'order_id integer, day date, customer_id integer, sku text, quantity integer, amount float',
    },
  ]);
});

test('-o cannot overwrite the database', async () => {
  const w = await loader({ 'a.csv': ONE });
  expect(await w.load('a.csv', '-o', w.db)).toMatchObject({ code: 2 });
  expect(await w.query('SELECT * FROM a')).toEqual([[1, 2]]);
});
