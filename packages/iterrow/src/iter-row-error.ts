/** What went wrong, for programs to tell failures apart. */
export type IterRowErrorCode =
  | 'async-source'
  | 'duplicate-column'
  | 'foreign-column'
  | 'invalid-argument'
  | 'invalid-expression'
  | 'invalid-option'
  | 'invalid-row'
  | 'schema-mismatch'
  | 'spent-source'
  | 'type-mismatch'
  | 'unknown-column'
  | 'unknown-schema';

/**
 * Every failure of this package. What a source or a callback throws passes through unchanged.
 *
 * @example
 * ```ts
 * import { IterRow, IterRowError } from '@rowkit/iterrow';
 *
 * const stock = IterRow.from([{ count: 3 }, { count: 'n/a' }]);
 * try {
 *   stock.groupBy((c) => ({ total: c.count.sum() })).toArray();
 * } catch (error) {
 *   if (error instanceof IterRowError) console.log(`${error.code}: ${error.message}`);
 * }
 * ```
 * ```text
 * type-mismatch: sum needs a number, but count is "n/a"; filter or cast() first.
 * ```
 */
export class IterRowError extends Error {
  /** The name of the class. */
  override readonly name = 'IterRowError';
  /** The kind of failure. */
  readonly code: IterRowErrorCode;

  /** Makes an error of the given kind. */
  constructor(code: IterRowErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function fail(code: IterRowErrorCode, message: string): never {
  throw new IterRowError(code, `${message}.`);
}
