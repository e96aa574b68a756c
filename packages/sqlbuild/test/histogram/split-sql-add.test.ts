import { expect, it } from 'vitest';
import { splitSqlAdd } from '../../src/histogram/split-sql-add.js';

it('splits only at keywords that are outside quotes and brackets', () => {
  const having = `HAVING MAX("limit") > (SELECT n FROM t ORDER BY n LIMIT 1) AND MIN(s) <> 'order by'`;
  expect(splitSqlAdd(`${having} order  by 2 DESC LIMIT 3 OFFSET 1;`)).toEqual({
    having,
    order: '2 DESC',
    limit: 'LIMIT 3 OFFSET 1',
  });
});
