import { describe, it } from 'vitest';
import { conformanceChecks } from '../src/conformance.js';
import { openDuckdb, openPglite, openSqlite, useEngine } from './support/engines.js';

// One file, because PGlite takes seconds to start.
describe.each([
  ['SQLite', openSqlite],
  ['PGlite', openPglite],
  ['DuckDB', openDuckdb],
])('%s', (_, open) => {
  const engine = useEngine(open);
  for (const check of conformanceChecks) it(check.name, () => check.run(engine.executor));
});
