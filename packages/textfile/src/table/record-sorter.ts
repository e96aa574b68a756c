import type { Layout } from '../guess/layout.js';
import type { Settings } from '../options.js';
import type { Block } from '../parse/block.js';
import type { Sample } from '../parse/parse-sample.js';
import type { SetAsideReason } from '../text-file-warning.js';
import { footerStart, mayBeFooter } from './footer.js';
import { COMMENT, isRule, SUMMARY_LABEL } from './labels.js';
import { isOtherHeader, startsTable } from './second-table.js';
import { TableShape } from './table-shape.js';

/** What a record below the header is, if it is not a row. */
export type Verdict = SetAsideReason | 'blank' | 'filtered';

const MAX_FOOTER_RECORDS = 100;
const MAX_FOOTER_BYTES = 64 * 1024;
const HASH = 0x23;
const BOM_START = 0xef;

/** Tells a table's rows from whatever else lies below its header. */
export class RecordSorter {
  /** For each record of the latest block that is not a row, what it is. */
  verdicts: (Verdict | undefined)[] = [];

  private readonly header: string[];
  private readonly firstName: Buffer;
  private knownShape: TableShape | undefined;
  private isAtStart = true;
  private isPastTable = false;
  /** The first line of a row below a blank line. */
  private lineBelowGap = Infinity;
  /** Whether the record above the block was blank, and whether only titles have followed one. */
  private endedBlank = false;
  private endedInGap = false;

  constructor(
    private readonly sample: Sample,
    private readonly layout: Layout,
    private readonly options: Settings,
  ) {
    this.header = layout.header.map((name) => name.trim());
    this.firstName = Buffer.from(layout.header[0] ?? '');
  }

  /** Sorts a block, and returns how many records are settled; the rest depend on what follows. */
  sort(block: Block, isLast: boolean): number {
    const { filter, setAside = true } = this.options;
    const verdicts: (Verdict | undefined)[] = (this.verdicts = new Array<undefined>(block.length));
    for (let record = 0; record < block.length; record++) {
      if (filter && !filter(block.text(record))) verdicts[record] = 'filtered';
      else if (isBlank(block, record)) verdicts[record] = 'blank';
      else if (this.isPastTable) verdicts[record] = 'second-table';
    }
    if (!setAside || this.isPastTable) return block.length;
    const end = this.sortRows(block, isLast);
    const settled = isLast || this.isPastTable ? block.length : this.footerFrom(block, end);
    if (isLast && !this.isPastTable) this.markFooter(block, end);
    if (settled > 0) {
      this.endedInGap = this.isInGap(block, settled);
      this.endedBlank = verdicts[settled - 1] === 'blank';
      this.isAtStart = false;
    }
    return settled;
  }

  private get shape(): TableShape {
    return (this.knownShape ??= new TableShape(this.sample, this.layout));
  }

  /** Finds comments and headers. Returns the first record that it cannot judge yet. */
  private sortRows(block: Block, isLast: boolean): number {
    const { verdicts } = this;
    const width = this.layout.names.length;
    let isInGap = this.endedInGap;
    if (this.isAtStart && isRule(block.fields(0)) && this.header.length) {
      verdicts[0] ??= 'comment';
    }
    for (let record = 0; record < block.length; record++) {
      if (verdicts[record] !== undefined) {
        isInGap ||= verdicts[record] === 'blank';
        continue;
      }
      if (block.bytes[block.offsets[record]!] === HASH && this.isComment(block, record)) {
        verdicts[record] = 'comment';
      }
      if (width < 2) continue;
      const mayBeHeader = block.width(record) !== width || this.startsAsHeader(block, record);
      if (!isInGap && !mayBeHeader) continue;
      const cells = trimmed(block, record);
      if (this.isHeader(cells)) {
        this.markFooter(block, record);
        verdicts[record] = 'repeated-header';
        isInGap = false;
      }
      if (verdicts[record] !== undefined || block.isEmptyFrom(record, 1)) continue;
      if (isInGap && record + 1 === block.length && !isLast) return record;
      const next = isInGap && record + 1 < block.length ? trimmed(block, record + 1) : [];
      const isGapOrdinary = this.lineBelowGap < block.line(record);
      if (
        isOtherHeader(cells, this.header) ||
        startsTable(cells, next, this.shape, isGapOrdinary)
      ) {
        this.markSecondTable(block, record);
        break;
      }
      if (isInGap && !mayBeFooter(cells, this.shape)) {
        this.lineBelowGap = Math.min(this.lineBelowGap, block.line(record));
      }
      isInGap = false;
    }
    return block.length;
  }

  /** `#12,red` is a row, and so is `# of rooms,4` where the first column is text. */
  private isComment(block: Block, record: number): boolean {
    const { width, isTyped } = this.shape;
    const isProse = COMMENT.test(block.field(record, 0));
    if (width > 1 && block.width(record) === 1) return true;
    return isProse ? isTyped[0]! || block.width(record) !== width : false;
  }

  private startsAsHeader(block: Block, record: number): boolean {
    const { firstName } = this;
    const start = block.bounds[block.firsts[record]!]!;
    const length = block.bounds[block.firsts[record]! + 1]! - start;
    if (length !== firstName.length) return length > 3 && block.bytes[start] === BOM_START;
    for (let i = 0; i < length; i++) if (block.bytes[start + i] !== firstName[i]) return false;
    return this.header.length > 0 && (length > 0 || block.field(record, 1) === this.header[1]);
  }

  /** Files joined end to end repeat their header, and perhaps their byte-order mark. */
  private isHeader(cells: string[]): boolean {
    const { header } = this;
    const first = cells[0]!.replace(/^"(.*)"$/, '$1');
    if (header.length === 0 || (cells[0] !== header[0] && first !== header[0])) return false;
    const longer = cells.length > header.length ? cells : header;
    return longer.every((_, at) => at === 0 || (cells[at] ?? '') === (header[at] ?? ''));
  }

  /** The first of the records above `end` that would be a footer's, if the table ended there. */
  private footerFrom(block: Block, end: number): number {
    let from = end;
    let bytes = 0;
    for (let record = end - 1, count = 0; record >= 0; record--) {
      if (this.verdicts[record] === 'repeated-header') break;
      if (this.verdicts[record] !== undefined) continue;
      if (++count > MAX_FOOTER_RECORDS || bytes > MAX_FOOTER_BYTES) break;
      if (!mayBeFooter(trimmed(block, record), this.shape)) break;
      bytes += block.offsets[record + 1]! - block.offsets[record]!;
      from = record;
    }
    return from;
  }

  private markFooter(block: Block, end: number): void {
    let hasStarted = false;
    for (let record = this.footerFrom(block, end); record < end; record++) {
      if (this.verdicts[record] !== undefined) continue;
      const cells = trimmed(block, record);
      const isAfterBlank = record > 0 ? this.verdicts[record - 1] === 'blank' : this.endedBlank;
      const rest = SUMMARY_LABEL.test(cells.find(Boolean)!) ? 'totals' : 'footnote';
      this.verdicts[record] = hasStarted ? rest : footerStart(cells, this.shape, isAfterBlank);
      hasStarted = this.verdicts[record] !== undefined;
    }
  }

  /** Lines of one cell between the blank line and the header are that table's title. */
  private markSecondTable(block: Block, header: number): void {
    let start = header;
    for (let record = header - 1; record >= 0 && this.isInGap(block, record + 1); record--) {
      if (this.verdicts[record] === undefined) start = record;
    }
    this.markFooter(block, start);
    for (let record = start; record < block.length; record++) {
      const verdict = this.verdicts[record];
      if (verdict !== 'blank' && verdict !== 'filtered') this.verdicts[record] = 'second-table';
    }
    this.isPastTable = true;
  }

  /** Whether only lines of one cell stand between this record and a blank line above it. */
  private isInGap(block: Block, record: number): boolean {
    for (let above = record - 1; above >= 0; above--) {
      const verdict = this.verdicts[above];
      if (verdict === 'blank') return true;
      if (verdict === 'repeated-header' || (!verdict && !block.isEmptyFrom(above, 1))) return false;
    }
    return this.endedInGap;
  }
}

/** `"",,` is how a row of missing values is written, to tell it from a blank line. */
export function isBlank(block: Block, record: number): boolean {
  const first = block.firsts[record]!;
  const start = block.bounds[first]!;
  if (start < block.bounds[first + 1]! && block.bytes[start]! > 0x20) return false;
  if (!block.isEmptyFrom(record, 0)) return false;
  const lead = block.bytes[block.offsets[record]!];
  const isQuoted = start === block.offsets[record]! + 1 && lead !== 0x20;
  return !isQuoted || block.text(record).split(String.fromCharCode(lead!), 4).length > 3;
}

/** Cells without padding. Other white space counts as content, as it does for `isBlank`. */
function trimmed(block: Block, record: number): string[] {
  const cells = block.fields(record).map((cell) => cell.trim());
  return cells.some(Boolean) ? cells : ['-', ...cells.slice(1)];
}
