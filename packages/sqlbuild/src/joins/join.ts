import { makeQuery } from '../queries/make-query.js';
import type { JoinQuery, Query } from '../queries/query.js';
import { selectPlan, type SelectOptions } from '../queries/select.js';
import { matchesOf, sourcesOf, type Source, type SourceColumn } from '../queries/source.js';
import type { Session } from '../session/session.js';
import { invalidOption } from '../sql-build-error.js';
import { lines } from '../text/fragment.js';
import { distinctNames, foldName } from '../text/names.js';
import { checkUnique, countUnmatched } from './key-checks.js';
import { indexesFor, joinClause, linkOf, type Link } from './link.js';

/**
 * Settings of {@link SqlBuilder.innerJoin} and {@link SqlBuilder.leftJoin}. Besides its other
 * names, a column can be called `left.column` or `right.column`, as a self-join needs.
 */
export interface JoinOptions extends SelectOptions {
  /**
   * The key: one column or several that both sides have, or `{ leftColumn: 'rightColumn' }`. Keys
   * of unlike types, such as text and integer, are matched as text.
   */
  readonly on: string | readonly string[] | Readonly<Record<string, string>>;
  /**
   * What to do with a name that both sides have. True, the default, keeps both columns, as
   * `table_column`. False keeps only the left one.
   */
  readonly duplicateColumn?: boolean;
  /** Goes before the names of the right side's columns. */
  readonly prefix?: string;
  /** Goes before every name. */
  readonly prefixAll?: string;
  /** Whether `createTable` first indexes the right key, if that is of use. True by default. */
  readonly createIndex?: boolean;
  /** Checks, while building, that no two rows of the right side share a key. False by default. */
  readonly unique?: boolean;
}

export async function join(
  session: Session,
  kind: 'INNER' | 'LEFT',
  sides: readonly [string | Query, string | Query],
  options: JoinOptions,
): Promise<JoinQuery> {
  const [leftKeys, rightKeys] = parseOn(options?.on);
  const sources = await sourcesOf(session, sides, ['left', 'right']);
  const [left, right] = sources as [Source, Source];
  const link = linkOf(session.engine, [left, leftKeys], [right, rightKeys]);
  const outputs = outputsOf(link, options, session.dialect.maxNameBytes);
  const bySide = [
    { ...left, name: 'left' },
    { ...right, name: 'right' },
  ];
  const resolveFirst = (key: string): SourceColumn | undefined => {
    if (outputs.has(key)) return undefined;
    if (matchesOf(sources, key).length === 0) return matchesOf(bySide, key)[0];
    // A key that has one name on both sides is one column of the result.
    const isShared = link.pairs.some(([a, b]) => a.name === key && b.name === key);
    return isShared ? matchesOf([left], key)[0] : undefined;
  };
  const from = lines(left.from, joinClause(session, kind, link));
  const plan = selectPlan(session, { sources, from, outputs, resolveFirst }, options);
  if (options.unique) await checkUnique(session, link);
  const indexes = options.createIndex === false ? [] : indexesFor(link);
  return makeQuery(
    session,
    { ...plan, indexes },
    { countUnmatched: () => countUnmatched(session, link) },
  );
}

function parseOn(on: JoinOptions['on'] | undefined): [string[], string[]] {
  if (typeof on === 'string') return [[on], [on]];
  if (Array.isArray(on)) return [on, on];
  if (typeof on === 'object' && on !== null) return [Object.keys(on), Object.values(on)];
  throw invalidOption('A join needs `on`: a column, several, or { leftColumn: "rightColumn" }.');
}

function outputsOf(
  { left, right, pairs }: Link,
  { duplicateColumn = true, prefix = '', prefixAll = '' }: JoinOptions,
  maxNameBytes: number,
): Map<string, SourceColumn> {
  const namesOf = (columns: readonly SourceColumn[]): Set<string> =>
    new Set(columns.map(({ name }) => foldName(name)));
  const leftNames = namesOf(left.columns);
  const rightColumns = right.columns
    .filter(({ name }) => !pairs.some(([, key]) => key.name === name))
    .filter(({ name }) => duplicateColumn || !leftNames.has(foldName(name)));
  const rightNames = namesOf(rightColumns);
  const label = (table: string, name: string, others: Set<string>): string =>
    others.has(foldName(name)) ? `${table}_${name}` : name;
  const wanted = [
    ...left.columns.map(({ name }) => prefixAll + label(left.name, name, rightNames)),
    ...rightColumns.map(({ name }) => prefixAll + prefix + label(right.name, name, leftNames)),
  ];
  const columns = [...left.columns, ...rightColumns];
  return new Map(distinctNames(wanted, maxNameBytes).map((name, i) => [name, columns[i]!]));
}
