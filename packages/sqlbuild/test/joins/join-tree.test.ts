import { expect, it } from 'vitest';
import { JoinTreeNode } from '../../src/index.js';
import { columns, memorySql, rowsOf } from '../support/engines.js';

const sql = memorySql();
await sql.load('t', columns({ n: 'integer' }), [{ n: 1 }, { n: 2 }]);
await sql.load('u', columns({ n: 'integer', m: 'integer' }), [{ n: 1, m: 7 }]);
const node = (options = {}) => new JoinTreeNode('t', { key: 'n', ...options });
const namesOf = async (root) => (await sql.innerJoins(root)).fields.map(({ name }) => name);

it('accumulates prefixes from the root to each leaf', async () => {
  const tree = node().append(node().append(node(), node()), node({ prefix: 'P_' }).append(node()));
  expect(await namesOf(tree)).toEqual(['n', 'an', 'aan', 'abn', 'P_n', 'P_an']);
});

it('keeps bare names with avoidPrefix', async () => {
  const bare = new JoinTreeNode('u', { key: 'n', avoidPrefix: true });
  expect(await namesOf(node().append(bare.append(node())))).toEqual(['n', 'n_2', 'm', 'aan']);
});

it('has prefixes past z', async () => {
  const tree = node().append(node().append(node()), ...Array.from({ length: 27 }, () => node()));
  expect((await namesOf(tree)).slice(-3)).toEqual(['zn', 'aan_2', 'abn']);
  const rows = await rowsOf(sql.innerJoins(tree, { order: ['n'] }));
  expect(rows.map(Object.values)).toEqual([Array(30).fill(1), Array(30).fill(2)]);
});

it('goes deep', async () => {
  const tree = Array.from({ length: 40 }).reduce<JoinTreeNode>(
    (below) => node().append(below),
    node(),
  );
  const rows = await rowsOf(sql.innerJoins(tree, { where: { n: 2 } }));
  expect(rows.map(Object.values)).toEqual([Array(41).fill(2)]);
});

it('leaves the nodes as they were, and prints them', async () => {
  const shared = node({ where: { n: 1 } });
  const tree = node().append(
    new JoinTreeNode('u', { key: ['n', 'm'], parentKey: ['n', 'n'] }).append(shared),
    shared,
  );
  const before = JSON.stringify([tree, tree.children]);
  expect((await sql.innerJoins(tree)).sql).toBe((await sql.innerJoins(tree)).sql);
  expect(JSON.stringify([tree, tree.children])).toBe(before);
  expect(String(tree).split('\n')).toEqual([
    't',
    '├─ u on n = t.n and m = t.n',
    '│  └─ t on n = u.n, filtered by n',
    '└─ t on n = t.n, filtered by n',
  ]);
});

it("passes over a test of another node's column", async () => {
  const tree = node({ where: { m: 0 } }).append(new JoinTreeNode('u', { key: 'n' }));
  expect(await rowsOf(sql.innerJoins(tree))).toEqual([{ n: 1, an: 1, am: 7 }]);
});

it('refuses a cycle, and a child with no key', async () => {
  const root = node();
  expect(() => root.append(node().append(root))).toThrow(/below itself/);
  await expect(sql.innerJoins(node().append(new JoinTreeNode('u')))).rejects.toThrow(
    /at least one/,
  );
});
