import type { DecimalMark } from '../column.js';

export type NumberType = 'integer' | 'bigint' | 'float' | 'decimal';

export interface ParsedNumber {
  /** As JavaScript writes it: no thousands marks, no plus, a point before the fraction. */
  readonly digits: string;
  /** The narrowest type that holds it. */
  readonly type: NumberType;
}

const MAX_LENGTH = 1000;
const SYNTAX = { '.': syntax('\\.', ','), ',': syntax(',', '\\.') };
const LEADING_ZERO = /^[-+]?0\d[\d.,]*$/;
const PHONE = /^\+\d[\d ]{6,20}$/;
const LETTER_CODE = /^\d+E\d+$/;
const IP_ADDRESS = /^(?:(?:1\d\d|2[0-4]\d|25[0-5]|\d\d?)(?:\.|$)){4}$/;

/** Groups: the sign, the whole part, its thousands mark, the fraction and the exponent. */
function syntax(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}([${thousands}'’ \\u00a0\\u202f\\u2009])\\d{3}(?:\\3\\d{3})*`;
  const indian = thousands === ',' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  return new RegExp(
    `^([-+−]?)(\\d*|${grouped}${indian})(?:${decimal}(\\d*))?([eE][-+]?\\d{1,3})?$`,
  );
}

/** Whether the text has digits that a number would lose or misstate: `007`, `+4930123456`. */
export function isCode(text: string): boolean {
  return LEADING_ZERO.test(text) || PHONE.test(text);
}

/** Whether the text is a number only by accident, as `192.168.100.200` is. */
export function isAddress(text: string): boolean {
  return IP_ADDRESS.test(text);
}

/** Whether the text is like `10E3`: a number among fractions, and a name anywhere else. */
export function isLetterCode(text: string): boolean {
  return LETTER_CODE.test(text);
}

/** Reads trimmed text as a number with the given decimal mark, and any thousands marks. */
export function parseNumber(text: string, mark: DecimalMark): ParsedNumber | undefined {
  const match = text.length > MAX_LENGTH ? null : SYNTAX[mark].exec(text);
  if (!match) return undefined;
  const [, sign, written = '', , fraction, exponent = ''] = match;
  if (!written && !fraction) return undefined;
  const whole = written.replace(/^0+|\D/g, '') || '0';
  const digits = `${sign && sign !== '+' ? '-' : ''}${whole}${fraction ? `.${fraction}` : ''}${exponent}`;
  if (fraction === undefined && !exponent) return { digits, type: wholeType(digits) };
  if (!exponent && digits.length <= 17) return { digits, type: 'float' };
  const significant = countSignificant(whole + (fraction ?? ''), whole.length);
  const value = Number(digits);
  const isInRange = Number.isFinite(value) && (value !== 0 || !/[1-9]/.test(whole + fraction));
  if (exponent) return isInRange ? { digits, type: 'float' } : undefined;
  return { digits, type: significant > 17 || !isInRange ? 'decimal' : 'float' };
}

function wholeType(digits: string): NumberType {
  if (Number.isSafeInteger(Number(digits))) return 'integer';
  const value = BigInt(digits);
  return BigInt.asIntN(64, value) === value ? 'bigint' : 'decimal';
}

/** Zeros that lead, or that end the fraction, say nothing about the value. */
function countSignificant(digits: string, wholeLength: number): number {
  let start = 0;
  let end = digits.length;
  while (end > wholeLength && digits[end - 1] === '0') end--;
  while (start < end && digits[start] === '0') start++;
  return end - start;
}
