import { onExit } from '../frame/interrupt.js';

const ERASE_LINE = '\r\x1b[K';

let forget: (() => void) | undefined;

/** Replaces the line at the foot of the terminal. The text is escaped, and fits. */
export function drawStatusLine(text: string): void {
  forget ??= onExit(clearStatusLine);
  process.stderr.write(ERASE_LINE + text);
}

/** Makes room for other output. */
export function clearStatusLine(): void {
  if (!forget) return;
  forget();
  forget = undefined;
  process.stderr.write(ERASE_LINE);
}
