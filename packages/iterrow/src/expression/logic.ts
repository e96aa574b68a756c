import { mapValues, rowsWhere, type Batch, type Values } from '../plan/batch.js';
import { widen, type MaybeType } from '../values/column-type.js';
import { mismatch, type Kernel, type Node } from './node.js';

/** Compiles a node whose values must be true, false or null. */
export function condition(operation: string, node: Node): Kernel {
  const kernel = node.compile();
  return (batch) => {
    const values = kernel(batch);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value !== true && value !== false && value !== null) {
        throw mismatch(operation, 'true or false', node, value);
      }
    }
    return values;
  };
}

/**
 * Runs `kernel` on only the rows whose value passes `test`, and puts `merge`'s answers in their
 * place. So a guard protects what follows it from the rows that it turned away.
 */
function refine(
  batch: Batch,
  values: Values,
  test: (value: unknown, row: number) => boolean,
  kernel: Kernel,
  merge: (fresh: unknown, old: unknown) => unknown = (fresh) => fresh,
): Values {
  const rows = rowsWhere(values.length, (row) => test(values[row], row));
  if (rows.length === 0) return values;
  const fresh = kernel(batch.keep(rows));
  const merged = Array.from(values);
  rows.forEach((row, i) => (merged[row] = merge(fresh[i], values[row])));
  return merged;
}

export const junction = (label: 'and' | 'or', left: Node, right: Node): Node => ({
  label,
  inputs: [left, right],
  type: () => 'boolean',
  compile() {
    const decisive = label === 'or';
    const [first, second] = [condition(label, left), condition(label, right)];
    const merge = (b: unknown, a: unknown): unknown => (a === null && b !== decisive ? null : b);
    return (batch) => refine(batch, first(batch), (a) => a !== decisive, second, merge);
  },
});

export const negation = (input: Node): Node => ({
  label: 'not',
  inputs: [input],
  type: () => 'boolean',
  compile() {
    const kernel = condition('not', input);
    return (batch) => mapValues(kernel(batch), (value) => (value === null ? null : !value));
  },
});

/** The type of a choice among branches. A constant such as '0' is taken for a decimal or date. */
function branchType(branches: readonly Node[], guess: boolean): MaybeType {
  const types = branches.map((branch) => branch.type(guess));
  const isSpelt = types.some((type) => type === 'decimal' || type?.startsWith('date'));
  return types
    .filter((_, i) => !(isSpelt && typeof branches[i]!.value === 'string'))
    .reduce(widen, undefined);
}

export const coalescence = (inputs: readonly Node[]): Node => ({
  label: 'coalesce',
  inputs,
  type: (guess) => branchType(inputs, guess),
  compile() {
    const [first, ...rest] = inputs.map((input) => input.compile());
    return (batch) =>
      rest.reduce(
        (values, kernel) => refine(batch, values, (value) => value === null, kernel),
        first!(batch),
      );
  },
});

export const conditional = (test: Node, then: Node, otherwise: Node): Node => ({
  label: 'when',
  inputs: [test, then, otherwise],
  type: (guess) => branchType([then, otherwise], guess),
  compile() {
    const [decide, yes, no] = [condition('when', test), then.compile(), otherwise.compile()];
    return (batch) => {
      const answers = decide(batch);
      const half = refine(batch, answers, (answer) => answer === true, yes);
      return refine(batch, half, (_, row) => answers[row] !== true, no);
    };
  },
});
