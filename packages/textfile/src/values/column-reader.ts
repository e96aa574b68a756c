import type { BatchColumn, Value } from '../column.js';
import { type Cells, cellText } from '../table/cells.js';
import { type ColumnFormat, misfitValue, parseCell } from './parse-cell.js';

/** Turns one column of some rows into values, and names each row whose cell does not fit. */
export type ColumnReader = (cells: Cells, onMisfit: (row: number) => void) => BatchColumn['values'];

export function columnReader(format: ColumnFormat, column: number): ColumnReader {
  return (cells, onMisfit) => {
    const values: Value[] = [];
    for (let row = 0; row < cells.length; row++) {
      const text = cellText(cells, row, column);
      const value = format.type === 'text' ? text || null : parseCell(text, format);
      if (value === undefined) onMisfit(row);
      values.push(value === undefined ? misfitValue(text, format) : value);
    }
    return values;
  };
}
