import { expect, it } from 'vitest';
import { TextFile } from '../src/index.js';
import { failure } from './read-text.js';

it('tells what a file is', () => {
  const guess = new TextFile({ text: 'Stock\n\nitem;price\n"pen";1,50\nink;2\n' }).guessColumns();
  expect(guess).toEqual({
    hasHeader: true,
    columns: [
      { name: 'item', type: 'text', maxLength: 6 },
      { name: 'price', type: 'float', decimal: ',' },
    ],
    separator: ';',
    regex: expect.any(RegExp),
    quote: '"',
    escape: 'doubled',
    encoding: 'utf-8',
    skipRows: 2,
    warnings: [expect.objectContaining({ code: 'set-aside', line: 1, value: 'Stock' })],
  });
});

it('applies the options of guessColumns to that call alone', () => {
  const file = new TextFile({ text: 'a,b\n1,2\n' });
  expect(file.guessColumns({ changes: { a: 'x' } }).columns[0].name).toBe('x');
  expect([...file.rows()]).toEqual([{ a: 1, b: 2 }]);
});

it('gives each warning once, however often the file is read', () => {
  const heard = [];
  const file = new TextFile(
    { text: 'Stock\n\na,b\nx,2\ny\nz,5\n' },
    { onWarning: ({ code }) => heard.push(code) },
  );
  file.guessColumns();
  expect([...file.rows()]).toEqual([...file.rows()]);
  expect(heard).toEqual(['set-aside', 'short-row']);
});

it.each([
  { separator: '' },
  { separator: '"', quote: '"' },
  { quote: '«' },
  { bufferSize: 0 },
  { skipRows: 1.5 },
  { errors: 'loud' },
  { encoding: 'klingon' },
  { types: { a: 'number' } },
  { columns: [{ name: 'a' }] },
  { dateOrder: 'DMY' },
  { filter: 'a' },
])('refuses the options %j', (options: any) => {
  expect(() => new TextFile('any.csv', options)).toThrow(failure('invalid-option'));
});

it.each([undefined, 7, {}])('refuses the source %j', (source: any) => {
  expect(() => new TextFile(source)).toThrow(failure('invalid-option'));
});
