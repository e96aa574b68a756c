import { isSettled, type Plan } from '../plan/plan.js';
import { requireColumn } from '../plan/shape.js';
import { isString } from '../values/kinds.js';
import { Expression } from './expression.js';
import { columnNode } from './node.js';

/** The `c` of callbacks. A proxy, since an async source has no names to list before it runs. */
export function columnsProxy(plan: Plan): unknown {
  const column = (name: string): Expression => {
    if (isSettled(plan)) requireColumn(plan.shape, name);
    return new Expression(columnNode(plan.shape, name));
  };
  return new Proxy(column, {
    get: (_, name) => (isString(name) ? column(name) : undefined),
    // These two make `{ ...c }` work.
    ownKeys: () => plan.shape.names(),
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  });
}
