import type { Column } from '../shapes.js';
import { show, SqlBuildError } from '../sql-build-error.js';

const ANY_RUN = Symbol('%');
const ANY_ONE = Symbol('_');
type Token = string | typeof ANY_RUN | typeof ANY_ONE;

/** Splits a pattern into wildcards and single characters. */
export function parseLike(pattern: string, column: Column): Token[] {
  if (['boolean', 'float', 'decimal'].includes(column.type)) {
    throw new SqlBuildError(
      'invalid-value',
      `"like" cannot test ${show(column.name)}: engines write ${column.type} values differently.`,
    );
  }
  return (pattern.match(/\\[\\%_]|[^]/gu) ?? []).map((text) =>
    text === '%' ? ANY_RUN : text === '_' ? ANY_ONE : text.replace(/^\\(?=.)/, ''),
  );
}

/** The pattern for LIKE. The escape is a backslash, because Spider drops any other. */
export function toLike(tokens: readonly Token[]): string {
  return tokens
    .map((token) =>
      typeof token === 'string' ? token.replace(/[\\%_]/, '\\$&') : token.description,
    )
    .join('');
}

/** The pattern for SQLite's GLOB, which minds letter case where its LIKE does not. */
export function toGlob(tokens: readonly Token[]): string {
  return tokens
    .map((token) =>
      token === ANY_RUN ? '*' : token === ANY_ONE ? '?' : token.replace(/[*?[]/, '[$&]'),
    )
    .join('');
}

/** Goes back only to the last `%`, where a regular expression could take exponential time. */
export function matchesLike(tokens: readonly Token[], text: string): boolean {
  const characters = [...text];
  let [at, next, afterRun, runEnd] = [0, 0, -1, 0];
  while (at < characters.length) {
    if (tokens[next] === ANY_RUN) [afterRun, runEnd] = [++next, at];
    else if (tokens[next] === ANY_ONE || tokens[next] === characters[at])
      [at, next] = [at + 1, next + 1];
    else if (afterRun >= 0) [at, next] = [++runEnd, afterRun];
    else return false;
  }
  return tokens.slice(next).every((token) => token === ANY_RUN);
}
