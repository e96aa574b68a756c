import { describe } from 'vitest';
import { engineSuite } from '../helpers/engine-suite.js';

describe('SQLite', () => engineSuite(() => 'shop.db'));
describe('DuckDB', () => engineSuite(() => 'shop.duckdb'));
