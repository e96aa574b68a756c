import type { Block } from '../parse/block.js';

/**
 * Whether a record holds only spaces and separators. Spaces in quotes are content, and `"",,` is
 * how a row of missing values is written; `"","",""` is a blank row with every field quoted.
 */
export function isBlank(block: Block, record: number, quote: string | null): boolean {
  const first = block.firsts[record]!;
  const start = block.bounds[first]!;
  if (start < block.bounds[first + 1]! && block.bytes[start]! > 0x20) return false;
  if (!block.isEmptyFrom(record, 0)) return false;
  if (quote === null || block.offsets[record + 1]! - block.offsets[record]! < 2) return true;
  const pieces = block.text(record).split(quote);
  if (pieces.length === 3 && pieces[0] === '') return false;
  return pieces.every((piece, at) => at % 2 === 0 || piece === '');
}
