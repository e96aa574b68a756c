import { from, op } from 'arquero';
import { runJob } from './orders.js';

await runJob({
  group: (orders) =>
    from(orders)
      .filter((d) => d.quantity > 2)
      .derive({ amount: (d) => d.price * d.quantity })
      .groupby('shop')
      .rollup({ n: op.count(), revenue: op.sum('amount') })
      .objects(),
  sort: (orders) => from(orders).orderby('price').objects(),
});
