import { expect } from 'vitest';
import { run } from './project.js';

/** For each library: the names to import, a program that uses them, and what it prints. */
export const LIBRARY_PROGRAMS = {
  textfile: {
    names: 'TextFile',
    // A code page, so that the lazily loaded dependencies are needed.
    code: `console.log(new TextFile('shop/orders.csv').readLines()[0]);`,
    output: 'Aufträge März 2024, Beträge in €\n',
  },
  iterrow: {
    names: 'IterRow',
    code: `console.log(IterRow.from([{ n: 1 }, { n: 2 }]).where((c) => c.n.gt(1)).toArray());`,
    output: '[ { n: 2 } ]\n',
  },
  sqlbuild: {
    names: 'SqlBuilder, sqliteDialect',
    code: `const text = (name: string) => ({ name, type: 'text' }) as const;
      const schema = { a: ['id', 'x'].map(text), b: ['id', 'y'].map(text) };
      void new SqlBuilder({ dialect: sqliteDialect, schema })
        .innerJoin('a', 'b', { on: 'id' })
        .then((query) => console.log(query.fields.map(({ name }) => name).join()));`,
    output: 'id,x,y\n',
  },
  filetree: {
    names: 'FileTreeNode',
    code: `void FileTreeNode.scan('shop', { include: ['*.csv'] })
      .then((tree) => console.log(tree.length));`,
    output: '3\n',
  },
};

export async function expectCommandToWork(project: string, rowkit: string) {
  await run(project, rowkit, 'load', 'shop', '--db', 'shop.db');
  expect(await run(project, rowkit, 'hist', 'products', 'category', '--db', 'shop.db')).toBe(
    'histogram,histogram_nb\nfurniture,2\nlighting,1\npaper,1\n',
  );
}
