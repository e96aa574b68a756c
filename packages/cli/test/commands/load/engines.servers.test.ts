import { describe, expect, test } from 'vitest';
import { loader } from '../../helpers/loader.js';
import { engineSuite } from './engine-suite.js';

describe.each(['postgres', 'mysql'] as const)('%s', (engine) => {
  engineSuite(engine);

  test('shortens long column names, and keeps them apart', async () => {
    const long = 'q'.repeat(70);
    const w = await loader(
      { 'in/a.csv': `id,${long}a\n1,2\n`, 'in/b.csv': `id,${long}b\n3,4\n` },
      engine,
    );
    const { code, stderr } = await w.load('in', '--table', 't');
    expect(code).toBe(0);
    expect(stderr).toContain('too long');
    expect(await w.query('SELECT * FROM t ORDER BY id')).toEqual([
      [1, 2, 'a.csv', null],
      [3, null, 'b.csv', 4],
    ]);
  });

  test('a file that fails leaves no table, and the next one loads', async () => {
    const w = await loader(
      { [`in/${'a'.repeat(70)}.csv`]: 'id,n\n1,2\n', 'in/b.csv': 'id,n\n3,4\n' },
      engine,
    );
    const { code, stderr } = await w.load('in');
    expect(code).toBe(1);
    expect(stderr).toMatch(/^error: in\/a+\.csv: .*limit of 6\d bytes/);
    expect(await w.values('SELECT table_name FROM _rowkit_files')).toEqual(['b']);
  });

  test('never shows a password', async () => {
    const w = await loader({ 'a.csv': 'id,n\n1,2\n' }, engine);
    const url = new URL(w.db);
    Object.assign(url, { username: 'nobody', password: 'hunter2' });
    const { stdout, stderr, code } = await w.run(['load', 'a.csv', '--db', url.href, '--verbose']);
    expect(code).toBe(2);
    expect(stderr).toContain('cannot connect to');
    expect(stdout + stderr).not.toContain('hunter2');
  });
});
