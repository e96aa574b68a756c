import { type Block, Flag } from './block.js';
import type { Dialect } from './dialect.js';
import { MAX_COLUMNS, MAX_RECORD_BYTES, recordTooLarge, tooManyColumns } from './limits.js';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const BACKSLASH = 0x5c;

/** The bytes so far do not settle it. */
export const INCOMPLETE = -1;
const UNCLOSED = -2;

/**
 * Cuts one record into fields, for any dialect and any damage. It keeps nothing between records
 * and decides nothing on bytes that have not come, so chunk boundaries cannot change a result.
 */
export class RecordScanner {
  /** Where the text ends in the block's bytes. */
  end = 0;
  /** Whether the file ends there too. */
  isFinal = false;
  /** Where the next field with escapes is written out plain: past `end`. */
  spare = 0;
  /** How many fields the last record had in quotes, and how many escapes. */
  quotedFields = 0;
  escapes = 0;

  private readonly separator: Buffer;
  private readonly quote: number;
  private flags = 0;
  private lineEnds = 0;

  /** `width` is the number of fields expected, or 0; it helps to tell where a quote went wrong. */
  constructor(
    private readonly block: Block,
    readonly dialect: Dialect,
    private readonly width: number,
  ) {
    this.separator = Buffer.from(dialect.separator);
    this.quote = dialect.quote?.charCodeAt(0) ?? -1;
  }

  /** Adds the next record to the block, or returns false if it has not all come. */
  scan(): boolean {
    const { block, width, spare } = this;
    const record = block.length;
    const start = block.offsets[record]!;
    block.reserve(record + 1, 0);
    let stop = this.cut(start, this.end);
    if (stop === INCOMPLETE) {
      if (this.end - start <= MAX_RECORD_BYTES + 1) return false;
      // So far from its quote, a field is taken as unclosed if the next line is a record.
      const lineEnd = this.lineEnd(start);
      if (!this.looksLikeRecords(start, this.lineEnd(this.nextLine(lineEnd)))) {
        throw recordTooLarge(block.line(record));
      }
      this.spare = spare;
      stop = this.cut(start, lineEnd);
    } else if (this.lineEnds > 0 && this.looksLikeRecords(start, stop)) {
      // Two stray quotes can pair up and swallow the lines between them.
      const isSound = block.width(record) >= width && block.isEmptyFrom(record, width);
      if (!isSound || this.flags !== 0 || stop - start > MAX_RECORD_BYTES) {
        this.spare = spare;
        stop = this.cut(start, this.lineEnd(start));
      } else if (width + this.lineEnds > 3) {
        this.flags |= Flag.SwallowedLines;
      }
    }
    if (stop - start > MAX_RECORD_BYTES) throw recordTooLarge(block.line(record));
    block.flags[record] = this.flags;
    block.offsets[record + 1] = this.nextLine(stop);
    block.lines[record + 1] = block.lines[record]! + 1 + this.lineEnds;
    block.length++;
    return true;
  }

  /** Notes the record's fields and returns where its line end is. Quotes must close by `reach`. */
  private cut(start: number, reach: number): number {
    const { block, end, separator } = this;
    const { bytes } = block;
    const { trim } = this.dialect;
    const first = block.firsts[block.length]!;
    this.flags = this.lineEnds = this.quotedFields = this.escapes = 0;
    for (let at = first, i = start; ; at += 2, i += separator.length) {
      if (at - first >= 2 * MAX_COLUMNS) throw tooManyColumns(block.line(block.length));
      block.reserve(0, at + 2);
      if (trim) i = this.skipSpaces(i);
      const close = i < end && bytes[i] === this.quote ? this.closingQuote(i, reach) : UNCLOSED;
      if (close === INCOMPLETE) return INCOMPLETE;
      if (close === UNCLOSED) {
        const stop = this.unquotedEnd(i);
        let last = stop;
        while (trim && last > i && bytes[last - 1] === SPACE) last--;
        this.setField(at, i, last, false);
        i = stop;
      } else {
        this.quotedFields++;
        this.setField(at, i + 1, close, true);
        i = this.fieldEndAfter(close);
      }
      if (trim && separator[0] === SPACE && this.isLineEnd(this.skipSpaces(i))) {
        i = this.skipSpaces(i);
      }
      if (!this.isLineEnd(i)) continue;
      block.firsts[block.length + 1] = at + 2;
      // A CR at the very end may be half of a CRLF.
      return !this.isFinal && i + (bytes[i] === CR ? 1 : 0) >= end ? INCOMPLETE : i;
    }
  }

  private unquotedEnd(start: number): number {
    const { bytes } = this.block;
    const { end } = this;
    const lead = this.separator[0] ?? -1;
    const escape = this.dialect.escape === 'backslash' ? BACKSLASH : -1;
    for (let i = start; i < end; i++) {
      const byte = bytes[i];
      if (byte === LF || byte === CR || (byte === lead && this.isSeparator(i))) return i;
      if (byte === escape && this.isEscape(i, end, false)) i++;
    }
    return end;
  }

  /** Finds the quote that closes the one at `open`. */
  private closingQuote(open: number, reach: number): number {
    const { bytes } = this.block;
    const { quote, end } = this;
    let lineEnds = 0;
    let hasStray = false;
    let i = open + 1;
    for (; i < reach; i++) {
      const byte = bytes[i];
      if (byte === LF || byte === CR) {
        if (hasStray) break;
        if (byte === CR || bytes[i - 1] !== CR) lineEnds++;
      } else if (byte !== quote && byte !== BACKSLASH) {
        continue;
      } else if (this.isEscape(i, end, true)) {
        // In `"a 12" or 14"",` the writer escapes nothing, so the second quote closes.
        if (!hasStray || byte !== quote || this.fieldEndAfter(i + 1) < 0) i++;
      } else if (byte === quote) {
        if (this.fieldEndAfter(i) >= 0) {
          this.lineEnds += lineEnds;
          if (hasStray && this.dialect.escape !== 'none') this.flags |= Flag.StrayQuote;
          return i;
        }
        // This one opens a later field, or sits on a later line: ours was never closed.
        if (lineEnds > 0 || this.opensField(i, open, hasStray)) {
          if (!this.isFinal && this.lineEnd(i) === end) return INCOMPLETE;
          break;
        }
        hasStray = true;
      }
    }
    if (i >= end && !this.isFinal) return INCOMPLETE;
    this.flags |= Flag.UnclosedQuote;
    return UNCLOSED;
  }

  /** Whether the quote at `i` follows a separator. `"a, "b" c"` shows that a space may not do. */
  private opensField(i: number, open: number, hasStray: boolean): boolean {
    const { bytes } = this.block;
    while (this.dialect.trim && hasStray && bytes[i - 1] === SPACE) i--;
    const before = i - this.separator.length;
    return before > open && this.isSeparator(before);
  }

  /** Where the field ends if the quote at `close` closes it; otherwise -1. */
  private fieldEndAfter(close: number): number {
    if (this.isSeparator(close + 1)) return close + 1;
    const i = this.skipSpaces(close + 1);
    return this.isLineEnd(i) || this.isSeparator(i) ? i : -1;
  }

  /** Whether the byte at `i` only serves to make the next one literal. */
  private isEscape(i: number, end: number, isQuoted: boolean): boolean {
    const { bytes } = this.block;
    const { escape } = this.dialect;
    if (i + 1 >= end || escape === 'none') return false;
    const next = bytes[i + 1];
    if (bytes[i] === this.quote) return isQuoted && next === this.quote;
    if (bytes[i] !== BACKSLASH || escape !== 'backslash') return false;
    return next === this.quote || next === BACKSLASH || next === this.separator[0];
  }

  private setField(at: number, start: number, end: number, isQuoted: boolean): void {
    const { bytes, bounds } = this.block;
    let i = isQuoted || this.dialect.escape === 'backslash' ? start : end;
    while (i < end && bytes[i] !== this.quote && bytes[i] !== BACKSLASH) i++;
    if (i === end) {
      bounds[at] = start;
      bounds[at + 1] = end;
      return;
    }
    let to = (bounds[at] = this.spare);
    for (i = start; i < end; i++) {
      const byte = bytes[i];
      if ((byte === this.quote || byte === BACKSLASH) && this.isEscape(i, end, isQuoted)) {
        this.escapes++;
        i++;
      }
      bytes[to++] = bytes[i]!;
    }
    bounds[at + 1] = this.spare = to;
  }

  /** Whether there are several lines up to `stop`, each with the expected number of fields. */
  private looksLikeRecords(start: number, stop: number): boolean {
    const { width } = this;
    // The first may have more, where the separators were meant to be inside the quotes.
    if (width < 2 || this.lineEnd(start) >= stop || this.countFields(start) < width) return false;
    while ((start = this.nextLine(this.lineEnd(start))) < stop) {
      if (!this.isLineEnd(start) && this.countFields(start) !== width) return false;
    }
    return true;
  }

  /** Counts a line's fields with no regard for quotes, leaving out empty ones past the width. */
  private countFields(start: number): number {
    let count = 1;
    for (let i = this.unquotedEnd(start), fields = 2; !this.isLineEnd(i); fields++) {
      start = i + this.separator.length;
      if (this.dialect.trim) start = this.skipSpaces(start);
      i = this.unquotedEnd(start);
      if (i > start || fields <= this.width) count = fields;
    }
    return count;
  }

  private isSeparator(i: number): boolean {
    const { separator } = this;
    if (separator.length === 0 || i + separator.length > this.end) return false;
    for (let k = 0; k < separator.length; k++) {
      if (this.block.bytes[i + k] !== separator[k]) return false;
    }
    return true;
  }

  private skipSpaces(i: number): number {
    while (i < this.end && this.block.bytes[i] === SPACE) i++;
    return i;
  }

  private isLineEnd(i: number): boolean {
    return i >= this.end || this.block.bytes[i] === LF || this.block.bytes[i] === CR;
  }

  private lineEnd(i: number): number {
    while (!this.isLineEnd(i)) i++;
    return i;
  }

  private nextLine(lineEnd: number): number {
    const { bytes } = this.block;
    const isPair = bytes[lineEnd] === CR && bytes[lineEnd + 1] === LF;
    return Math.min(lineEnd + (isPair ? 2 : 1), this.end);
  }
}
