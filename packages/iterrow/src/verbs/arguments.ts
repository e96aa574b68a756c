import { invalidArgument, isRecord, isString } from '../check-options.js';
import { columnsProxy } from '../expression/columns.js';
import { Expression, toNode } from '../expression/expression.js';
import { columnNode, spell, walk, type Node } from '../expression/node.js';
import { IterRowError } from '../iter-row-error.js';
import type { Plan } from '../plan/plan.js';
import { requireDistinct } from '../plan/shape.js';
import { show } from '../values/show.js';

/** Computed columns by name, in order. */
export type Definitions = ReadonlyMap<string, Node>;

/** The argument itself, or what it returns for the table's columns if it is a callback. */
export const resolve = (input: Plan, argument: unknown): unknown =>
  typeof argument === 'function' ? argument(columnsProxy(input)) : argument;

/** A column's name or an expression, as a node. */
export const toColumn = (verb: string, input: Plan, argument: unknown): Node =>
  isString(argument) ? columnNode(input.shape, argument) : toNode(argument, verb);

/** Reads the names, expressions and objects of expressions that `select` and its kin take. */
export function toDefinitions(verb: string, input: Plan, items: readonly unknown[]): Definitions {
  const entries = items.flatMap((argument): [string, Node][] => {
    const item = resolve(input, argument);
    // `{ __proto__: expression }` passes instanceof, but has no node of its own.
    if (isString(item) || (item instanceof Expression && Object.hasOwn(item, 'node'))) {
      const node = toColumn(verb, input, item);
      return [[spell(node), node]];
    }
    if (!isRecord(item) || item instanceof Expression) {
      throw invalidArgument(verb, "names, expressions and objects like { ['x']: c.age }", item);
    }
    return Object.entries(item).map(([name, value]) => [name, toNode(value, verb)]);
  });
  requireDistinct(
    entries.map(([name]) => name),
    `rename one in ${verb}`,
  );
  return new Map(entries);
}

/** Refuses columns of other tables, and aggregates. */
export function requireRowLevel(verb: string, input: Plan, roots: readonly Node[]): void {
  for (const node of walk(roots)) {
    if (node.aggregate) {
      throw new IterRowError(
        'invalid-expression',
        `${verb} cannot take the aggregate ${spell(node)}; compute it in a groupBy first`,
      );
    }
    if (node.owner && node.owner !== input.shape) {
      throw new IterRowError(
        'foreign-column',
        `${verb} was given the column ${show(node.label)} of another table; use a callback, (c) => …, for this table's columns`,
      );
    }
  }
}
