import { IterRow } from '../../../packages/iterrow/dist/index.js';
import { runJob } from './orders.js';

await runJob({
  group: (orders) =>
    IterRow.from(orders)
      .where((c) => c.quantity.gt(2))
      .select('shop', (c) => ({ amount: c.price.mul(c.quantity) }))
      .groupBy('shop', (c) => ({ n: c.amount.len(), revenue: c.amount.sum() }))
      .toArray(),
  sort: (orders) => IterRow.from(orders).orderBy('price').toArray(),
});
