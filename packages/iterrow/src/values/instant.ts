import { isDate } from './kinds.js';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:]{5,8})(?:\.(\d+))? ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

export const toText = (value: unknown): string => String(isDate(value) ? value.toJSON() : value);

/**
 * One spelling for each moment, whose order as text is its order in time. A time with no offset
 * counts as UTC, so the machine's zone plays no part. Gives `undefined` for any other text.
 */
export function toInstant(value: unknown): string | undefined {
  const [, day, time = '00:00', fraction = '', hours = '+00', minutes = '00'] =
    ISO.exec(toText(value)) ?? [];
  const moment = day && new Date(`${day}T${time}${hours}:${minutes}`).toJSON();
  return moment ? moment.slice(0, 20) + fraction.padEnd(9, '0') : undefined;
}
