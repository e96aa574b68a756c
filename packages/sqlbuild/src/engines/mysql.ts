import { MYSQL_EXACT } from '../dialects/dialects.js';
import type { Engine } from './engine.js';

const IN_TABLE = 'TABLE_SCHEMA = DATABASE() AND TABLE_NAME = ?';

const toText = (expression: string): string =>
  `CONVERT(${expression} USING utf8mb4) ${MYSQL_EXACT}`;

// The usual collations take "a", "A", "á" and "a " for one value.
const isExact = (sqlType: string): boolean => /utf8mb4_(nopad|0900)_bin|binary|blob/i.test(sqlType);
const exactText = (expression: string, sqlType: string): string =>
  isExact(sqlType) ? expression : toText(expression);

// When Spider sends a condition on to its shards, it drops COLLATE, swaps the arguments of INSTR
// and cannot write CAST AS DOUBLE. The spellings here do without those.
export const mysql: Engine = {
  tables: 'SELECT TABLE_NAME FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE()',
  columns: `SELECT COLUMN_NAME,
    CONCAT(COLUMN_TYPE, COALESCE(CONCAT(' COLLATE ', COLLATION_NAME), '')), COLUMN_COMMENT
    FROM information_schema.COLUMNS WHERE ${IN_TABLE} ORDER BY ORDINAL_POSITION`,
  tableComment: `SELECT TABLE_COMMENT FROM information_schema.TABLES
    WHERE ${IN_TABLE} AND TABLE_TYPE = 'BASE TABLE'`,
  // The rows of these engines are on other servers, which an index here would not reach.
  indexable: `SELECT 1 FROM information_schema.TABLES WHERE ${IN_TABLE}
    AND TABLE_TYPE = 'BASE TABLE' AND ENGINE NOT IN ('SPIDER', 'FEDERATED', 'CONNECT')`,
  indexes: `SELECT INDEX_NAME, COLUMN_NAME FROM information_schema.STATISTICS
    WHERE ${IN_TABLE} AND INDEX_TYPE <> 'FULLTEXT' ORDER BY INDEX_NAME, SEQ_IN_INDEX`,
  begin: ['START TRANSACTION'],
  casts: { integer: 'SIGNED', bigint: 'SIGNED', date: 'DATE' },
  comments: 'inline',
  ddlCommits: true,
  hasNullsLast: false,
  toText,
  toFloat: (expression) => `(${expression} + 0E0)`,
  beforePoint: (expression) => `LENGTH(SUBSTRING_INDEX(${expression}, '.', 1))`,
  trimEnd: (expression, character) => `TRIM(TRAILING '${character}' FROM ${expression})`,
  exactText,
  orderedText: exactText,
  testedText: (expression, sqlType) =>
    isExact(sqlType) ? expression : `CAST(CONVERT(${expression} USING utf8mb4) AS BINARY)`,
};
