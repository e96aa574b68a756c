import { rounded } from '../../harness/timed.js';

export const [path, columnsJson] = process.argv.slice(2);
export const columns = JSON.parse(columnsJson);

/** What every reader must agree on: the rows, the sum of all numbers and the length of all text. */
export const tally = { rows: 0, sum: 0, characters: 0 };
export const summarize = () => ({ ...tally, sum: rounded(tally.sum) });

const cells = (wantNumbers, toTerm) =>
  columns
    .filter(({ isNumber }) => isNumber === wantNumbers)
    .map(({ name }) => `(${toTerm(`row[${JSON.stringify(name)}]`)} ?? 0)`)
    .join(' + ');

/** Reads every cell by its name, as code written for this file would. */
export const consumeRow = new Function(
  'tally',
  `return (row) => {
    tally.rows++;
    tally.sum += ${cells(true, (cell) => cell)};
    tally.characters += ${cells(false, (cell) => `${cell}?.length`)};
  }`,
)(tally);
