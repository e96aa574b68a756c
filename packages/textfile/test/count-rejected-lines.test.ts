import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { TextFile } from '../src/index.js';

const text = 'Our stock\n\nid,"unit\nprice"\n1,2.5\n2,free\n3,4.5,extra\n4,5.5\n5,6.5\n';
const count = (...args) => new TextFile({ text }).countRejectedLines(...args);

test('tests the lines below the header, by default with the guessed expression', async () => {
  expect(await count()).toEqual({ accepted: 3, rejected: 2 });
  expect(await count('^\\d,')).toEqual({ accepted: 5, rejected: 0 });
  expect(await count(/\d/g)).toEqual({ accepted: 5, rejected: 0 });
});

test('header says whether the first lines are tested', async () => {
  expect(await count(/^\d/, { header: false })).toEqual({ accepted: 5, rejected: 4 });
  const numbers = new TextFile({ text: '1,2\n3,4\n' }, { separated: true });
  expect(await numbers.countRejectedLines(/^\d,\d$/, { header: true })).toEqual({
    accepted: 1,
    rejected: 0,
  });
});

test('writes the number and text of each rejected line to a file or a stream', async () => {
  const expected = '6\t2,free\n7\t3,4.5,extra\n';
  const folder = mkdtempSync(join(tmpdir(), 'rowkit-count-'));
  await count(undefined, { output: join(folder, 'rejects.txt') });
  expect(readFileSync(join(folder, 'rejects.txt'), 'utf8')).toBe(expected);
  rmSync(folder, { recursive: true });

  const output = new PassThrough({ encoding: 'utf8' });
  await new TextFile(Readable.from([text])).countRejectedLines(undefined, { output });
  expect(output.read()).toBe(expected);
});

test('refuses an expression that is not valid', async () => {
  await expect(count('(')).rejects.toMatchObject({ code: 'invalid-option' });
});
