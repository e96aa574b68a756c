import type { Node } from '../expression/node.js';
import { toValue, type Batch } from '../plan/batch.js';

/** The running state of one aggregate, for all groups at once. */
export interface Accumulator {
  /** Row `i` belongs to `groups[i]`, which is below `groupCount`. */
  add(batch: Batch, groups: Int32Array, groupCount: number): void;
  result(group: number): unknown;
}

/**
 * An aggregate of your own. Each group has one state, which sees its values in turn, less nulls.
 *
 * @typeParam T - The values.
 * @typeParam State - What is kept for a group.
 * @typeParam Result - The group's result.
 */
export interface Aggregator<T, State, Result = State> {
  /** Makes the state of a group that has no value yet. */
  start: () => State;
  /** Takes one more value in, and returns the next state, which may be the same object. */
  step: (state: State, value: T) => State;
  /** Turns the last state into the result. Without it, the state is the result. */
  finish?: (state: State) => Result;
}

export function aggregateNode(
  label: string,
  input: Node,
  type: Node['type'],
  start: (input: Node) => Accumulator,
): Node {
  const key = Symbol(label);
  return {
    label,
    inputs: [input],
    type,
    aggregate: { key, start: () => start(input) },
    compile: () => (batch) => batch.get(key),
  };
}

export function fold<State>(
  input: Node,
  aggregator: Aggregator<unknown, State, unknown>,
): Accumulator {
  const kernel = input.compile();
  const states: State[] = [];
  return {
    add(batch, groups, groupCount) {
      while (states.length < groupCount) states.push(aggregator.start());
      const values = kernel(batch);
      for (let i = 0; i < groups.length; i++) {
        const group = groups[i]!;
        if (values[i] !== null) states[group] = aggregator.step(states[group]!, values[i]);
      }
    },
    result(group) {
      const state = group < states.length ? states[group]! : aggregator.start();
      return toValue(aggregator.finish ? aggregator.finish(state) : state);
    },
  };
}

/** The same numbers, with zeros after them if there are fewer than `length`. */
export function withRoom(numbers: Float64Array, length: number): Float64Array {
  if (numbers.length >= length) return numbers;
  const larger = new Float64Array(2 * length);
  larger.set(numbers);
  return larger;
}
