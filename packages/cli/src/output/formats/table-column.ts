import { escapeControls } from '../../terminal/escape-controls.js';
import { textWidth } from '../../terminal/text-width.js';
import type { ColumnSize } from './fit-columns.js';
import type { OutputColumn } from './format.js';
import { valueText } from './value-text.js';

const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/;
const DATE = /^\d{4}-\d\d-\d\d(?:[T ][\d:.+Z-]{5,24})?$/;
// Past this, a value is not padded for: one long text must not widen every line.
const WIDEST_PADDED = 500;
const LONGEST_MEASURED = 4 * WIDEST_PADDED;

/** One column of a table, which grows to hold the values that it is shown. */
export class TableColumn implements ColumnSize {
  readonly title: string;
  readonly style: OutputColumn['style'];
  private hasText = false;
  private widest = 0;
  private widestUncut = 0;
  private wholeDigits = 0;
  private fractionDigits = 0;

  constructor({ name, style }: OutputColumn) {
    this.title = escapeControls(name);
    this.style = style;
  }

  get isNumeric(): boolean {
    return !this.hasText && this.wholeDigits > 0;
  }

  get uncut(): number {
    return this.isNumeric ? this.wholeDigits + this.fractionDigits : this.widestUncut;
  }

  get full(): number {
    return Math.max(
      1,
      this.uncut,
      Math.min(WIDEST_PADDED, Math.max(this.widest, textWidth(this.title))),
    );
  }

  measure(value: unknown): void {
    const text = escapeControls(valueText(value).slice(0, LONGEST_MEASURED));
    if (text === '') return;
    const width = textWidth(text);
    const isNumber = width <= 40 && NUMBER.test(text);
    this.widest = Math.max(this.widest, width);
    if (isNumber || DATE.test(text)) this.widestUncut = Math.max(this.widestUncut, width);
    if (isNumber) {
      const fraction = fractionLength(text);
      this.wholeDigits = Math.max(this.wholeDigits, width - fraction);
      this.fractionDigits = Math.max(this.fractionDigits, fraction);
    } else {
      this.hasText = true;
    }
  }

  /** A value's escaped text; numbers are padded so that their decimal points line up. */
  textOf(value: unknown, willBeCut: boolean): string {
    const text = escapeControls(
      valueText(value).slice(0, willBeCut ? LONGEST_MEASURED : undefined),
    );
    return this.isNumeric ? text + ' '.repeat(this.fractionDigits - fractionLength(text)) : text;
  }
}

function fractionLength(number: string): number {
  const point = number.indexOf('.');
  return point < 0 ? 0 : number.length - point;
}
