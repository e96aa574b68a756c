import { expect, it } from 'vitest';
import { workspace } from '../helpers/rowkit.js';

// A module hook that names each package as it is imported.
const files = {
  'a.csv': 'a,b\n1,2\n',
  'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
  'hooks.mjs': `import { writeSync } from 'node:fs';
    export function resolve(name, context, next) {
      if (/^(@rowkit|better-sqlite3|pg|mysql2|@duckdb)/.test(name)) writeSync(2, name + ' ');
      return next(name, context);
    }`,
};

it.each([
  [['--help'], []],
  [['cat', 'a.csv'], ['@rowkit/textfile']],
  [
    ['query', 'a.csv'],
    ['@rowkit/iterrow', '@rowkit/textfile'],
  ],
])('%j loads only %j', async (args, packages) => {
  const env = { NODE_OPTIONS: '--import ./register.mjs' };
  const { stderr, code } = await workspace(files).run(args, { env });
  expect([...new Set(stderr.match(/\S+/g))].sort()).toEqual(packages);
  expect(code).toBe(0);
});
