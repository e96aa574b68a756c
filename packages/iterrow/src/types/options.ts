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
