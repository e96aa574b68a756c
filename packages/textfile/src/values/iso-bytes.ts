import { isInCalendar } from './parse-date.js';

const [SPACE, DASH, POINT, COLON, T, Z] = [0x20, 0x2d, 0x2e, 0x3a, 0x54, 0x5a];

/** Whether the bytes are a real date, as `YYYY-MM-DD`. */
export function isIsoDate(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start !== 10 || bytes[start + 4] !== DASH || bytes[start + 7] !== DASH) return false;
  const century = pair(bytes, start);
  const year = pair(bytes, start + 2);
  const month = pair(bytes, start + 5);
  const day = pair(bytes, start + 8);
  return century < 100 && year < 100 && isInCalendar(100 * century + year, month, day);
}

/** Whether the bytes are such a date, a `T` or a space, `HH:MM:SS`, any fraction, and any `Z`. */
export function isIsoDateTime(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start < 19 || !isIsoDate(bytes, start, start + 10)) return false;
  if (bytes[start + 10] !== T && bytes[start + 10] !== SPACE) return false;
  if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return false;
  if (pair(bytes, start + 11) > 23 || pair(bytes, start + 14) > 59) return false;
  if (pair(bytes, start + 17) > 59) return false;
  if (bytes[end - 1] === Z) end--;
  if (end - start === 19) return true;
  if (bytes[start + 19] !== POINT || end - start === 20 || end - start > 32) return false;
  for (let i = start + 20; i < end; i++) if ((bytes[i]! ^ 0x30) > 9) return false;
  return true;
}

/** The value of two digits, or 100 if they are not digits. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]! ^ 0x30;
  const ones = bytes[at + 1]! ^ 0x30;
  return tens > 9 || ones > 9 ? 100 : 10 * tens + ones;
}
