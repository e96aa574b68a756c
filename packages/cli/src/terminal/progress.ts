import { escapeControls } from './escape-controls.js';
import { formatBytes, formatCount } from './quantities.js';
import { clearStatusLine, drawStatusLine } from './status-line.js';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 20;

export interface Progress {
  /** Fits any library's `onProgress`. */
  update(state: { done: number; total?: number | undefined }): void;
  stop(): void;
}

/** Shows progress on stderr, if that is a terminal and the work turns out to be long. */
export function startProgress(label: string, unit = 'bytes'): Progress {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return { update() {}, stop() {} };
  const amount = (count: number): string =>
    unit === 'bytes' ? formatBytes(count) : `${formatCount(count)} ${unit}`;
  // The clock starts with the process, so that many short steps count as long work.
  let nextDraw = Math.max(QUIET_MILLISECONDS, performance.now() + REDRAW_MILLISECONDS);
  return {
    update({ done, total }) {
      if (performance.now() < nextDraw || done === total) return;
      nextDraw = performance.now() + REDRAW_MILLISECONDS;
      const state = total ? `${bar(done / total)} of ${amount(total)}` : amount(done);
      const room = (process.stderr.columns || 80) - 1;
      const name = lastPart(escapeControls(label), room - state.length - 1);
      drawStatusLine(name ? `${name} ${state}` : state.slice(-room));
    },
    stop: clearStatusLine,
  };
}

/** The end of a label, sure to fit: loading the table of widths would slow every start. */
function lastPart(label: string, room: number): string {
  const most = /^[ -~]*$/.test(label) ? room : Math.floor(room / 2);
  const characters = [...label];
  if (characters.length <= most) return label;
  return most < 2 ? '' : `…${characters.slice(1 - most).join('')}`;
}

function bar(fraction: number): string {
  const share = Math.min(1, fraction);
  const filled = '█'.repeat(Math.round(share * BAR_WIDTH));
  return `${filled.padEnd(BAR_WIDTH, '░')} ${Math.floor(share * 100)}%`;
}
