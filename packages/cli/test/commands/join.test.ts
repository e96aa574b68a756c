import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { workspace } from '../helpers/rowkit.js';

const FILES = {
  'people.csv': 'id,name,town\n1,Ada,10\n2,Bob,20\n3,Cy,99\n4,Di,\n5,Ed,10\n',
  'towns.csv': 'town;name;land\n10;Lyon;FR\n20;Bern;CH\n30;Oslo;NO\n',
  'lands.csv': 'code,size\nFR,551\nCH,41\n',
};
const JOIN = ['join', 'people.csv', 'towns.csv', '--on', 'town'];
const INNER =
  'id,people_name,town,towns_name,land\n1,Ada,10,Lyon,FR\n2,Bob,20,Bern,CH\n5,Ed,10,Lyon,FR\n';
const REPORT = 'no match for 2 rows of people.csv and 1 row of towns.csv\n';

test('joins two files, reports the rows with no match, and leaves nothing behind', async () => {
  const w = workspace(FILES);
  const result = await w.run(JOIN, { env: { TMPDIR: w.root } });
  expect(result).toMatchObject({ stdout: INNER, stderr: REPORT, code: 0 });
  expect(w.list()).toEqual(Object.keys(FILES).toSorted());
});

test.each([
  [['--left', '--select', 'id,land'], 'id,land 1,FR 2,CH 3, 4, 5,FR'],
  [['--left', '--select', 'id,land', '--missing', '?'], 'id,land 1,FR 2,CH 3,? 4,? 5,FR'],
  [['--select', 'land', '--distinct', '--order-by', 'land'], 'land CH FR'],
  [['--select', 'id', '--order-by', 'land desc,-id'], 'id 5 1 2'],
  [['--select', 'id', '--where', 'towns.name = Lyon and left.name != Ada'], 'id 5'],
  [['--select', 'id', '--where-sql', 'id * 10 = towns.town'], 'id 1 2'],
  [['--no-duplicate-columns', '--once-per', 'town'], 'id,name,town,land 1,Ada,10,FR 2,Bob,20,CH'],
  [
    ['--no-duplicate-columns', '--prefix', 't_', '--prefix-all', 'x', '--where', 'id=2'],
    'xid,xname,xtown,xt_land 2,Bob,20,CH',
  ],
])('%j', async (flags, rows) => {
  const { stdout } = await workspace(FILES).run([...JOIN, ...flags]);
  expect(stdout.trim().replaceAll('\n', ' ')).toBe(rows);
});

test('takes standard input, and keys of several columns with other names', async () => {
  const input = 'c,t,note\nFR,10,yes\nFR,20,no\n';
  const args = ['join', '-', 'towns.csv', '--on', 'c=land', '--on', 't=town'];
  expect(await workspace(FILES).run(args, { input })).toMatchObject({
    stdout: 'c,t,note,name\nFR,10,yes,Lyon\n',
    stderr: 'no match for 1 row of standard input and 2 rows of towns.csv\n',
  });
});

test('takes keys whose names hold a comma or an equals sign', async () => {
  const w = workspace({ 'a.csv': 'x,y;a=b;n\np;q;1\n', 'b.csv': 'x,y;c;m\np;q;2\n' });
  const args = ['join', 'a.csv', 'b.csv', '--on', 'x,y', '--on', 'a=b=c', '--separator', ';'];
  expect((await w.run(args)).stdout).toBe('"x,y",a=b,n,m\np,q,1,2\n');
});

test('joins a file with itself, and two files of one name', async () => {
  const w = workspace({ 'a/t.csv': 'id,up\n1,\n2,1\n', 'b/t.csv': 'id,up\n1,7\n' });
  const self = await w.run(['join', 'a/t.csv', 'a/t.csv', '--on', 'up=id']);
  expect(self.stdout).toBe('id,t_up,t_up_2\n2,1,\n');
  const both = await w.run(['join', 'a/t.csv', 'b/t.csv', '--on', 'id']);
  expect(both.stdout).toBe('id,t_up,t_2_up\n1,,7\n');
});

test('gives a row for each repeat of a right key, unless told otherwise', async () => {
  const w = workspace(FILES);
  const args = ['join', 'towns.csv', 'people.csv', '--on', 'town', '--select', 'id'];
  expect((await w.run([...args, '--order-by', 'id'])).stdout).toBe('id\n1\n2\n5\n');
  expect((await w.run([...args, '--keep', 'first'])).stdout).toBe('id\n1\n2\n');
  expect((await w.run([...args, '--keep', 'last'])).stdout).toBe('id\n5\n2\n');
  const stderr = expect.stringMatching(/2 rows have "town" = 10.*--unique/);
  expect(await w.run([...args, '--unique'])).toMatchObject({ stdout: '', stderr, code: 2 });
});

describe('keys of different types', () => {
  test.each([
    ['007\n7', '7\n8', '7'],
    ['1.50\nx', '1.50\n2.25', '1.50'],
    ['25/03/2024\nsoon', '25/03/2024\n26/03/2024', '25/03/2024'],
    ['TRUE\nmaybe', 'TRUE\nFALSE', 'TRUE'],
    ['9007199254740993\n1', '1e300\n1', '1'],
  ])('%j and %j get a warning, whose advice works', async (left, right, match) => {
    const w = workspace({ 'a.csv': `k\n${left}\n`, 'b.csv': `k\n${right}\n` });
    const args = ['join', 'a.csv', 'b.csv', '--on', 'k', '--header', '--mistakes', '0'];
    expect((await w.run(args)).stderr).toMatch(/warning: "k" is \w+ in a.csv but .* --type k=text/);
    const advised = await w.run([...args, '--type', 'k=text']);
    expect(advised.stdout).toBe(`k\n${match}\n`);
    expect(advised.stderr).not.toContain('warning');
  });

  test('integers match floats by value, with no warning', async () => {
    const w = workspace({ 'a.csv': 'k,x\n1,a\n2,b\n', 'b.csv': 'k,y\n1.0,c\n2.5,d\n' });
    const { stdout, stderr } = await w.run(['join', 'a.csv', 'b.csv', '--on', 'k']);
    expect(stdout).toBe('k,x,y\n1,a,c\n');
    expect(stderr).not.toContain('warning');
  });

  test('a key that widens far down joins as it does once loaded', async () => {
    const ids = Array.from({ length: 100_000 }, (_, i) => `${i},x\n`).join('');
    const w = workspace({ 'a.csv': `k,x\n${ids}007,y\n`, 'b.csv': 'k,z\n7,seven\n8,eight\n' });
    const files = await w.run(['join', 'a.csv', 'b.csv', '--on', 'k']);
    expect(files.stdout).toBe('k,x,z\n7,x,seven\n8,x,eight\n');
    expect(files.stderr).toMatch(/line 100002[^]*is text in a.csv/);
    await w.run(['load', '.', '--db', 't.db']);
    expect((await w.run(['join', 'a', 'b', '--on', 'k', '--db', 't.db'])).stdout).toBe(
      files.stdout,
    );
  });
});

test('reports a rejected row with exit 1, and does not overwrite its file', async () => {
  const people = `${FILES['people.csv']}6,Flo,10,extra\n7,Gus,99\n`;
  const w = workspace({ ...FILES, 'people.csv': people });
  const stderr = expect.stringContaining('Line 7 was rejected');
  expect(await w.run(JOIN)).toMatchObject({ stdout: INNER, stderr, code: 1 });
  expect(await w.run([...JOIN, '-o', 'people.csv'])).toMatchObject({ code: 2 });
  expect(w.read('people.csv')).toBe(people);
});

test('--show-sql prints the statement alone', async () => {
  const args = [...JOIN, '--left', '--select', 'id', '--where', 'land = FR', '--show-sql'];
  expect(await workspace(FILES).run(args)).toMatchObject({
    stdout:
      'SELECT "people"."id" AS "id"\nFROM "people"\n' +
      `LEFT JOIN "towns" ON "people"."town" = "towns"."town"\nWHERE "towns"."land" = 'FR';\n`,
    stderr: '',
  });
});

test('--into stores a join of files, or of tables with or without an index', async () => {
  const w = workspace(FILES);
  const db = ['--db', 't.db'];
  const stored = await w.run([...JOIN, ...db, '--into', 'j']);
  expect(stored).toMatchObject({ stdout: '', stderr: `stored 3 rows in j\n${REPORT}`, code: 0 });
  const database = new Database(w.path('t.db'));
  const names = (type: string) =>
    database.prepare('SELECT tbl_name FROM sqlite_master WHERE type = ?').pluck().all(type);
  expect(names('table')).toEqual(['j']);
  const self = ['join', 'j', 'j', '--on', 'id', ...db, '--into'];
  await w.run([...self, 'k', '--no-index']);
  expect(names('index')).toEqual([]);
  await w.run([...self, 'l']);
  expect(names('index')).toEqual(['j']);
  database.close();
});

describe('--tree', () => {
  const tree = (end: string) =>
    JSON.stringify({
      table: `people${end}`,
      where: { id: ['<', 5] },
      children: [
        {
          table: `towns${end}`,
          key: 'town',
          prefix: 't_',
          children: [{ table: `lands${end}`, parentKey: 'land', key: 'code', avoidPrefix: true }],
        },
      ],
    });

  test('joins files, found from its own folder, as it joins tables', async () => {
    const inFolder = Object.entries(FILES).map(([name, text]) => [`in/${name}`, text]);
    const w = workspace({
      ...Object.fromEntries(inFolder),
      'in/f.json': `\ufeff${tree('.csv')}`,
      't.json': tree(''),
    });
    const stdout =
      'id,name,town,t_town,t_name,t_land,code,size\n2,Bob,20,20,Bern,CH,CH,41\n1,Ada,10,10,Lyon,FR,FR,551\n';
    const args = ['join', '--order-by', 'size', '--tree'];
    expect(await w.run([...args, 'in/f.json'])).toMatchObject({ stdout, code: 0 });
    await w.run(['load', 'in', '--db', 't.db']);
    expect(await w.run([...args, 't.json', '--db', 't.db'])).toMatchObject({
      stdout,
      stderr: 'no match for 2 rows of people and 1 row of towns\nno match for 1 row of towns\n',
    });
  });

  test.each([
    ['{', 't.json is not JSON'],
    ['[]', 'the root must be an object'],
    ['{"table":"a","childs":[]}', 'no setting "childs" in t.json'],
    ['{"table":"a","children":[{"table":"b"}]}', 'child 1 of "a" has no "key"'],
    ['{"table":"a","children":[{"table":"b","key":1}]}', 'needs a column or a list'],
  ])('refuses %s', async (json, message) => {
    const result = await workspace({ 't.json': json }).run(['join', '--tree', 't.json']);
    expect(result).toMatchObject({ stderr: expect.stringContaining(message), code: 2 });
  });
});

test.each([
  [JOIN.slice(0, 3), 'Both sides have: name, town.'],
  [JOIN.slice(0, 2), 'join needs two files or tables'],
  [[...JOIN, '--on', 'twon'], 'no column "twon" in people.csv; did you mean "town"?'],
  [[...JOIN, '--on', 'town=land'], '"town" is in the key of people.csv twice'],
  [[...JOIN, '--select', 'lnad'], 'did you mean "land"?'],
  [[...JOIN, '--where', 'name = Ada'], 'More than one column is named "name"'],
  [[...JOIN, '--type', 'twon=text'], 'no column "twon" in any of the files'],
  [[...JOIN, '--into', 'j'], '--into needs --db'],
  [[...JOIN, '--into', '_rowkit_files', '--db', 't.db'], "rowkit's own tables"],
  [[...JOIN, '--db', 'empty.db'], 'Leave out --db to read files'],
  [[...JOIN, '--db', 'empty.db', '--skip', '1'], 'do not apply to tables'],
  [['join', 'people.csv', 'gone.csv', '--on', 'id'], 'gone.csv'],
])('refuses %j', async (args, message) => {
  const result = await workspace({ ...FILES, 'empty.db': '' }).run(args);
  expect(result).toMatchObject({ stdout: '', stderr: expect.stringContaining(message), code: 2 });
});
