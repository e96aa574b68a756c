export const GAP = 2;
const NARROWEST_CUT = 12;

export interface ColumnSize {
  /** The width that shows everything. */
  full: number;
  /** The width of what must never be cut: part of a number or a date reads as another one. */
  uncut: number;
}

/**
 * The widths of the leading columns that fit in `room`. The widest give way first, and columns
 * are left out only when all are as narrow as they can be.
 */
export function fitColumns(sizes: readonly ColumnSize[], room: number): number[] {
  const widthsAt = (limit: number, count: number): number[] =>
    sizes.slice(0, count).map(({ full, uncut }) => Math.max(uncut, Math.min(full, limit)));
  const fits = (widths: number[]): boolean =>
    widths.reduce((sum, width) => sum + width + GAP, -GAP) <= room;

  const full = widthsAt(Infinity, sizes.length);
  if (fits(full)) return full;
  let count = 1;
  while (count < sizes.length && fits(widthsAt(NARROWEST_CUT, count + 1))) count++;
  let limit = room;
  while (limit > 1 && !fits(widthsAt(limit, count))) limit--;
  return widthsAt(limit, count);
}
