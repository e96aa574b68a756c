import { runJob } from './orders.js';

await runJob({
  group(orders) {
    const groups = new Map();
    for (const { shop, quantity, price } of orders) {
      if (quantity <= 2) continue;
      let group = groups.get(shop);
      if (!group) groups.set(shop, (group = { shop, n: 0, revenue: 0 }));
      group.n++;
      group.revenue += price * quantity;
    }
    return [...groups.values()];
  },
  sort: (orders) => orders.slice().sort((a, b) => a.price - b.price),
});
