import picocolors from 'picocolors';

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan';

const colors = picocolors.createColors(!process.env.NO_COLOR && process.env.TERM !== 'dumb');

/** Colours text that is already escaped, on a terminal only. */
export function paint(text: string, style: Style | undefined, isTerminal: boolean): string {
  return style && isTerminal && text ? colors[style](text) : text;
}
