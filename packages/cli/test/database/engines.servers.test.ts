import { randomUUID } from 'node:crypto';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { engineSuite } from '../helpers/engine-suite.js';
import { workspace } from '../helpers/rowkit.js';

async function connectPostgres(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client;
}

describe.each([
  ['PostgreSQL', process.env.ROWKIT_POSTGRES_URL!, connectPostgres],
  ['MariaDB', process.env.ROWKIT_MYSQL_URL!, (url: string) => mysql.createConnection(url)],
])('%s', (_, server, connect) => {
  engineSuite(async () => {
    const admin = await connect(server);
    const name = `cli_${randomUUID().replaceAll('-', '')}`;
    await admin.query(`CREATE DATABASE ${name}`);
    onTestFinished(async () => {
      await admin.query(`DROP DATABASE ${name}`);
      await admin.end();
    });
    return new URL(`/${name}`, server).href;
  });

  test('a refused login gives the reason, and not the password', async () => {
    const url = Object.assign(new URL(server), { username: 'stranger', password: 'sesame' });
    const { stderr, code } = await workspace().run(['sql', 'SELECT 1', '--db', url.href]);
    expect(stderr).toMatch(/^error: cannot connect to \w+:\/\/stranger@.*: .*stranger.*\n$/);
    expect(stderr).not.toContain('sesame');
    expect(code).toBe(2);
  });
});
