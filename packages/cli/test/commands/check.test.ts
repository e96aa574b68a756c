import { expect, it } from 'vitest';
import { parseLines, workspace } from '../helpers/rowkit.js';

const good = '1,AB\n'.repeat(40);
const files = { 'a.csv': `n,code\n2,"two\nlines"\n${good}oops,CD\n3\n4,EF,extra\n${good}` };

it('lists the rows that do not fit, with reasons', async () => {
  const { stdout, stderr, code } = await workspace(files).run(['check', 'a.csv', '-f', 'ndjson']);
  expect(parseLines(stdout)).toEqual([
    { line: 44, reason: '"oops" does not fit the integer column "n"', text: 'oops,CD' },
    { line: 45, reason: '1 field where the table has 2', text: '3' },
    { line: 46, reason: '3 fields where the table has 2', text: '4,EF,extra' },
  ]);
  expect([stderr, code]).toEqual(['a.csv: 81 rows accepted, 3 rejected\n', 1]);
});

it('prints one line for a good file', async () => {
  const result = await workspace({ 'a.csv': `n,code\n${good}` }).terminal(['check', 'a.csv']);
  expect(result).toMatchObject({ screen: 'a.csv: 40 rows accepted, 0 rejected\n', code: 0 });
});

it('writes every one to --rejects, however many there are', async () => {
  const w = workspace({ 'a.csv': `n,code\n${`${good}3\n`.repeat(300)}${good}` });
  expect(await w.run(['check', 'a.csv', '--rejects', 'bad.txt'])).toMatchObject({
    stdout: '',
    code: 1,
  });
  expect(w.read('bad.txt')).toBe(
    Array.from({ length: 300 }, (_, i) => `${42 + 41 * i}\t3\n`).join(''),
  );
});

it.each([
  ['--regex', '^\\d,[A-Z]+$'],
  ['--pattern', 'code=[A-Z]+'],
])('tests each line below the header with %s', async (...flag) => {
  const args = ['check', '-', '--rejects', '-', ...flag];
  expect(await workspace().run(args, { input: 'n,code\n1,AB\n2,a?\n3,CD\n' })).toMatchObject({
    stdout: '3\t2,a?\n',
    stderr: 'standard input: 2 lines accepted, 1 rejected\n',
    code: 1,
  });
});

it('tests the first line too with --no-header', async () => {
  const args = ['check', '-', '--regex', '^\\d', '--no-header', '--rejects', '-'];
  expect((await workspace().run(args, { input: 'n,code\n1,AB\n' })).stdout).toBe('1\tn,code\n');
});

it.each([
  [['--regex', '('], 'Unterminated group'],
  [['--rejects', 'a.csv'], 'a.csv was left as it is'],
])('refuses %j', async (flags, message) => {
  const w = workspace(files);
  const { stderr, code } = await w.run(['check', 'a.csv', ...flags]);
  expect(stderr).toContain(message);
  expect([code, w.read('a.csv')]).toEqual([2, files['a.csv']]);
});
