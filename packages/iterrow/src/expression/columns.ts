import { isSettled, type Plan } from '../plan/plan.js';
import { requireColumns } from '../plan/shape.js';
import { Expression } from './expression.js';
import { columnNode } from './node.js';

/** The `c` of callbacks. A proxy, since an async source has no names to list before it runs. */
export function columnsProxy(plan: Plan): unknown {
  const { shape } = plan;
  const column = (name: string): Expression => {
    if (isSettled(plan)) requireColumns(shape, [name]);
    return new Expression(columnNode(shape, name));
  };
  const has = (name: string | symbol): name is string =>
    typeof name === 'string' && shape.has(name);
  return new Proxy(column, {
    get: (_, name) => (typeof name === 'string' ? column(name) : undefined),
    has: (_, name) => has(name),
    ownKeys: () => shape.names(),
    getOwnPropertyDescriptor: (_, name) =>
      has(name) ? { value: column(name), enumerable: true, configurable: true } : undefined,
  });
}
