import { describe } from 'vitest';
import { engineSuite } from './engine-suite.js';

describe.each(['sqlite', 'duckdb'] as const)('%s', engineSuite);
