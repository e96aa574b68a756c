import { isValue } from './cell-kind.js';
import { kindNamedBy } from './label-words.js';
import { countWhere, type SampleRow } from './sample-row.js';
import type { Trial } from './try-dialect.js';

/**
 * Whether a character that mostly occurs inside values, such as a space or a colon, splits the
 * sample so evenly that it may be the separator.
 */
export function hasStrongEvidence(trial: Trial): boolean {
  const { voters, width, dialect } = trial;
  const table = voters.filter((row) => row.width === width);
  const [first, ...body] = table;
  if (!first || table.every((row) => row.filled < 2)) return false;
  const valueColumns = countWhere(first.cells, (_, column) => holdsValues(body, column));
  const isQuoted = trial.flaws === 0 && trial.quotedFields >= table.length;
  if (body.length === 0) {
    return voters.length === 1 && (isQuoted || (width > 2 && first.kinds.every(isValue)));
  }

  const hasHeader = !first.hasValues && valueColumns > 0;
  if (trial.regularity < (hasHeader ? 0.8 : 0.93)) return false;
  // A line above that is not split is more likely the name of a single column than a title.
  const isUnderShortHeader = voters[0]!.width === width - 1 && width > 2;
  const mayHaveTitle =
    (hasHeader &&
      (first.followsBlank ||
        (valueColumns >= width / 3 && first.cells.some(kindNamedBy)) ||
        valueColumns >= width / 2)) ||
    isQuoted ||
    valueColumns > (isUnderShortHeader ? width / 2 : Math.max(2, width - 1));
  if (first !== voters[0] && !mayHaveTitle) return false;

  if (isQuoted || dialect.separator === '  ') return true;
  if (dialect.separator !== ' ') return width > 2 || hasHeader || body.length > 1;
  // Words have spaces between them too: `Ann Lee`, `5 kg`.

  const isConstant = (column: number): boolean =>
    body.length > 1 && body.every((row) => row.cells[column] === body[0]!.cells[column]);
  if (valueColumns === 0) {
    const hasVariety =
      width > 2 &&
      body.length > 3 &&
      !first.cells.some((cell, column) => isConstant(column) && cell === body[0]!.cells[column]);
    return trial.regularity === 1 && (hasVariety || (trial.quotedFields > 0 && trial.flaws === 0));
  }
  return width > 2 || valueColumns === 2 || !(isConstant(0) || isConstant(1));
}

function holdsValues(body: SampleRow[], column: number): boolean {
  const kinds = body.slice(0, 20).map((row) => row.kinds[column]);
  return countWhere(kinds, isValue) > 3 * countWhere(kinds, (kind) => kind === 'text');
}
