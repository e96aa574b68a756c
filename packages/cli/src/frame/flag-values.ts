import { CommandError } from './command-error.js';

/** A parser for whole numbers from `least` up. */
export function wholeNumber(least = 0): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new CommandError(`Give a whole number, ${least} or more.`);
  };
}

/** Splits `a,b,"c, d"` at the commas outside double quotes. */
export function commaList(text: string): string[] {
  const item = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(,|$)/y;
  const items: string[] = [];
  for (;;) {
    const [, quoted, bare = '', comma] = item.exec(text) ?? [];
    items.push(quoted?.replaceAll('""', '"') ?? bare.trim());
    if (!comma) return items;
  }
}

/** A parser for `NAME=VALUE`, split at the first `=`; `form` shows the right spelling. */
export function pair(form: string): (text: string) => { name: string; value: string } {
  return (text) => {
    const at = text.indexOf('=');
    if (at < 1) throw new CommandError(`Write it as ${form}.`);
    return { name: text.slice(0, at), value: text.slice(at + 1) };
  };
}

export function regularExpression(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (cause) {
    throw new CommandError(`${(cause as Error).message}.`, { cause });
  }
}
