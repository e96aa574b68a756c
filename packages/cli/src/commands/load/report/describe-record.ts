import { plural } from '../../../terminal/quantities.js';
import type { FileRecord } from '../ledger/format.js';

const SEPARATORS = new Map([
  [',', 'comma'],
  [';', 'semicolon'],
  ['\t', 'tab'],
  ['|', 'pipe'],
  [' ', 'space'],
]);
const DATE_ORDERS = new Map([
  ['dmy', 'day first'],
  ['mdy', 'month first'],
]);

/** How the file was read, less what goes without saying. */
export function describeLayout({ layout, columns }: FileRecord): string[] {
  const { encoding, separator, quote, header, skip, decimals, dateOrders } = layout;
  if (columns.length === 0) return ['empty'];
  return [
    encoding,
    SEPARATORS.get(separator) ?? `separator '${separator}'`,
    quote !== '"' && (quote === null ? 'no quoting' : `quote ${quote}`),
    skip > 0 && `${plural(skip, 'line')} skipped`,
    header ? 'header' : 'no header',
    decimals.includes(',') && 'decimal comma',
    ...dateOrders.map((order) => DATE_ORDERS.get(order)),
  ].filter((remark) => typeof remark === 'string');
}

export function describeColumns({ columns }: FileRecord): string[] {
  return columns.map(({ column, type }) => `${column} ${type ?? 'empty'}`);
}
