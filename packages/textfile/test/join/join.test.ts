import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { TextFile } from '../../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'rowkit-join-'));
afterAll(() => rmSync(folder, { recursive: true }));

const orders = () => new TextFile({ text: 'order,who\n1,007\n2,7\n3,9\n4,007\n' });
const people = { source: { text: 'id;town\n007;Lyon\n7;Rome\n' }, leftKey: 'who', rightKey: 'id' };
const values = ({ rows }) => rows.map((row) => Object.values(row));

test('keeps every left row, and compares keys as written', async () => {
  const result = await orders().join([people]);
  expect(result.columns.map(({ name }) => name)).toEqual(['order', 'who', 'f1_id', 'f1_town']);
  expect(values(result)).toEqual([
    ['1', '007', '007', 'Lyon'],
    ['2', '7', '7', 'Rome'],
    ['3', '9', null, null],
    ['4', '007', '007', 'Lyon'],
  ]);
});

test('a later file may key on an added column, but not on the missing value', async () => {
  const source = Buffer.from('\ufefftown\tland\nLyon\tFR\nnone\tXX\n', 'utf16le');
  const towns = { source, leftKey: 'p_town', rightKey: 'town' };
  const { rows } = await orders().join([{ ...people, prefix: 'p_' }, towns], {
    missingValue: 'none',
  });
  expect(rows.map((row) => row.f2_land)).toEqual(['FR', 'none', 'none', 'FR']);
});

test('unique keeps the first left row for each value', async () => {
  const { rows } = await orders().join([people], { unique: 'who' });
  expect(rows.map((row) => row.order)).toEqual(['1', '2', '3']);
});

test('a repeated right key is an error, unless first or last is picked', async () => {
  const twice = { source: { text: 'who,n\n7,1\n7,2\n' }, leftKey: 'who' };
  await expect(orders().join([twice])).rejects.toMatchObject({
    code: 'duplicate-key',
    message: expect.stringMatching(/joined file 1.*"7"/),
  });
  expect((await orders().join([{ ...twice, duplicates: 'first' }])).rows[1].f1_n).toBe('1');
  expect((await orders().join([{ ...twice, duplicates: 'last' }])).rows[1].f1_n).toBe('2');
});

test('an empty key matches nothing, and an empty cell is not a missing one', async () => {
  const right = { source: { text: 'k,v\n,1\n,2\na,\n' }, leftKey: 'k' };
  const result = await new TextFile({ text: 'n,k\n1,\n2,a\n' }).join([right], {
    missingValue: '?',
  });
  expect(values(result)).toEqual([
    ['1', null, '?', '?'],
    ['2', 'a', 'a', null],
  ]);
});

test('streams into a file, and counts the missing cells', async () => {
  const output = join(folder, 'out.tsv');
  const left = Readable.from(['order,who\n', '1,7\n2,8\n'.repeat(20_000)]);
  expect(await new TextFile(left).join([people], { output, missingValue: '-' })).toBe(40_000);
  expect(readFileSync(output, 'utf8')).toBe(
    `order\twho\tf1_id\tf1_town\n${'1\t7\t7\tRome\n2\t8\t-\t-\n'.repeat(20_000)}`,
  );
});

test('a bad left row stops it, and leaves the old output', async () => {
  const output = join(folder, 'kept.csv');
  writeFileSync(output, 'old');
  const left = new TextFile({ text: 'order,who\n1,7\n2,7,extra\n3,7\n' });
  await expect(left.join([people], { output })).rejects.toMatchObject({ code: 'rejected-row' });
  expect(readFileSync(output, 'utf8')).toBe('old');
});

test("passes on the other files' warnings, saying whose they are", async () => {
  const left = orders();
  await left.join([{ source: { text: 'Our towns\n\nwho,town\n7,Rome\n' }, leftKey: 'who' }]);
  expect(left.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^In joined file 1/),
  ]);
});

test.each([
  [{ leftKey: 'nope' }, {}, 'unknown-column'],
  [{ rightKey: 'nope' }, {}, 'unknown-column'],
  [{}, { unique: 'nope' }, 'unknown-column'],
  [{ duplicates: 'any' }, {}, 'invalid-option'],
  [{ source: { text: 'id,who\n1,2\n' }, prefix: '' }, {}, 'invalid-option'],
  [{ source: join(folder, 'none.csv') }, {}, 'unreadable'],
])('refuses mistake %#', async (change, options, code) => {
  await expect(orders().join([{ ...people, ...change }], options)).rejects.toMatchObject({ code });
});
