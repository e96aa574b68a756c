import type { ColumnType, DateOrder, DecimalMark, GuessedColumn } from '../column.js';
import type { TextFileWarning } from '../text-file-warning.js';
import { quoted } from '../warning-log.js';
import type { ColumnEvidence, Example, Tally } from './column-evidence.js';

/** A column's type and notation. `doubt` is set where two readings remain. */
export interface Decision extends Omit<GuessedColumn, 'name' | 'maxLength'> {
  readonly doubt?: Example & { readonly about: 'number' | 'date' | 'century' };
}

export interface DecisionRules {
  readonly separator: string;
  readonly mistake: number;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** Where cells disagree on a mark or an order, one side must outnumber the other this much. */
const MAJORITY = 10;
/** With fewer cells such as `A103` than this, they are slips in a number column. */
const CODE_SHARE = 0.05;

/** Decides each column from its own cells, and where those leave a doubt, from the other columns. */
export function decideColumns(
  columns: readonly ColumnEvidence[],
  heldTypes: readonly (ColumnType | undefined)[],
  rules: DecisionRules,
): Decision[] {
  const numeric = columns.filter((it) => isNumeric(it, rules.mistake));
  const dated = columns.filter((it) => isDated(it, rules.mistake));
  const marks = new Set(numeric.map(({ numbers }) => winner(numbers, '.', ',')));
  const orders = new Set(dated.map(({ dates }) => winner(dates, 'dmy', 'mdy')));
  const isContinental = rules.separator === ';' || dated.some((it) => it.hasDottedDates);
  const fileMark = onlyOne(marks) ?? (rules.separator === ',' ? '.' : undefined);

  return columns.map((evidence, column) => {
    const held = heldTypes[column];
    const { boolean, numbers, dates, twoNumbers, twoDates, shortYear } = evidence;
    let decision: Decision = { type: 'text', widenedAt: lineOfText(evidence) };
    if (held ? isNumberType(held) : isNumeric(evidence, rules.mistake)) {
      // 1.250 is a fraction unless something hints at thousands; 1,250 could always be either.
      const hintsAtThousands =
        isContinental || marks.has(',') || (evidence.hasBareInteger && evidence.hasPaddedFraction);
      const usual = twoNumbers?.text.includes('.') && !hintsAtThousands ? '.' : undefined;
      const own = rules.decimal ?? winner(numbers, '.', ',');
      const decimal = own ?? (isSplit(numbers) && twoNumbers ? undefined : (fileMark ?? usual));
      const tally = numbers[decimal ?? '.'];
      if (!decimal && twoNumbers)
        decision = { type: 'text', doubt: { ...twoNumbers, about: 'number' } };
      else if (held || passes(tally, rules.mistake)) decision = { ...widest(tally), decimal };
    } else if (held ? held.startsWith('date') : isDated(evidence, rules.mistake)) {
      const usual = evidence.hasDottedDates ? 'dmy' : onlyOne(orders);
      const own = rules.dateOrder ?? winner(dates, 'dmy', 'mdy');
      const dateOrder = own ?? (isSplit(dates) ? undefined : usual);
      const tally = dates[dateOrder === 'mdy' ? 'mdy' : 'dmy'];
      const isShown = evidence.hasYearLast || rules.dateOrder;
      if (!dateOrder && twoDates)
        decision = { type: 'text', doubt: { ...twoDates, about: 'date' } };
      else if (held || passes(tally, rules.mistake)) {
        decision = { ...widest(tally), dateOrder: isShown ? dateOrder : undefined };
      }
    } else if (passes(boolean, rules.mistake)) {
      decision = { type: 'boolean' };
    }
    if (
      shortYear &&
      evidence.values - evidence.shortYears <= Math.min(rules.mistake, evidence.shortYears - 1)
    ) {
      if (held !== 'text') decision = { type: 'text', doubt: { ...shortYear, about: 'century' } };
    }
    const widenedAt =
      !held && decision.widenedAt! > evidence.firstLine ? decision.widenedAt : undefined;
    return { ...decision, type: held ?? decision.type, widenedAt };
  });
}

export function doubtWarning(
  column: string,
  doubt: Decision['doubt'] & {},
  isHeld: boolean,
): TextFileWarning {
  const { text, line, about } = doubt;
  const [trouble, remedy] = {
    number: ['may have a decimal mark or a thousands mark', 'decimal option to "." or ","'],
    date: ['may have the day or the month first', 'dateOrder option to dmy or mdy'],
    century: ['has a year of two digits', 'dateOrder option to dmy, mdy or ymd'],
  }[about];
  const outcome = isHeld ? 'has values that cannot be read' : 'was kept as text';
  const message = `Column ${quoted(column)} ${outcome}: ${quoted(text)} on line ${line} ${trouble}. Set the ${remedy}.`;
  const code = about === 'number' ? 'ambiguous-number' : 'ambiguous-date';
  return { code, message, line, column, value: text };
}

function isNumberType(type: ColumnType): boolean {
  return type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal';
}

function passes({ fits, misses }: Tally, mistake: number): boolean {
  return misses <= mistake && fits > misses;
}

function isNumeric(evidence: ColumnEvidence, mistake: number): boolean {
  const { numbers, codeLine, spacedDigits, identifiers, values } = evidence;
  const areCodes =
    codeLine < Infinity || spacedDigits === values || identifiers >= CODE_SHARE * values;
  return !areCodes && Object.values(numbers).some((tally) => passes(tally, mistake));
}

function isDated({ dates }: ColumnEvidence, mistake: number): boolean {
  return Object.values(dates).some((tally) => passes(tally, mistake));
}

function winner<Key extends string>(tallies: Record<Key, Tally>, a: Key, b: Key): Key | undefined {
  const [forA, forB] = [tallies[a].exclusive, tallies[b].exclusive];
  if (forA > 0 && forA >= MAJORITY * forB) return a;
  return forB > 0 && forB >= MAJORITY * forA ? b : undefined;
}

function isSplit(tallies: Record<string, Tally>): boolean {
  return Object.values(tallies).every((tally) => tally.exclusive > 0);
}

function onlyOne<Item>(items: Set<Item | undefined>): Item | undefined {
  const known = [...items].filter((item) => item !== undefined);
  return known.length === 1 ? known[0] : undefined;
}

/** The narrowest type that holds every fitting cell, and the line that called for it. */
function widest({ needs }: Tally): Decision {
  const { integer, bigint, float, decimal = Infinity, date, datetime } = needs;
  // A float would round the big integers, and a bigint has no fraction.
  const exactAt = Math.min(decimal, bigint && float ? Math.max(bigint, float) : Infinity);
  if (exactAt < Infinity) return { type: 'decimal', widenedAt: exactAt };
  if (bigint) return { type: 'bigint', widenedAt: bigint };
  if (float) return { type: 'float', widenedAt: float };
  if (datetime) return { type: 'datetime', widenedAt: datetime };
  return { type: date ? 'date' : integer ? 'integer' : 'text' };
}

/** The line by which every other type had met a cell that it could not hold. */
function lineOfText({ boolean, numbers, dates }: ColumnEvidence): number | undefined {
  const tallies = [boolean, ...Object.values(numbers), ...Object.values(dates)];
  const line = Math.max(...tallies.map((tally) => tally.firstMiss));
  return line < Infinity ? line : undefined;
}
