import { rounded, timed } from '../../harness/timed.js';

function makeOrders(length) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const shops = Array.from({ length: 1000 }, (_, index) => `shop-${index}`);
  return Array.from({ length }, (_, id) => ({
    id,
    shop: shops[Math.floor(random() * shops.length)],
    quantity: Math.floor(random() * 10),
    price: random() * 1000,
  }));
}

function summarizeGroups(groups) {
  return groups.map(({ shop, n, revenue }) => `${shop} ${n} ${rounded(revenue)}`).sort();
}

function summarizeOrder(rows) {
  return rows.reduce((hash, { id }) => (Math.imul(hash, 31) + id) | 0, 0);
}

/** Times the job named on the command line, from an array of objects to an array of objects. */
export async function runJob({ group, sort }) {
  const isGroup = process.argv[2] === 'group';
  const orders = makeOrders(isGroup ? 2_000_000 : 1_000_000);
  if (isGroup) await timed(() => group(orders), summarizeGroups);
  else await timed(() => sort(orders), summarizeOrder);
}
