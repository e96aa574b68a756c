import type { Accumulator } from '../aggregates/accumulator.js';
import { IterRowError } from '../iter-row-error.js';
import { mapValues, repeat, toValue, type Batch, type Values } from '../plan/batch.js';
import type { Shape } from '../plan/shape.js';
import { typeOfValue, type MaybeType } from '../values/column-type.js';
import { show } from '../values/show.js';

/** Works an expression out for a whole batch at once. */
export type Kernel = (batch: Batch) => Values;

/** One step of an expression's tree. */
export interface Node {
  /** A column's name, a constant's text, or an operation's name. */
  readonly label: string;
  readonly inputs: readonly Node[];
  /** Set on a column: the shape it belongs to. */
  readonly owner?: Shape;
  /** Set on a constant. */
  readonly value?: unknown;
  /** Set on an aggregate: how `groupBy` computes it, and where it files the results. */
  readonly aggregate?: { readonly key: symbol; start(): Accumulator };
  /** See `Shape.type`. */
  type(guess: boolean): MaybeType;
  /** Called when the table runs, by which time the declared types are known. */
  compile(): Kernel;
}

export const columnNode = (owner: Shape, name: string): Node => ({
  label: name,
  inputs: [],
  owner,
  type: (guess) => owner.type(name, guess),
  compile: () => (batch) => batch.get(name),
});

export const constantNode = (value: unknown): Node => ({
  label: show(value),
  inputs: [],
  value: toValue(value),
  type: () => typeOfValue(value),
  compile: () => (batch) => repeat(toValue(value), batch.length),
});

/** A node that calls `apply` for each row, with the values of its inputs in a reused array. */
export const rowNode = (
  label: string,
  inputs: readonly Node[],
  type: Node['type'],
  apply: (values: unknown[]) => unknown,
): Node => ({
  label,
  inputs,
  type,
  compile() {
    const kernels = inputs.map((input) => input.compile());
    return (batch) => {
      const columns = kernels.map((kernel) => kernel(batch));
      const values = new Array<unknown>(columns.length);
      return mapValues(columns[0] ?? repeat(null, batch.length), (_, row) => {
        for (let k = 0; k < values.length; k++) values[k] = columns[k]![row];
        return apply(values);
      });
    };
  },
});

/** The expression much as it was written, such as `age.mul(2)`. */
export function spell({ label, inputs }: Node): string {
  const [first, ...rest] = inputs.map(spell);
  if (first === undefined) return label;
  return label === 'when' || label.startsWith('cft:')
    ? `${label}(${[first, ...rest].join(', ')})`
    : `${first}.${label}(${rest.join(', ')})`;
}

/** Every node of the trees, leaving out what is under a node that `enter` turns down. */
export function walk(roots: readonly Node[], enter?: (node: Node) => boolean): Node[] {
  const found = new Set(roots);
  for (const node of found) {
    if (!enter || enter(node)) for (const input of node.inputs) found.add(input);
  }
  return [...found];
}

export const columnsOf = (roots: readonly Node[]): string[] =>
  walk(roots).flatMap((node) => (node.owner ? [node.label] : []));

/** The error for a value of `input` that `operation` cannot take. */
export function mismatch(
  operation: string,
  needs: string,
  input: Node,
  value: unknown,
): IterRowError {
  const found =
    'value' in input
      ? `was given ${show(value)}`
      : `${spell(input)} is ${show(value)}; filter such rows out or convert with cast()`;
  return new IterRowError('type-mismatch', `${operation} needs ${needs}, but ${found}`);
}
