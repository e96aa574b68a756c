import { TextWriter } from '@rowkit/textfile';
import type { Format, OutputColumn } from './format.js';

/** CSV or TSV. For a spreadsheet: a byte order mark, CRLF, and `'` before each formula. */
export function delimitedFormat(
  columns: readonly OutputColumn[],
  { separator, header, excel }: { separator: string; header: boolean; excel: boolean },
): Format {
  const writer = new TextWriter(columns, {
    separator,
    header,
    bom: excel,
    escapeFormulas: excel,
    lineEnd: excel ? '\r\n' : '\n',
  });
  let pending = writer.formatHeader();
  return {
    add(rows) {
      let text = pending;
      pending = '';
      for (const values of rows) text += writer.formatRow(values);
      return text;
    },
    end: () => pending,
  };
}
