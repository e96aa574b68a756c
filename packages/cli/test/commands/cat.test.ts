import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { parseLines, SHOP, workspace } from '../helpers/rowkit.js';

const rows = (count: number) => Array.from({ length: count }, (_, i) => `${i},${i * 2}\n`).join('');

it('reads a messy export with no flags', async () => {
  const { stdout, code } = await workspace().run(['cat', `${SHOP}/orders.csv`, '-f', 'ndjson']);
  expect(parseLines(stdout)[2]).toEqual({
    order_id: 1003,
    day: '2024-03-05',
    customer_id: 1,
    sku: 'P-01',
    quantity: 2,
    amount: 1250,
  });
  expect([parseLines(stdout).length, code]).toEqual([10, 0]);
});

it('reads standard input and other pipes, gzipped too', async () => {
  const w = workspace({ 'a.gz': gzipSync('a;b\n1;x\n') });
  const result = await w.shell('rowkit cat - <(cat a.gz) --type a=text < a.gz');
  expect(result).toMatchObject({ stdout: 'a,b\n1,x\n1,x\n', stderr: '', code: 0 });
});

it('prints nothing for an empty file', async () => {
  expect(await workspace().run(['cat', '-'])).toMatchObject({ stdout: '', code: 0 });
});

it.each([
  [['missing.csv'], /missing\.csv: there is no such file/],
  [['a.csv', 'missing.csv'], /missing\.csv: there is no such file/],
  [['.'], /it is a folder/],
  [['a.zip'], /a\.zip: .*zip/],
  [['-', '-'], /only once/],
  [['a.csv', '--type', 'nane=text'], /no column "nane" in a.csv; did you mean "name"\?/],
  [['a.csv', '--rename', 'nane=x'], /did you mean "name"\?/],
  [['a.csv', '--encoding', 'klingon'], /klingon/],
])('fails in one line on %j', async (args, message) => {
  const w = workspace({
    'a.csv': 'name,n\nx,1\n',
    'a.zip': Buffer.from('PK\x03\x04\x14\0\0\0\x08\0'),
  });
  const { stdout, stderr, code } = await w.run(['cat', ...args]);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(message);
  expect([stdout, code]).toEqual(['', 2]);
});

describe('nothing is lost silently', () => {
  it('reports rejected rows by line, counts them all, and exits with 1', async () => {
    const input = `a,b\n${rows(200)}${`1,2,3\n${rows(9)}`.repeat(12)}`;
    const { stdout, stderr, code } = await workspace().run(['cat', '-'], { input });
    expect(stdout).toBe(input.replaceAll('1,2,3\n', ''));
    expect(stderr).toContain('Line 202 was rejected (3 fields where the table has 2): 1,2,3\n');
    expect(stderr).toContain('12 rows rejected, 10 shown');
    expect(code).toBe(1);
  });

  it('keeps a misfit and a short row, with warnings', async () => {
    const input = `a,b\n${rows(50)}7,oops\n8\n${rows(5)}`;
    const { stdout, stderr, code } = await workspace().run(['cat', '-'], { input });
    expect(stdout).toContain('7,oops\n8,\n');
    expect(stderr).toMatch(/Line 52: "oops".*\n.*Line 53: 1 field/);
    expect(code).toBe(0);
  });

  it.each([
    ['a totals row', 'Total,7\n', 1],
    ['a second table', '\nregion,manager\nnorth,Ida\nsouth,Omar\n', 1],
    ['a footnote', '\nSource: the sales office\n', 0],
  ])('names the line of %s', async (_, tail, code) => {
    const table = 'item,sold\npen,2\nink,1\npad,3\nnib,1\n';
    const result = await workspace().run(['cat', '-'], { input: table + tail });
    expect(result).toMatchObject({ stdout: table, code });
    expect(result.stderr).toMatch(/Lines? [67] .*set aside/);
  });
});

describe('--raw', () => {
  const input =
    'day;price\n13.03.2024;1.250,00\n14.03.2024;2,50;extra\n15.03.2024;NA\n16.03.2024;1,00\n';

  it('prints fields as written, ragged rows too', async () => {
    expect(await workspace().run(['cat', '-', '--raw', '-f', 'tsv'], { input })).toMatchObject({
      stdout: input.replaceAll(';', '\t'),
      code: 0,
    });
    const { stdout } = await workspace().run(['cat', '-', '--raw', '-f', 'ndjson'], { input });
    expect(parseLines(stdout)[1]).toEqual({ day: '14.03.2024', price: '2,50', c002: 'extra' });
  });

  it('adds no header to a file that has none', async () => {
    expect((await workspace().run(['cat', '-', '--raw'], { input: rows(3) })).stdout).toBe(rows(3));
  });
});

describe('several files', () => {
  const files = {
    'a.csv': 'zip,n,note\n10001,1,\n',
    'b.csv': 'n;zip;note;city\n2,5;00501;7;Lyon\n',
    'empty.csv': 'zip,n,note\n',
  };

  it('matches columns by name and widens types, for standard input too', async () => {
    const args = ['cat', '-', 'b.csv', 'empty.csv', '-f', 'ndjson'];
    const { stdout, stderr, code } = await workspace(files).run(args, { input: files['a.csv'] });
    expect(parseLines(stdout)).toEqual([
      { zip: '10001', n: 1, note: null, city: null },
      { zip: '00501', n: 2.5, note: 7, city: 'Lyon' },
    ]);
    expect(stderr).toContain('standard input has no column city');
    expect(stderr).toContain('"zip" is read as text');
    expect(code).toBe(0);
  });

  it('does so with --raw', async () => {
    const { stdout } = await workspace(files).run(['cat', 'a.csv', 'b.csv', '--raw']);
    expect(stdout).toBe('zip,n,note,city\n10001,1,,\n00501,"2,5",7,Lyon\n');
  });

  it('applies a flag to the files that have its column', async () => {
    const args = ['cat', 'a.csv', 'b.csv', '--rename', 'city=town', '--type', 'town=text'];
    expect((await workspace(files).run(args)).stdout).toMatch(/^zip,n,note,town\n/);
  });

  it('refuses different columns with --same-columns', async () => {
    const result = await workspace(files).run(['cat', 'a.csv', 'b.csv', '--same-columns']);
    expect(result).toMatchObject({ stdout: '', code: 2 });
  });

  it.each([
    ['9007199254740993', '1.5'],
    ['9007199254740993', '1'],
    ['123456789012345678901234', '1.5'],
    ['2024-03-01', '2024-03-01T10:00:00'],
  ])('keeps %s and %s exact in one column', async (a, b) => {
    const w = workspace({ 'a.csv': `id,v\n1,${a}\n`, 'b.csv': `id,v\n2,${b}\n` });
    const { stdout, code } = await w.run(['cat', 'a.csv', 'b.csv']);
    expect([stdout.replace('T00:00:00', ''), code]).toEqual([`id,v\n1,${a}\n2,${b}\n`, 0]);
  });
});
