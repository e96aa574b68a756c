import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { parseLines, workspace } from '../helpers/rowkit.js';

const FILES = {
  'in/Sales 2024.csv': 'zip;day;paid;sum\n00501;25.03.2024;true;1,5\n69002;26.03.2024;false;2\n',
};
const SALES = 'in/Sales 2024.csv';

test('names tables after files, standard input and NAME=', async () => {
  const query =
    'SELECT a.zip, b.day, b.paid, n * a.sum AS x FROM sales_2024 a JOIN b USING (zip), stdin WHERE b.paid';
  const args = ['sql', query, SALES, `b=${SALES}`, '-', '--format', 'ndjson'];
  const { stdout, stderr } = await workspace(FILES).run(args, { input: 'n,m\n3,4\n' });
  expect(parseLines(stdout)).toEqual([{ zip: '00501', day: '2024-03-25', paid: true, x: 4.5 }]);
  expect(stderr).toBe('');
});

test('loses no column that shares a name, no digit, and no header', async () => {
  const w = workspace();
  const json = await w.run(['sql', 'SELECT 1 AS n, 9007199254740993 AS n;', '--format', 'ndjson']);
  expect(json.stdout).toBe('{"n":1,"n_2":"9007199254740993"}\n');
  expect((await w.run(['sql', 'SELECT 1 AS n WHERE 0'])).stdout).toBe('n\n');
});

test('changes a database, and warns that it does not change a file', async () => {
  const w = workspace({ ...FILES, 't.db': '' });
  const made = await w.run([
    'sql',
    'CREATE TABLE t AS SELECT zip FROM sales_2024',
    SALES,
    '--db',
    't.db',
  ]);
  expect(made).toMatchObject({ stdout: '', stderr: '', code: 0 });
  const listed = await w.run(['sql', 'SELECT name, zip FROM sqlite_master, t', '--db', 't.db']);
  expect(listed.stdout).toBe('name,zip\nt,00501\nt,69002\n');
  expect((await w.run(['sql', 'DELETE FROM sales_2024', SALES])).stderr).toContain(
    'temporary copy',
  );
  const hiding = await w.run(['sql', 'SELECT 1', `T=${SALES}`, '--db', 't.db']);
  expect(hiding).toMatchObject({ stderr: expect.stringContaining('would hide'), code: 2 });
});

test('--into keeps types, and can replace the table that it reads', async () => {
  const w = workspace(FILES);
  const into = ['--db', 't.db', '--into', 't'];
  await w.run(['sql', 'SELECT zip, paid, day, length(zip) AS n FROM sales_2024', SALES, ...into]);
  const again = ['sql', 'SELECT * FROM t WHERE paid', ...into];
  expect(await w.run(again)).toMatchObject({
    stderr: expect.stringContaining('--replace'),
    code: 2,
  });
  expect((await w.run([...again, '--replace'])).stderr).toBe('stored 1 row in t\n');
  const database = new Database(w.path('t.db'));
  const types = database.prepare("SELECT type FROM pragma_table_info('t')").pluck().all();
  database.close();
  expect(types).toEqual(['TEXT', 'BOOLEAN', 'DATE', 'INTEGER']);
});

test('--show-sql describes the tables of files, and runs nothing', async () => {
  const { stdout } = await workspace(FILES).run(['sql', 'SELECT nope', SALES, '--show-sql']);
  expect(stdout).toBe(
    `-- ${SALES} is sales_2024 (zip text, day date, paid boolean, sum float)\nSELECT nope;\n`,
  );
});

test('reports a rejected row with exit 1', async () => {
  const args = ['sql', 'SELECT COUNT(*) AS n FROM stdin', '-', '--type', 'b=integer'];
  const result = await workspace().run(args, { input: 'a,b\nx,1\ny,two\nz,3\n' });
  expect(result).toMatchObject({
    stdout: 'n\n2\n',
    stderr: expect.stringContaining('Line 3'),
    code: 1,
  });
});

test('streams an endless result, and ends quietly with its reader', async () => {
  const endless = 'WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t) SELECT n FROM t';
  const result = await workspace().shell(`rowkit sql '${endless}' | head -2`);
  expect(result).toMatchObject({ stdout: 'n\n1\n', stderr: '', code: 0 });
});

test('Ctrl-C ends an endless statement over standard input, and leaves no file', async () => {
  const w = workspace();
  const endless =
    'WITH RECURSIVE t AS (SELECT n FROM stdin UNION ALL SELECT n FROM t) SELECT SUM(n) FROM t';
  const { child, output, result } = w.start(['sql', endless, '-', '--verbose'], {
    env: { TMPDIR: w.root },
  });
  child.stdin.end('n,m\n1,2\n');
  await vi.waitFor(() => expect(output.stderr).toContain('RECURSIVE'), 20_000);
  child.kill('SIGINT');
  expect(await result).toMatchObject({ signal: 'SIGINT' });
  expect(w.list()).toEqual([]);
});

test.each([
  [['SELECT * FROM sales2024', SALES], 'no table "sales2024"; did you mean "sales_2024"?'],
  [['SELECT s.zpi FROM sales_2024 s', SALES], 'no column "zpi"; did you mean "zip"?'],
  [['SELECT 1; SELECT 2'], 'more than one statement'],
  [['SELECT 1', SALES, SALES], 'would be the table "sales_2024"'],
  [[' '], 'the SQL is empty'],
])('refuses %j', async (args, message) => {
  const result = await workspace(FILES).run(['sql', ...args]);
  expect(result).toMatchObject({ stdout: '', stderr: expect.stringContaining(message), code: 2 });
});
