import { describe, expect, it } from 'vitest';
import { valueJson, valueText } from '../../src/output/formats/value-text.js';
import { workspace } from '../helpers/rowkit.js';

const files = {
  'a.csv':
    'name,2024,id,exact,ok\n' +
    '"Lamp, ""brass""",1.5,9007199254740993,123456789012345678901234,true\n' +
    '"two\nlines",,2,5,false\n',
};
const objects = [
  '{"name":"Lamp, \\"brass\\"","2024":1.5,"id":"9007199254740993","exact":"123456789012345678901234","ok":true}',
  '{"name":"two\\nlines","2024":null,"id":"2","exact":"5","ok":false}',
];

it.each([
  [[], files['a.csv']],
  [['--format', 'tsv'], files['a.csv'].replace(/,(?! )/g, '\t')],
  [['--format', 'ndjson'], `${objects.join('\n')}\n`],
  [['--format', 'json'], `[\n  ${objects.join(',\n  ')}\n]\n`],
])('prints %j in a pipe', async (flags, stdout) => {
  const result = await workspace(files).run(['cat', 'a.csv', '--header', ...flags]);
  expect(result).toMatchObject({ stdout, stderr: '', code: 0 });
});

it.each([
  ['csv', 'a,b\n'],
  ['json', '[]\n'],
  ['ndjson', ''],
  ['table', 'a  b\n─  ─\n'],
])('prints no rows as %s', async (format, stdout) => {
  const args = ['query', '-', '--where', 'a > 5', '--format', format];
  expect(await workspace().run(args, { input: 'a,b\n1,2\n' })).toMatchObject({ stdout, code: 0 });
});

it('does not print a lone null as a blank line', async () => {
  const input = 'a,b\n1,\n2,3\n';
  const { stdout } = await workspace().run(['query', '-', '--select', 'b'], { input });
  expect(stdout).toBe('b\n""\n3\n');
});

it('prints what only SQL can give', () => {
  expect(valueText(Buffer.from([0, 255]))).toBe('00ff');
  expect(valueText(new Date(0))).toBe('1970-01-01T00:00:00.000Z');
  expect(valueJson({ list: [1n, Infinity, null] })).toBe('{"list":["1","Infinity",null]}');
});

describe('--excel', () => {
  it('writes a byte order mark and CRLF, and keeps formulas as text', async () => {
    const input = '=name,n\n=1+1,-5\n@SUM(A1),2\n-2+3,3\n +x,4\na;=b,5\nZoë,6\n';
    const { stdout } = await workspace().run(['cat', '-', '--excel', '--raw'], { input });
    expect(stdout).toBe(
      `\ufeff'=name,n\r\n'=1+1,-5\r\n'@SUM(A1),2\r\n'-2+3,3\r\n' +x,4\r\n"a;=b",5\r\nZoë,6\r\n`,
    );
  });

  it('refuses another format', async () => {
    const result = await workspace(files).run(['cat', 'a.csv', '--excel', '--format', 'json']);
    expect(result).toMatchObject({ stdout: '', code: 2 });
    expect(result.stderr).toContain('--excel writes csv or tsv');
  });
});
