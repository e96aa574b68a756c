import { expect, it } from 'vitest';
import { SHOP, workspace } from '../helpers/rowkit.js';

const ORDERS = `${SHOP}/orders.csv`;

it('describes a file for people, in a pipe too', async () => {
  const { stdout, stderr, code } = await workspace().run(['sniff', ORDERS]);
  expect(stdout).toMatch(/^encoding +windows-1252\nseparator +semicolon\n/);
  expect(stdout).toMatch(/^skip +2 lines\nheader +yes\n/m);
  expect(stdout).toMatch(/^ {2}day +date +day first$/m);
  expect(stdout).toMatch(/^ {2}amount +float +decimal comma$/m);
  expect(stderr).toContain('--encoding');
  expect(code).toBe(0);
});

it('gives the whole guess as JSON', async () => {
  const args = ['sniff', '-', '--json', '--pattern', 'code=[A-Z]{2}'];
  const { stdout, stderr } = await workspace().run(args, { input: 'code;day\nFR;01/02/2024\n' });
  const guess = JSON.parse(stdout);
  expect(guess).toMatchObject({
    hasHeader: true,
    separator: ';',
    quote: '"',
    encoding: 'utf-8',
    skipRows: 0,
    columns: [
      { name: 'code', type: 'text' },
      { name: 'day', type: 'text' },
    ],
    warnings: [{ code: 'ambiguous-date', message: expect.stringContaining('--date-order') }],
  });
  expect(['FR;x', 'FRA;x'].map((line) => new RegExp(guess.regex).test(line))).toEqual([
    true,
    false,
  ]);
  expect(stderr).toBe('');
});

it('lists the columns in the other formats', async () => {
  const result = await workspace().run(['sniff', '-', '-f', 'csv'], { input: 'a,b\n1,x\n' });
  expect(result.stdout).toBe('name,type\na,integer\nb,text\n');
});

it('does not write over the file it describes', async () => {
  const w = workspace({ 'a.csv': 'a,b\n1,x\n' });
  expect((await w.run(['sniff', 'a.csv', '-o', 'a.csv'])).code).toBe(2);
  expect(w.read('a.csv')).toBe('a,b\n1,x\n');
});
