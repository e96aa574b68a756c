import type { ColumnType } from '../shapes.js';

/** What differs between engines beyond a dialect's spelling. Texts here are SQL. */
export interface Engine {
  /** Lists the names of tables and views. */
  readonly tables: string;
  /** Lists name, SQL type and comment of each column of the table bound to it. */
  readonly columns: string;
  /** Gives the comment of the table bound to it or, where there are no comments, its definition. */
  readonly tableComment: string;
  /** Gives a row if the table bound to it can have an index. */
  readonly indexable: string;
  /** Lists index and column, in key order, for the whole-table indexes of the table bound to it. */
  readonly indexes: string;
  /** Opens a transaction that holds the write lock. */
  readonly begin: readonly string[];
  /** The name in a CAST of each type whose bound values need one. */
  readonly casts: Partial<Record<ColumnType, string>>;
  /** Where a column's comment goes, which tells apart two types that are stored alike. */
  readonly comments: 'none' | 'inline' | 'statement';
  /** Whether a change to a table's definition ends the open transaction. */
  readonly ddlCommits: boolean;
  /** Ends a subquery so that it is stored, where a join on a computed key is otherwise quadratic. */
  readonly materialize?: string;
  readonly hasNullsLast: boolean;
  toText(expression: string): string;
  toFloat(expression: string): string;
  trimEnd(expression: string, character: string): string;
  /** The number of characters before the point in a text that has one. */
  beforePoint(expression: string): string;
  /** The text, such that only identical texts are equal. */
  exactText(expression: string, sqlType: string): string;
  /** The text, such that it sorts by code point. */
  orderedText(expression: string, sqlType: string): string;
  /** Stands for both of those in a comparison with a bound value, where it must. */
  testedText?(expression: string, sqlType: string): string;
}

/** The spellings that most engines share. */
export const standard = {
  ddlCommits: false,
  hasNullsLast: true,
  toText: (expression: string): string => `CAST(${expression} AS TEXT)`,
  toFloat: (expression: string): string => `CAST(${expression} AS DOUBLE PRECISION)`,
  trimEnd: (expression: string, character: string): string =>
    `RTRIM(${expression}, '${character}')`,
  beforePoint: (expression: string): string => `INSTR(${expression}, '.') - 1`,
  exactText: (expression: string): string => expression,
};
