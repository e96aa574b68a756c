import { expect, it } from 'vitest';
import { workspace } from '../helpers/rowkit.js';

const ESCAPE = '\x1b';

it('draws a table, with wide characters and decimal points aligned', async () => {
  const w = workspace({ 'a.csv': 'city,size,note\n東京,1.25,x\nÅre,100,\nLyon,,"a\nb"\n' });
  expect((await w.terminal(['cat', 'a.csv'])).screen.split('\n')).toEqual([
    'city    size  note',
    '────  ──────  ────',
    '東京    1.25  x',
    'Åre   100',
    'Lyon          a\\nb',
    '',
  ]);
});

it('fits the terminal by cutting text, never numbers or dates, and names what it hides', async () => {
  const text = `note,id,day,last\n${'long '.repeat(30)}end,123456789012345,2024-03-01,hidden\n`;
  const w = workspace({ 'a.csv': text });
  expect((await w.terminal(['cat', 'a.csv'], { columns: 44 })).screen.split('\n')).toEqual([
    'note                          id  day',
    '───────────────  ───────────────  ──────────',
    'long long long…  123456789012345  2024-03-01',
    '… and 1 more column: last',
    'Widen the terminal, or use --format csv.',
    '',
  ]);
  expect((await w.run(['cat', 'a.csv', '--format', 'table'])).stdout).toMatch(/long end.*hidden/);
});

it('widens the table for a late value', async () => {
  const w = workspace({ 'a.csv': `n,m\n${'1,2\n'.repeat(1500)}123456789,2\n` });
  const lines = (await w.terminal(['cat', 'a.csv'])).screen.trimEnd().split('\n');
  expect(lines.filter((line) => line.endsWith('m'))).toEqual(['n  m', '        n  m']);
  expect(lines.filter((line) => line.endsWith('2'))).toHaveLength(1501);
  expect(lines.at(-1)).toBe('123456789  2');
});

it('uses colour on a terminal only, and not with NO_COLOR', async () => {
  const w = workspace({ 'a.csv': 'a,b\n1,2\n' });
  const env = { NO_COLOR: undefined };
  expect((await w.terminal(['cat', 'a.csv'], { env })).screen).toContain(`${ESCAPE}[1m`);
  expect((await w.terminal(['cat', 'a.csv'])).screen).not.toContain(ESCAPE);
  expect((await w.run(['cat', 'a.csv', '-f', 'table'], { env })).stdout).not.toContain(ESCAPE);
});

const CONTROLS = `${ESCAPE}[31m\x07\x9b\u202e`;
const name = `${CONTROLS}.csv`;
const rows = 'plain text,1\n'.repeat(20);
const text = `name${CONTROLS},n\n${rows}value${CONTROLS},2\nx,3,extra${CONTROLS}\n`;

it.each([
  ...['table', 'csv', 'tsv', 'json', 'ndjson'].map((format) => [['cat', name, '-f', format]]),
  [['cat', name, '--raw']],
  [['sniff', name]],
  [['sniff', name, '--json']],
  [['check', name]],
  [['check', name, '--rejects', '-']],
  [['query', name, '--select', 'nothing']],
  [['cat', `missing${name}`]],
  [['cat', `--${CONTROLS}`]],
])('spells out control characters in %j', async (args) => {
  const { screen } = await workspace({ [name]: text }).terminal(args);
  expect(screen).toContain('\\u001b[31m\\u0007\\u009b\\u202e');
  expect(screen).not.toMatch(/(?![\n\t])[\p{Cc}\u202e]/u);
});

it('leaves them alone in a pipe', async () => {
  const { stdout } = await workspace({ [name]: text }).run(['cat', name]);
  expect(stdout).toContain(`value${CONTROLS},2\n`);
});

it('hides passwords in messages', async () => {
  const { stderr } = await workspace().run([
    'cat',
    '--db=postgres://me:s3@cret@host/db?password=s3',
  ]);
  expect(stderr).toContain('postgres://me:***@host/db?password=***');
});
