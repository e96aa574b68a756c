import type { GuessOptions } from '../options.js';
import type { Sample } from '../parse/parse-sample.js';
import { TextFileError } from '../text-file-error.js';
import { guessQuoting, type Splitting } from './guess-quoting.js';
import { hasStrongEvidence } from './has-strong-evidence.js';
import { countWhere } from './sample-row.js';
import { scoreCells } from './score-trial.js';
import { tryDialect, type Probe, type Trial } from './try-dialect.js';

const MAX_RECORDS = 150;
const MAX_TEXT_BYTES = 64 * 1024;

/** A tab is hardly ever inside a value; a pipe often joins a list in one. '' is a single column. */
const USUAL_SEPARATORS = new Map([
  [',', 1],
  [';', 1.1],
  ['\t', 1.25],
  ['|', 0.88],
  ['', 0.85],
]);
const RARE_SEPARATORS = ['||', '::', ...':#^~=!*$&¦§¬þ\x01\x1f\x1e\x1c'];

/** Reads the sample in each dialect that could be its own, and gives the most convincing reading. */
export function guessDialect(sample: Sample, options: GuessOptions): Trial {
  const lines = sample.bytes.toString('utf8', 0, MAX_TEXT_BYTES).split(/\r\n?|\n/);
  const comments = lines.findIndex((line) => line !== '' && !line.startsWith('#'));
  const maxRecords = MAX_RECORDS + Math.max(0, comments);
  const probe = { ...sample, maxRecords, text: lines.slice(0, maxRecords).join('\n') };

  const trials = tryAll(probe, listSplittings(probe, options.separator), options);
  const candidates = trials.filter(
    options.separator === undefined ? isCandidate : ({ width }) => width > 1,
  );
  const best = pickBest(candidates.length > 0 ? candidates : trials.slice(-1));
  return options.escape === undefined ? checkLateEscapes(probe, best) : best;
}

function listSplittings({ text }: Probe, forced: string | undefined): Splitting[] {
  const spaces: Splitting[] = [{ separator: ' ', trim: false }];
  if (/ {2}|^ | $/m.test(text)) spaces.unshift({ separator: ' ', trim: true });
  if (text.includes('  ')) spaces.unshift({ separator: '  ', trim: true });
  if (forced !== undefined) return forced === ' ' ? spaces : [{ separator: forced }];

  const lines = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'));
  const isWidespread = (separator: string): boolean =>
    text.includes(separator) &&
    countWhere(lines, (line) => line.includes(separator)) >
      lines.length * (lines[0]?.includes(separator) ? 0.3 : 0.6);
  return [
    ...[...USUAL_SEPARATORS.keys()].filter((separator) => text.includes(separator)),
    ...RARE_SEPARATORS.filter(isWidespread),
  ]
    .map((separator): Splitting => ({ separator }))
    .concat(spaces.filter(({ separator }) => isWidespread(separator)));
}

function tryAll(probe: Probe, splittings: Splitting[], options: GuessOptions): Trial[] {
  return splittings.flatMap((splitting) => {
    try {
      return [guessQuoting(probe, splitting, options)];
    } catch (error) {
      // A long text may hold any number of spaces; so many commas are a table that is too wide.
      const isTooWide = error instanceof TextFileError && error.code === 'too-many-columns';
      const isInsideValues = !USUAL_SEPARATORS.has(splitting.separator);
      if (isTooWide && isInsideValues && options.separator === undefined) return [];
      throw error;
    }
  });
}

function isCandidate(trial: Trial): boolean {
  const { separator } = trial.dialect;
  if (!USUAL_SEPARATORS.has(separator)) return hasStrongEvidence(trial);
  return separator === '' || trial.width > 1;
}

function pickBest(trials: Trial[]): Trial {
  if (trials.length === 1) return trials[0]!;
  const isUsual = ({ dialect }: Trial): boolean => USUAL_SEPARATORS.has(dialect.separator);
  const flawless = trials.filter((trial) => trial.width > 1 && trial.regularity === 1);
  const rareWeight = flawless.some(isUsual) ? 0.68 : 0.8;
  const rare = trials.filter((trial) => !isUsual(trial)).map(({ dialect }) => dialect.separator);
  const scores = trials.map((trial) => {
    const { separator } = trial.dialect;
    // Two of a character are better evidence than one.
    const weight =
      USUAL_SEPARATORS.get(separator) ??
      rareWeight + (separator === '||' ? 0.25 : 0.05) * (separator.length - 1);
    const rivals = rare.filter(
      (rival) => rival[0] !== separator[0] && (rival !== ' ' || separator === ''),
    );
    return weight * scoreShape(trial, flawless.length > 0) * scoreCells(trial, rivals);
  });
  return trials[scores.indexOf(Math.max(...scores))]!;
}

function scoreShape(trial: Trial, someSplitEveryRow: boolean): number {
  const { voters, width, regularity, dialect } = trial;
  // The name of a single column seldom has a comma in it.
  if (width === 1)
    return /[,;\t]/.test(voters[0]?.cells[0] ?? '') && trial.quotedFields === 0 ? 0.85 : 1;
  // A character that only ever ends lines separates nothing.
  if (voters.every((row) => row.extent < 2)) return regularity * 0.5;
  if (voters[0]!.width > 1) return regularity;
  // The first line is not split: a title, unless this is a single column under its name.
  const first = voters.find((row) => row.width > 1)!;
  const hasHeader = !first.hasValues && (!dialect.trim || voters.at(-1)!.hasValues);
  if ((first.followsBlank || hasHeader) && !someSplitEveryRow) return regularity * 0.95;
  return regularity * (dialect.trim && !first.hasValues ? 0.5 : 0.65);
}

/** The first escaped quote may be further down than the trials went. */
function checkLateEscapes(probe: Probe, trial: Trial): Trial {
  const { dialect } = trial;
  if (dialect.escape !== 'doubled' || !probe.bytes.includes(`\\${dialect.quote}`)) return trial;
  const whole = { ...probe, maxRecords: Infinity };
  const escaped = tryDialect(whole, { ...dialect, escape: 'backslash' });
  return escaped.flaws < tryDialect(whole, dialect).flaws ? escaped : trial;
}
