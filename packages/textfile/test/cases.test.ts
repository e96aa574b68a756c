import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TextFile } from '../src/index.js';

const FOLDER = new URL('fixtures/cases/', import.meta.url);
const names = readdirSync(FOLDER).filter((name) => name.endsWith('.csv'));
const toJson = (rows) => JSON.stringify(rows, (_, v) => (typeof v === 'bigint' ? String(v) : v));

// The expected rows are model-labelled.
it.each(names)('reads %s with any buffer size', (name) => {
  const expected = JSON.parse(readFileSync(new URL(name.replace(/csv$/, 'json'), FOLDER), 'utf8'));
  for (const bufferSize of [undefined, 1, 3]) {
    const rows = [...new TextFile(new URL(name, FOLDER), { bufferSize }).rows()];
    expect(JSON.parse(toJson(rows))).toEqual(expected);
  }
});
