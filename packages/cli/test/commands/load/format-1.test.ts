import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loader } from '../../helpers/loader.js';

// Users have databases like this one. Never make it again: a new format gets a new fixture.
const FIXTURE = fileURLToPath(new URL('../../fixtures/format-1', import.meta.url));
const SALES =
  'sales --table sales --decimal comma --rename sku=item --type item=text --drop-lines ^D --sample all';

async function copied() {
  const w = await loader({});
  cpSync(FIXTURE, w.root, { recursive: true });
  cpSync(w.path('shop.db'), w.db);
  return w;
}

test('a database of format 1 knows its files, and reloads one that changes', async () => {
  const w = await copied();
  expect((await w.load(...SALES.split(' '))).statuses).toEqual({
    'sales/feb.csv': 'unchanged',
    'sales/jan.csv': 'unchanged',
  });
  expect((await w.load('files')).summary).toMatchObject([
    { status: 'unchanged', rows: 2, rejects: 1 },
  ]);
  w.write('files/orders.csv', 'id,zip,paid,day\n4,02134,true,2024-04-01\n');
  expect(await w.load('files')).toMatchObject({ code: 0, summary: [{ status: 'reloaded' }] });
  expect(await w.query('SELECT * FROM orders')).toEqual([[4, '02134', 1, '2024-04-01']]);
  expect(await w.query('SELECT * FROM _rowkit_rejects')).toEqual([]);
});

test('its shared table is pruned, and widened with the stored options', async () => {
  const w = await copied();
  rmSync(w.path('sales/jan.csv'));
  await w.load(...SALES.split(' '), '--prune');
  w.write('more.csv', 'item,price\nE,free\n');
  await w.load('more.csv', '--table', 'sales');
  expect(await w.query('SELECT * FROM sales ORDER BY item')).toEqual([
    ['C', '3,10', 'feb.csv'],
    ['E', 'free', 'more.csv'],
  ]);
});

test('a new database is written in format 1', async () => {
  const [old, fresh] = [await copied(), await copied()];
  rmSync(fresh.db);
  await fresh.load('files');
  await fresh.load(...SALES.split(' '));
  for (const query of [
    'SELECT sql FROM sqlite_schema ORDER BY name',
    `SELECT format_version, table_name, file, path_from_database, size, sha256, options,
      source_column, columns, layout, row_count, reject_count FROM _rowkit_files ORDER BY file`,
    'SELECT table_name, file, line, text FROM _rowkit_rejects',
  ]) {
    expect(await fresh.query(query)).toEqual(await old.query(query));
  }
});
