import { classifyCell } from '../values/classify-cell.js';

/** `formatted` is a value that stays text but is no name: a time, a link, an address. */
export type CellKind = 'empty' | 'null' | 'boolean' | 'number' | 'date' | 'formatted' | 'text';

const MAX_VALUE_LENGTH = 300;
const DIGITS = String.raw`(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,3}(?:\.\d{3})+(?:,\d+)?|\d+(?:[.,]\d*)?(?<!,)|\.\d+)`;
const AMOUNT = new RegExp(
  String.raw`^[-+−(<>=~]{0,2}(?:[$€£¥] ?)?-?${DIGITS}(?:e[-+]?\d+)?(?: ?[%$€£])?[)*]?$`,
  'i',
);
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|[-+]\d\d:?\d\d))?`;
const FORMATTED = new RegExp(
  `^(?:${[
    String.raw`\d{1,4}[-/.](?:\d\d?|[a-z]{3})[-/.]\d{1,4}(?:[ t]${TIME})?`,
    String.raw`(?:\d\d? [a-z]{3,9}|[a-z]{3,9}\.? \d\d?,?) \d{4}`,
    TIME,
    String.raw`[a-z]{3,6}://[^\s,;|"]+`,
    String.raw`[\w.+-]+@[\w-]+\.[\w.-]+`,
    String.raw`\d+(?:\.\d+){3}(?::\d+)?`,
    String.raw`[\da-f]{2}(?::[\da-f]{2}){5}`,
    String.raw`[\da-f]{8}-[\da-f-]{27}`,
  ].join('|')})$`,
  'i',
);

/** A quick test of trimmed text, looser than the types: `$5`, `12%` and `10:30` pass too. */
export function looksLikeValue(text: string): boolean {
  return text.length <= MAX_VALUE_LENGTH && (AMOUNT.test(text) || FORMATTED.test(text));
}

/** What trimmed text holds, as far as that tells data from names. */
export function cellKind(text: string): CellKind {
  if (text.length > MAX_VALUE_LENGTH) return 'text';
  if (AMOUNT.test(text)) return 'number';
  const kind = classifyCell(text);
  if (kind === 'code') return 'number';
  return kind === 'text' && FORMATTED.test(text) ? 'formatted' : kind;
}

/** Whether the kind is that of a value, not of a name or of nothing. */
export function isValue(kind: CellKind | undefined): boolean {
  return kind !== undefined && kind !== 'empty' && kind !== 'null' && kind !== 'text';
}
