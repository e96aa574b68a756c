import type { Format, Values } from './format.js';
import { valueText } from './value-text.js';

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const NUMBER = /^-\d+(?:[.,]\d+)*(?:e[+-]?\d+)?$/i;

/** CSV or TSV. For a spreadsheet: a byte order mark, CRLF, and `'` before each formula. */
export function delimitedFormat(
  header: Values | undefined,
  separator: string,
  excel: boolean,
): Format {
  // A spreadsheet may split at semicolons or tabs, whatever the file's own separator is.
  const needsQuotes = new RegExp(excel ? '[",;\t\r\n]' : `["${separator}\r\n]|^\ufeff`);
  const lineEnd = excel ? '\r\n' : '\n';

  function cell(value: unknown): string {
    if (typeof value === 'number') return String(value);
    let text = valueText(value);
    if (excel && FORMULA.test(text) && !NUMBER.test(text)) text = `'${text}`;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  function line(values: Values): string {
    let text = cell(values[0]);
    for (let i = 1; i < values.length; i++) text += separator + cell(values[i]);
    // A blank line would be skipped by the next reader.
    return (text || '""') + lineEnd;
  }

  let pending = (excel ? '\ufeff' : '') + (header?.length ? line(header) : '');
  return {
    add(rows) {
      let text = pending;
      pending = '';
      for (const values of rows) text += line(values);
      return text;
    },
    end: () => pending,
  };
}
