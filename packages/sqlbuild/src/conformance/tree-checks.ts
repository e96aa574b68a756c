import assert from 'node:assert/strict';
import { JoinTreeNode } from '../joins/join-tree-node.js';
import type { Where } from '../where/where.js';
import { fails, hasRows, namesOf, type Bench, type Checks } from './bench.js';

/** a ← b ← c, where the two rows of b that belong to a's first row each have one in c. */
async function makeTree({ table }: Bench): Promise<(where?: Where) => JoinTreeNode> {
  await table('a', { id: 'integer', x: 'text' }, [1, 'p'], [2, 'q'], [3, 'r']);
  await table('b', { id: 'integer', up: 'integer' }, [11, 1], [12, 1], [13, 2]);
  await table('c', { up: 'integer', z: 'text' }, [11, 'u'], [12, 'v'], [13, 'v']);
  return (where) => {
    const child = (name: string): JoinTreeNode =>
      new JoinTreeNode(name, { parentKey: 'id', key: 'up', where });
    return new JoinTreeNode('a', { where }).append(child('b').append(child('c')));
  };
}

export const treeChecks: Checks = {
  async 'joins a tree, parents first'(bench) {
    const tree = await makeTree(bench);
    const query = await bench.sql.innerJoins(tree({ x: 'p' }), { order: [['aid', 'desc']] });
    bench.hasSql(
      query,
      `SELECT "a"."id" AS "id", "a"."x" AS "x", "b"."id" AS "aid", "b"."up" AS "aup",
      "c"."up" AS "aaup", "c"."z" AS "aaz" FROM "a" INNER JOIN "b" ON "a"."id" = "b"."up"
      INNER JOIN "c" ON "b"."id" = "c"."up" WHERE "a"."x" = ? ORDER BY "b"."id" DESC`,
      ['p'],
    );
    await hasRows(query, [1, 'p', 12, 1, 12, 'v'], [1, 'p', 11, 1, 11, 'u']);
  },

  async 'shares one filter between the nodes of a tree'(bench) {
    const { sql } = bench;
    const tree = await makeTree(bench);
    const options = { fields: ['b.id'], order: ['aid'] };
    await hasRows(sql.innerJoins(tree({ z: 'v', 'a.id': 1 }), options), [12]);
    await hasRows(sql.innerJoins(tree({ or: [{ x: 'q' }, { z: 'u' }] }), options), [11], [13]);
    await fails(sql.innerJoins(tree({ w: 1 })), 'unknown-column', /"a.x", .*"c.z"/);
    const raw = new JoinTreeNode('b', { parentKey: 'id', key: 'up', where: 'id > 12' });
    await hasRows(sql.innerJoins(new JoinTreeNode('a').append(raw), options), [13]);
  },

  async 'has distinct, fields, duplicateColumn and unique in a tree'(bench) {
    const { sql } = bench;
    const tree = await makeTree(bench);
    const distinct = { fields: ['aaz'], distinct: true, order: [['z', 'desc']] } as const;
    await hasRows(sql.innerJoins(tree(), distinct), ['v'], ['u']);
    const single = await sql.innerJoins(tree({ z: 'u' }), { duplicateColumn: false });
    assert.deepEqual(await single.rows(), [{ id: 1, x: 'p', aup: 1, aaz: 'u' }]);
    await fails(sql.innerJoins(tree(), { unique: true }), 'duplicate-key', /"b".*"up" = 1/);
    const checked = { unique: true, fields: ['aid'], order: ['aid'] };
    await hasRows(sql.innerJoins(tree({ 'b.id': ['>', 11] }), checked), [12], [13]);
  },

  async 'joins more tables than one join can hold'({ sql, table }) {
    await table('t', { n: 'integer' }, [1], [2], [3]);
    const node = (where?: Where): JoinTreeNode => new JoinTreeNode('t', { key: 'n', where });
    const tree = node({ n: ['>', 1] }).append(...Array.from({ length: 68 }, () => node()));
    const query = sql.innerJoins(tree.append(node({ n: ['<', 3] })));
    await hasRows(query, Array<number>(70).fill(2));
  },

  async 'never gives two columns one name'({ sql, table }) {
    const long = 'é'.repeat(31);
    await table('t', { id: 'integer', Aid: 'integer', [long]: 'integer' }, [1, 2, 3]);
    const tree = new JoinTreeNode('t').append(
      new JoinTreeNode('t', { key: 'id' }),
      new JoinTreeNode('t', { key: 'id', avoidPrefix: true }),
      new JoinTreeNode('t', { key: 'id', prefix: `${long}-1` }),
    );
    const query = await sql.innerJoins(tree);
    assert.equal(new Set(namesOf(query).map((name) => name.toLowerCase())).size, 12);
    await query.createTable('made');
    assert.deepEqual(namesOf(await sql.select('made')), namesOf(query));
    await hasRows(sql.select('made'), [1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3]);
  },
};
