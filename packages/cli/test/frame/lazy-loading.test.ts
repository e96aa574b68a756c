import { expect, it } from 'vitest';
import { workspace } from '../helpers/rowkit.js';

// Names, at exit, each library and driver that was loaded.
const files = {
  'a.csv': 'a,b\n1,2\n',
  'list-loaded.cjs': `process.on('exit', () => {
    const names = /(textfile|iterrow|sqlbuild|filetree)(?=.dist)|better-sqlite3|pg@|mysql2|@duckdb/g;
    require('node:fs').writeSync(2, Object.keys(require.cache).join().match(names)?.join(' ') ?? '');
  });`,
};

it.each([
  [['--help'], []],
  [['cat', 'a.csv'], ['textfile']],
  [
    ['query', 'a.csv'],
    ['iterrow', 'textfile'],
  ],
])('%j loads only %j', async (args, packages) => {
  const env = { NODE_OPTIONS: '--require ./list-loaded.cjs' };
  const { stderr, code } = await workspace(files).run(args, { env });
  expect([...new Set(stderr.match(/\S+/g))].sort()).toEqual(packages);
  expect(code).toBe(0);
});
