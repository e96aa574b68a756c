import { makeNode, type Node } from '../expression/node.js';
import type { Aggregator } from '../types/options.js';

/** `aggregator` is called afresh for each run, when the declared types are known. */
export function aggregateNode<State>(
  label: string,
  input: Node,
  type: Node['type'],
  aggregator: (input: Node) => Aggregator<never, State, unknown>,
): Node {
  const node: Node = {
    ...makeNode(label, [input], type, (batch) => batch.get(node)),
    aggregator: () => aggregator(input) as never,
  };
  return node;
}
