import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TextFile, TextFileError } from '../../src/index.js';
import { expectLinesToAddUp, read } from '../read-text.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((all) => all.join(''));
const splitLines = (text) =>
  text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)?.map((line) => line.replace(/[\r\n]/g, '')) ?? [];
const RUNS = Number(process.env.RUNS ?? 400);

describe('lines', () => {
  it.each([
    ['', []],
    ['\n', ['']],
    ['a\nb\r\nc\rd', ['a', 'b', 'c', 'd']],
    ['a\r\n\r\n', ['a', '']],
    ['one\0two\n"b\nc"\n', ['one\0two', '"b', 'c"']],
  ])('of %j', (text, lines) => {
    expect([...new TextFile(Buffer.from(text))]).toEqual(lines);
  });

  it('never depend on bufferSize', () => {
    fc.assert(
      fc.property(
        joined(['a', 'é', '😀', '\n', '\r', '\r\n', '"'], 30),
        fc.integer({ min: 1, max: 9 }),
        (text, bufferSize) => {
          const file = new TextFile(Buffer.from(text), { bufferSize });
          expect(file.readLines()).toEqual(splitLines(text));
          expect([file.linesRead, file.bytesRead]).toEqual([
            splitLines(text).length,
            Buffer.byteLength(text),
          ]);
        },
      ),
    );
  });

  it('are filtered unsplit, then separated', () => {
    const filter = (line) => !line.startsWith('2;b');
    const file = new TextFile({ text: 'id;name\n1;"a;z"\n2;b\n' }, { separated: true, filter });
    expect(file.readLines()).toEqual([
      ['id', 'name'],
      ['1', 'a;z'],
    ]);
    expect(file.report).toMatchObject({ lines: 3, data: 2, setAside: 1 });
  });
});

it('guesses and reads only the lines that filter keeps, under their true numbers', () => {
  const text = '%a;b;c\n%d;e;f\nid,n\n1,10\n%x,y\n2\n3,30\n';
  const { values, warnings, report } = read(text, { filter: (line) => line[0] !== '%' });
  expect(values).toEqual([
    [1, 10],
    [2, null],
    [3, 30],
  ]);
  expect(warnings).toMatchObject([{ code: 'short-row', line: 6 }]);
  expect(report.setAside).toBe(3);
});

it.each(['', '\n\n', 'id,name\n'])('gives no rows for %j', (text) => {
  expect(read(text).rows).toEqual([]);
});

it('accounts for every line of any text, wherever blocks end', () => {
  const pieces = [
    ',',
    ',',
    '\n',
    '\n',
    '\n\n',
    '\r',
    '"',
    ' ',
    '\u00a0',
    '1',
    '2.5',
    'a',
    'b c d e',
    'Total',
    'Note: x',
    '#',
    'id,n\n',
    '1,2\n',
    '1,2\n',
    '--',
  ];
  fc.assert(
    fc.property(
      fc.constantFrom('', 'id,n\n1,2\n3,4\n', 'a,b,c\nx,y,1\nz,y,2\n'),
      joined(pieces, 25),
      (top, rest) => {
        const { report, rows } = read(top + rest, { sampleRows: 1000 });
        expect([report.lines, report.rows]).toEqual([splitLines(top + rest).length, rows.length]);
      },
    ),
    { numRuns: RUNS },
  );
});

it('gives rows or a TextFileError for any bytes', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(',;\t\n\r"\\ 01.a')));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 200, size: 'max' }), (bytes) => {
      const file = new TextFile(Uint8Array.from(bytes), { onReject: () => {} });
      try {
        Array.from(file.rows());
      } catch (error) {
        return void expect(error).toBeInstanceOf(TextFileError);
      }
      const { report } = file;
      expectLinesToAddUp(report);
      expect(report.lines).toBe(file.readLines().length);
    }),
    { numRuns: RUNS },
  );
});
