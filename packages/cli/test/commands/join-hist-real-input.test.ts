import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { parseLines, workspace } from '../helpers/rowkit.js';

const data = (name: string) =>
  fileURLToPath(new URL(`../../node_modules/vega-datasets/data/${name}.csv`, import.meta.url));
const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).toSorted();

test('join and hist of vega-datasets equal plain SQL, from tables and from files', async () => {
  const w = workspace();
  const [flights, airports, weather] = ['flights-airport', 'airports', 'seattle-weather'].map(data);
  const db = ['--db', 'vega.db'];
  expect(await w.run(['load', flights, airports, weather, ...db])).toMatchObject({ code: 0 });
  const database = new Database(w.path('vega.db'), { readonly: true });
  onTestFinished(() => void database.close());
  const ask = async (...args: string[]) =>
    parseLines((await w.run([...args, '-f', 'ndjson'])).stdout);

  const plainJoin = `SELECT f.*, name, city, state, country, latitude, longitude
    FROM flights_airport f JOIN airports a ON f.origin = a.iata`;
  const joined = sorted(database.prepare(plainJoin).all());
  expect(joined).toHaveLength(5366);
  const on = ['--on', 'origin=iata'];
  expect(sorted(await ask('join', 'flights_airport', 'airports', ...on, ...db))).toEqual(joined);
  expect(sorted(await ask('join', flights, airports, ...on))).toEqual(joined);

  const plainCount = `SELECT weather AS histogram, COUNT(*) AS histogram_nb,
    SUM(precipitation) AS sum_precipitation FROM seattle_weather GROUP BY 1 ORDER BY 1`;
  const counted = database.prepare(plainCount).all();
  expect(counted).toHaveLength(5);
  const by = ['weather', '--sum', 'precipitation'];
  expect(await ask('hist', 'seattle_weather', ...by, ...db)).toEqual(counted);
  expect(await ask('hist', weather, ...by)).toEqual(counted);

  const before = readFileSync(w.path('vega.db'));
  for (const args of [
    ['hist', 'seattle_weather', 'wether'],
    ['join', 'flights_airport', 'airports', '--on', 'origin=code'],
    ['join', 'flights_airport', 'airports', ...on, '--select', 'nope'],
  ]) {
    const stderr = expect.stringMatching(/^error: no column .*\n$/);
    expect(await w.run([...args, ...db, '--into', 'made'])).toMatchObject({ stderr, code: 2 });
  }
  expect(readFileSync(w.path('vega.db')).equals(before)).toBe(true);
});
