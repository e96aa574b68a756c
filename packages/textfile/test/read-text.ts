import { expect } from 'vitest';
import { TextFile } from '../src/index.js';

export function expectLinesToAddUp({ lines, data, header, blank, setAside, rejected }) {
  expect(data + header + blank + setAside + rejected).toBe(lines);
}

function readOnce(text, options) {
  const rejects = [];
  const file = new TextFile({ text }, { onReject: (reject) => rejects.push(reject), ...options });
  const rows = [...file.rows()];
  expectLinesToAddUp(file.report);
  return { rows, rejects, report: file.report, warnings: file.warnings, file };
}

/** Reads the rows, and checks that a small text gives the same with a block boundary everywhere. */
export function read(text, options = {}): any {
  const result = readOnce(text, options);
  for (const blockBytes of text.length < 2000 ? [1, 7] : []) {
    const { rows, rejects, report } = readOnce(text, { ...options, blockBytes });
    expect({ rows, rejects, report }).toEqual({
      rows: result.rows,
      rejects: result.rejects,
      report: result.report,
    });
  }
  return { ...result, values: result.rows.map(Object.values) };
}

/** Reads cells as the column `v` of a table with that separator. */
export function readColumn(cells, { separator = '\t', ...options }: any = {}) {
  const lines = cells.map((cell) => `x${separator}"${cell}"`);
  const text = [`k${separator}v`, ...lines].join('\n');
  const { rows, file, ...rest } = read(text, { separator, header: true, ...options });
  return { ...rest, ...file.guessColumns().columns[1], values: rows.map((row) => row.v) };
}

export const repeat = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('');

export const failure = (code, more = {}) => expect.objectContaining({ code, ...more });
