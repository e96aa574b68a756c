import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { mysqlExecutor, postgresExecutor, SqlBuilder } from '../../src/index.js';
import { columns, rowsOf, useEngine } from '../support/engines.js';
import { openMysql, openPostgres } from '../support/servers.js';

const N = columns({ n: 'integer' });

async function connectPostgres({ config }) {
  const client = new pg.Client(config).on('error', () => {});
  await client.connect();
  return { sql: new SqlBuilder(postgresExecutor(client)), cut: () => client.end() };
}

async function connectMysql({ url }) {
  const connection = await mysql.createConnection(url);
  return { sql: new SqlBuilder(mysqlExecutor(connection)), cut: () => connection.destroy() };
}

describe.each([
  ['PostgreSQL', openPostgres('pool'), connectPostgres],
  ['MariaDB', openMysql('pool'), connectMysql],
])('%s', (_, open, connect: any) => {
  const engine = useEngine(open);

  it('makes transactions on different connections take turns', async () => {
    const clients = await Promise.all([1, 2, 3].map(() => connect(engine)));
    const addNext = ({ sql }) =>
      sql.transaction(async (unit) => {
        const exists = (await unit.tables()).includes('turns');
        const n = exists ? (await rowsOf(unit.select('turns'))).length : 0;
        await unit.load('turns', N, [{ n }], { append: true });
      });
    await Promise.all(clients.map(addNext));
    for (const { cut } of clients) await cut();
    const rows = await rowsOf(engine.sql.select('turns', { order: ['n'] }));
    expect(rows).toEqual([{ n: 0 }, { n: 1 }, { n: 2 }]);
  });

  it('keeps the old tables when the connection is lost, and clears up later', async () => {
    await engine.sql.load('t', N, [{ n: 1 }]);
    await engine.sql.load('record', N, []);
    const before = await engine.sql.tables();
    const { sql, cut } = await connect(engine);
    const work = sql.transaction(async (unit) => {
      await unit.load('t', N, [{ n: 2 }], { replace: true });
      await unit.load('record', N, [{ n: 2 }], { append: true });
      await cut();
    });
    await expect(work).rejects.toMatchObject({ code: 'database-error' });
    expect(await rowsOf(engine.sql.select('t'))).toEqual([{ n: 1 }]);
    expect(await rowsOf(engine.sql.select('record'))).toEqual([]);
    expect(await engine.sql.tables()).toEqual(before);

    await engine.sql.transaction(async () => {});
    if (engine.url) expect((await engine.sql.run('SHOW TABLES')).rows.flat()).toEqual(before);
  });

  it('gives connections back to the pool after streams that end early', async () => {
    await engine.sql.load(
      'long',
      N,
      Array.from({ length: 9000 }, (_, n) => ({ n })),
    );
    const query = await engine.sql.select('long', { order: ['n'] });
    const firsts: unknown[] = [];
    while (firsts.length < 25) for await (const { n } of query.stream()) if (firsts.push(n)) break;
    expect(firsts).toEqual(Array(25).fill(0));
  });
});

describe('MariaDB', () => {
  const engine = useEngine(openMysql('connection'));

  it('refuses to create a table after changing rows, which would commit them', async () => {
    await engine.sql.load('t', N, []);
    const work = engine.sql.transaction(async (unit) => {
      await unit.load('t', N, [{ n: 1 }], { append: true });
      await unit.load('u', N, []);
    });
    await expect(work).rejects.toMatchObject({ code: 'invalid-transaction' });
    expect(await rowsOf(engine.sql.select('t'))).toEqual([]);
  });

  it('refuses to swap a table whose keys or triggers would be lost', async () => {
    const { sql } = engine;
    await sql.run('CREATE TABLE parent (n BIGINT PRIMARY KEY)');
    await sql.run('CREATE TABLE child (n BIGINT, FOREIGN KEY (n) REFERENCES parent (n))');
    await sql.run('CREATE TABLE watched (n BIGINT)');
    await sql.run(
      'CREATE TRIGGER twice BEFORE INSERT ON watched FOR EACH ROW SET NEW.n = 2 * NEW.n',
    );
    await expect(sql.load('parent', N, [], { replace: true })).rejects.toThrow(/key refers to it/);
    const widen = (name) =>
      sql.load(name, columns({ m: 'text' }), [], { append: true, addColumns: true });
    await expect(widen('child')).rejects.toThrow(/has a foreign key/);
    await expect(widen('watched')).rejects.toThrow(/has a trigger/);
    await sql.load('watched', N, [{ n: 1 }], { append: true });
    expect(await rowsOf(sql.select('watched'))).toEqual([{ n: 2 }]);
  });

  it('refuses Infinity, which it cannot hold', async () => {
    const work = engine.sql.load('x', columns({ x: 'float' }), [{ x: Infinity }]);
    await expect(work).rejects.toThrow(/no Infinity/);
  });

  it('leaves no prepared statement on the server', async () => {
    const count = async (name) =>
      (await engine.sql.run(`SHOW SESSION STATUS LIKE 'Com_stmt_${name}'`)).rows[0][1];
    await engine.sql.run('SELECT ?', [1]);
    for await (const part of engine.sql.stream('SELECT ? + 1', [1]))
      expect(part.rows).toEqual([[2]]);
    expect(await count('close')).toBe(await count('prepare'));
  });
});
