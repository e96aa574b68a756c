import { valueText } from '../../output/formats/value-text.js';
import type { Counted } from './hist-request.js';

/** A histogram in words for people, for the terminal and the SVG alike. */
export interface Chart {
  /** The columns that were counted by. */
  by: string[];
  /** The heading of each label. */
  headings: string[];
  measureNames: string[];
  isBinned: boolean;
  bars: Bar[];
}

export interface Bar {
  labels: string[];
  /** For a bin: where it starts and ends, if it does. */
  edges?: [from: string | undefined, to: string | undefined];
  count: number;
  measures: unknown[];
}

const EMPTY = '(empty)';

export function chartOf({ columns, rows, by, options }: Counted): Chart {
  const isBinned = options.bins !== undefined || Array.isArray(options.values);
  const isGathered = !isBinned && options.values !== undefined;
  const countAt = isBinned ? 2 : isGathered ? 1 : by.length;
  const bars = rows.map((row): Bar => {
    const values = columns.map(({ name }) => row[name]);
    const texts = values.slice(0, countAt).map((key) => (key == null ? undefined : valueText(key)));
    const [from, to] = texts;
    const numbers = { count: Number(values[countAt]), measures: values.slice(countAt + 1) };
    if (isBinned) return { ...numbers, labels: [binLabel(from, to)], edges: [from, to] };
    return { ...numbers, labels: texts.map((text) => text ?? (isGathered ? '(other)' : EMPTY)) };
  });
  const hasOneLabel = isBinned || countAt === 1;
  return {
    by,
    headings: hasOneLabel ? [options.newColumn ?? by.join(', ')] : by,
    measureNames: columns.slice(countAt + 1).map(({ name }) => name),
    isBinned,
    bars,
  };
}

function binLabel(from: string | undefined, to: string | undefined): string {
  if (from === undefined) return to === undefined ? EMPTY : `below ${to}`;
  return to === undefined ? `${from} and up` : `${from} to <${to}`;
}
