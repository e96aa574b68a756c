/** What exports write for a missing value, in lower case. */
export const NULL_WORDS: readonly string[] = [
  ...['na', 'n/a', 'n.a.', '#n/a', '#na', '<na>', 'nan', 'nat'],
  ...['null', '(null)', '<null>', '[null]', '#null!', '\\n', 'nil', 'none'],
  ...['-', '--', '---', '–', '—', '.', '..', '...', '?'],
];

/** Tells whether a trimmed cell is a missing value in a column that is not text. */
export type IsNull = (text: string) => boolean;

/** The caller's words match exactly; the usual ones match in any letter case. */
export function nullTest(words?: readonly string[]): IsNull {
  const set = new Set(words ?? NULL_WORDS);
  return (text) => text === '' || set.has(words ? text : text.toLowerCase());
}
