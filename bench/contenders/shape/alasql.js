import alasql from 'alasql';
import { runJob } from './orders.js';

const GROUP = `SELECT shop, COUNT(*) AS n, SUM(price * quantity) AS revenue
  FROM ? WHERE quantity > 2 GROUP BY shop`;

await runJob({ group: (orders) => alasql(GROUP, [orders]) });
