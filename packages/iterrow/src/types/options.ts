/** Settings of `where`. */
export interface WhereOptions<Append extends boolean | string = boolean | string> {
  /** Adds the condition as a last column, named `condition` or as given here. */
  appendCondition?: Append;
}

/** Settings of `orderBy`. */
export interface OrderByOptions {
  /** The direction of all keys, or a list with one for each key. The default is `true`. */
  ascending?: boolean | readonly boolean[];
}

/** Settings of `unionAll`. */
export interface UnionAllOptions {
  /** Accepts tables whose columns differ, and fills what each lacks with null. */
  mergeSchema?: boolean;
}

/** The keys of a join: a name that both tables have, several, or `{ left: 'right' }`. */
export type JoinKeys<Left = Record<string, unknown>, Right = Record<string, unknown>> =
  | (keyof Left & keyof Right & string)
  | readonly (keyof Left & keyof Right & string)[]
  | { readonly [Name in keyof Left]?: keyof Right & string };

/** Settings of `innerJoin` and `leftJoin`. */
export interface JoinOptions<On = JoinKeys, Suffix extends string = string> {
  /** The columns that must be equal. A key with the same name on both sides comes out once. */
  on: On;
  /** Added to a right column whose name the left table has too. The default is `_right`. */
  suffix?: Suffix;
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
