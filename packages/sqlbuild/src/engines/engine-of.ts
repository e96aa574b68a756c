import type { Dialect } from '../dialects/dialect.js';
import { duckdb } from './duckdb.js';
import type { Engine } from './engine.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

const ENGINES = { duckdb, mysql, postgres, sqlite };

export function engineOf(dialect: Dialect): Engine {
  return ENGINES[dialect.engine];
}
