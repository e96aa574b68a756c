import { isDate } from './is-date.js';

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d{1,9})\d*)? ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

/**
 * One spelling for each moment, whose order as text is its order in time. A time with no offset
 * counts as UTC, so the machine's zone plays no part. Gives `undefined` for any other text.
 */
export function toInstant(value: unknown): string | undefined {
  const match = ISO.exec(isDate(value) ? value.toJSON() : String(value));
  if (!match) return undefined;
  const [, day, time = '00:00', seconds = ':00', fraction = '', hours, minutes = '00'] = match;
  let moment: string | undefined = `${day}T${time}${seconds}`;
  if (hours) moment = new Date(`${moment}${hours}:${minutes}`).toJSON()?.slice(0, 19);
  return moment && `${moment}.${fraction.padEnd(9, '0')}`;
}
