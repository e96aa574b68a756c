import { createRequire } from 'node:module';
import type Picocolors from 'picocolors';

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan';

const isColourWanted = !process.env.NO_COLOR && process.env.TERM !== 'dumb';
let colours: Record<Style, (text: string) => string> | undefined;

/** Colours text that is already escaped, on a terminal only. */
export function paint(text: string, style: Style | undefined, isTerminal: boolean): string {
  if (!style || !text || !isTerminal || !isColourWanted) return text;
  colours ??= (createRequire(import.meta.url)('picocolors') as typeof Picocolors).createColors(
    true,
  );
  return colours[style](text);
}
