import { refuseArgument } from '../check-options.js';
import { columnsProxy } from '../expression/columns.js';
import { Expression, toNode } from '../expression/expression.js';
import { columnNode, spell, walk, type Node } from '../expression/node.js';
import { fail } from '../iter-row-error.js';
import type { Plan } from '../plan/plan.js';
import { byName, type Definitions } from '../plan/shape.js';
import { isRecord, isString } from '../values/kinds.js';
import { show } from '../values/show.js';

/** The argument itself, or what it returns for the table's columns if it is a callback. */
export const resolve = (input: Plan, argument: unknown): unknown =>
  typeof argument === 'function' ? argument(columnsProxy(input)) : argument;

/** A column's name or an expression, as a node. */
export const toColumn = (verb: string, input: Plan, argument: unknown): Node =>
  isString(argument) ? columnNode(input.shape, argument) : toNode(argument, verb);

/** Reads the names, expressions and objects of expressions that `select` and its kin take. */
export const toDefinitions = (verb: string, input: Plan, items: readonly unknown[]): Definitions =>
  byName(
    items.flatMap((argument): [string, Node][] => {
      const item = resolve(input, argument);
      if (isRecord(item) && !(item instanceof Expression)) {
        return Object.entries(item).map(([name, value]) => [name, toNode(value, verb)]);
      }
      // `{ __proto__: expression }` passes for an expression, but has no node of its own.
      if (isRecord(item) && !Object.hasOwn(item, 'node'))
        refuseArgument(verb, "['__proto__']", '__proto__');
      const node = toColumn(verb, input, item);
      return [[spell(node), node]];
    }),
  );

/** Refuses columns of other tables, and aggregates. */
export function requireRowLevel(verb: string, input: Plan, roots: Node[]): void {
  for (const node of walk(roots)) {
    if (node.aggregator)
      fail('invalid-expression', `${verb} cannot take ${spell(node)}; use it in groupBy`);
    if (node.owner && node.owner !== input.shape) {
      fail(
        'foreign-column',
        `${verb} was given the column ${show(node.label)} of another table; use a (c) => … callback`,
      );
    }
  }
}
