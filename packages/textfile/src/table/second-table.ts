import { PLACEHOLDER } from './labels.js';
import { isText, isValue, type TableShape } from './table-shape.js';

/** Whether a record has most of the header's names, though it is not the header. */
export function isOtherHeader(cells: string[], header: readonly string[]): boolean {
  const names = new Set(header.filter(isText));
  const shared = new Set(cells.filter((cell) => names.has(cell))).size;
  return shared >= 2 && 2 * shared > Math.max(names.size, filledWidth(cells));
}

/**
 * Whether a record below a blank line is the header of another table, given the record after it.
 * `isGapOrdinary` says that rows went on below an earlier blank line.
 */
export function startsTable(
  cells: string[],
  next: string[],
  shape: TableShape,
  isGapOrdinary: boolean,
): boolean {
  const names = cells.filter(Boolean);
  if (names.length < 2 || !isText(names[0]!) || !next.some(Boolean)) return false;
  if (names.some((name) => PLACEHOLDER.test(name))) return false;
  const isAllText = names.every(isText);
  const isOtherWidth = filledWidth(cells) > shape.width || cells.length < shape.width;
  if (isOtherWidth && next.length === cells.length && shape.isRegular) {
    return isAllText || (cells.length > shape.width && filledWidth(next) > shape.width);
  }
  if (!isAllText || !cells.some((cell, column) => cell && isValue(next[column] ?? '')))
    return false;
  if (shape.firstRows.some((row) => row.some((cell, column) => cell && cell === cells[column]))) {
    return false;
  }
  const isNextUnlike = next.some((cell, column) =>
    shape.isTyped[column]
      ? isText(cell) || (cell === '' && shape.isFilled[column] && !cells[column])
      : isValue(cell) && !shape.firstRows.some((row) => isValue(row[column] ?? '')),
  );
  if (!shape.clashesWith(cells)) return isNextUnlike && !isGapOrdinary && !shape.isSpaced;
  return isNextUnlike || !(isGapOrdinary || shape.isSpaced);
}

function filledWidth(cells: string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}
