import { isValue } from './cell-kind.js';
import { compareKinds, judgeHeader } from './judge-header.js';
import { kindNamedBy } from './label-words.js';
import { countWhere, usualWidth, type SampleRow } from './sample-row.js';
import { TableBody } from './table-body.js';
import { isGroupRow } from './two-row-header.js';

const MAX_PREAMBLE_ROWS = 100;

/** The index of the table's first row, header or data, below any comments and titles. */
export function findTableStart(rows: SampleRow[]): number {
  const width = usualWidth(rows);
  const first = skipComments(rows, width);
  const above: SampleRow[] = [];
  for (let index = first; index < Math.min(rows.length, first + MAX_PREAMBLE_ROWS); index++) {
    const row = rows[index]!;
    if (index > first && row.startsWithHash && row.width !== width) continue;
    if (above.length > 0 && isHeaderBelow(above, rows, index)) {
      return isGroupRow(rows[index - 1]!, row) ? index - 1 : index;
    }
    above.push(row);
    if (isTable(above)) break;
  }
  return skipTitles(rows, first, width);
}

function skipComments(rows: SampleRow[], width: number): number {
  const isComment = (row: SampleRow): boolean =>
    row.startsWithHash &&
    (width > 1 ? row.width !== width || row.filled < 2 : /^#+(\s|$)/.test(row.cells[0]!));
  const hashes = rows.findIndex((row) => !row.startsWithHash);
  // Rows of data may start with # too, as colours and ticket numbers do.
  if (hashes < 0 || width === 1)
    return Math.max(
      0,
      rows.findIndex((row) => !isComment(row)),
    );
  const last = rows[hashes - 1];
  const next = rows[hashes]!;
  if (!last || isComment(last) || next.followsBlank) return hashes;

  const verdict = judgeHeader(next, new TableBody(rows, hashes + 1));
  if (verdict === 'evident') return hashes;
  const isSentence = /^#+\s/.test(last.cells[0]!);
  if (!isSentence && last.hasValues) return rows.findIndex((row) => !isComment(row));
  const isHeader = !last.hasValues && (!isSentence || verdict === 'data' || width > 2);
  return isHeader ? hashes - 1 : hashes;
}

/** Whether `rows[index]` is a header, and the rows above it are too unlike it to be its table. */
function isHeaderBelow(above: SampleRow[], rows: SampleRow[], index: number): boolean {
  const row = rows[index]!;
  const isNarrower = (other: SampleRow): boolean =>
    other.filled < row.filled && (other.filled <= row.filled / 2 || other.extent < row.extent);
  const areNarrower = above.every(isNarrower);
  if (!areNarrower && above.length > (row.followsBlank ? 20 : 2)) return false;
  const body = new TableBody(rows, index + 1);
  if (row.width < body.width - 1 || (row.filled < 2 && body.width > 1)) return false;
  const verdict = judgeHeader(row, body);
  if (verdict === 'data') return false;

  if (areNarrower) {
    const areTitles = above.every((other) => other.extent === 1 || other.cells[0]!.endsWith(':'));
    return verdict === 'evident' || areTitles || row.followsBlank || isGroupRow(above.at(-1)!, row);
  }
  // What is as wide as the table could be its header, so the case for this row must be better.
  const isNamed = row.cells.some(kindNamedBy);
  if (verdict !== 'evident' && !isNamed) return false;
  const couldBeHeader = (other: SampleRow): boolean =>
    !isNarrower(other) &&
    other.width === row.width &&
    !other.hasValues &&
    !other.cells[0]!.endsWith(':');
  const rivals = above.filter(couldBeHeader);
  const isClear = verdict === 'evident' && (isNamed || compareKinds(row, body).names.length > 1);
  if (row.followsBlank && !rows[index + 1]?.followsBlank) {
    return (
      rivals.length === 0 ||
      (above.length === 1 && (isClear || isNamed) && !rivals[0]!.cells.some(kindNamedBy))
    );
  }
  return (
    isClear &&
    above.every((other) => isNarrower(other) || other.width > body.width) &&
    row.width === body.width
  );
}

/** Whether the last of these rows are a table of their own, not a list of settings. */
function isTable(rows: SampleRow[]): boolean {
  const [before, last] = rows.slice(-2);
  if (!before || !last || last.followsBlank || last.filled < 2 || before.filled < 2) return false;
  const isColumnOfValues = (column: number): boolean =>
    isValue(last.kinds[column]) && last.kinds[column] === before.kinds[column];
  if (isColumnOfValues(0)) return true;
  if (last.cells[0]!.endsWith(':')) return false;
  const header = rows.findLast((row) => row.followsBlank) ?? rows[0]!;
  if (header.hasValues || header.extent < last.extent || header.filled < last.filled) return false;
  const hasNames = countWhere(header.cells, (cell) => kindNamedBy(cell) !== undefined) > 1;
  return hasNames || (last.filled > 2 ? last.hasValues : isColumnOfValues(1) && rows.length > 3);
}

/** Above a table with no header, only a lone cell that is unsplit or set apart is a title. */
function skipTitles(rows: SampleRow[], first: number, width: number): number {
  if (width === 1) return first;
  const start = rows.findIndex((row, index) => index >= first && row.extent > 1);
  if (start <= first) return first;
  const last = rows[start - 1]!;
  if (rows[start]!.followsBlank) return start;
  if (last.width > 1) {
    const apart = rows.findLastIndex((row, index) => index < start && row.followsBlank);
    return Math.max(first, apart);
  }
  const isShortHeader =
    width === 2 && start === first + 1 && !last.hasValues && !last.cells[0]!.includes(' ');
  return isShortHeader ? first : start;
}
