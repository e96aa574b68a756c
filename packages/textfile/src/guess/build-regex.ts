import type { GuessedColumn } from '../column.js';
import { findColumns } from '../infer/find-columns.js';
import type { GuessOptions } from '../options.js';
import type { Dialect } from '../parse/dialect.js';
import { TextFileError } from '../text-file-error.js';
import type { Layout } from './layout.js';

import { escapePattern, typePattern } from './type-pattern.js';

/** The parts of a dialect, as patterns. */
interface Syntax {
  separator: string;
  /** Padding before a field. */
  padding: string;
  /** What follows a field: any spaces, then a separator or the end. */
  end: string;
  plain: string;
  quote?: { mark: string; body: string };
}

/**
 * Builds the expression that matches a line of the table, with one group for each column.
 *
 * It takes linear time because a field can be cut in only one way, and its type is checked in a
 * lookahead, which a failure further on never goes back into.
 */
export function buildRegex(
  { dialect }: Pick<Layout, 'dialect'>,
  columns: readonly GuessedColumn[],
  options: GuessOptions,
): RegExp {
  const syntax = describe(dialect);
  const patterns = new Map(Object.entries(options.regex ?? {}));
  const names = columns.map(({ name }) => name);
  findColumns(names, [...patterns.keys()]);

  const fields = columns.map((column) => {
    const label = /^[A-Za-z_]\w*$/.test(column.name) ? `?<${column.name}>` : '';
    const own = patterns.get(column.name);
    if (own !== undefined) return ownField(syntax, label, ownPattern(column.name, own));
    if (column.type === 'text') return field(syntax, label, '', '');
    const blank = dialect.separator === '\t' ? ' *' : '[ \\t]*';
    const check = `(?:${blank}(?:${typePattern(column, options.nulls)}))?${blank}`;
    return field(
      syntax,
      label,
      syntax.separator.startsWith(' ') ? `(?:${typePattern(column, options.nulls)})?` : check,
      '',
    );
  });
  const flags = ['i', 'u'].filter((flag) =>
    [...patterns.values()].some((own) => own instanceof RegExp && own.flags.includes(flag)),
  );
  const emptyExtras =
    dialect.separator.trim() === '' && dialect.separator !== '\t'
      ? ' *'
      : `(?:${syntax.separator} *)*`;
  return new RegExp(`^${fields.join(syntax.separator)}${emptyExtras}$`, flags.join(''));
}

function describe({ separator: text, quote, escape, trim }: Dialect): Syntax {
  const literal = text === '' ? '(?!)' : escapePattern(text);
  const separator =
    trim && text.trim() === '' && text.startsWith(' ') ? `${literal}(?= *[^ ])` : literal;
  const end =
    text === ' ' && !trim
      ? '(?: |$)'
      : `(?:${literal}| *$|${text.startsWith(' ') ? '(?!)' : ` +${literal}`})`;
  const inClass = (character: string): string => character.replace(/[\\\]^-]/, '\\$&');
  const run = text.length > 1 ? `(?:(?!${literal})[^])*` : `[^${inClass(text)}]*`;
  const plain = escape === 'backslash' ? `(?:\\\\[^]|\\\\$|(?!${literal})[^\\\\])*` : run;
  const syntax = { separator, padding: trim ? ' *(?! )' : '', end, plain };
  if (quote === null) return syntax;

  const mark = escapePattern(quote);
  const ordinary = `[^${inClass(quote)}${escape === 'backslash' ? '\\\\' : ''}]*`;
  const specials =
    escape === 'none'
      ? [`${mark}(?!${end})`]
      : [
          mark + mark,
          `(?<!${literal})${mark}(?!${mark}|${end})`,
          ...(escape === 'backslash' ? ['\\\\[^]'] : []),
        ];
  return {
    ...syntax,
    quote: { mark, body: `${ordinary}(?:(?:${specials.join('|')})${ordinary})*` },
  };
}

/** One field, whose group leaves out the quotes. `before` and `after` check what it holds. */
function field(syntax: Syntax, label: string, before: string, after: string): string {
  const { padding, end, quote, separator } = syntax;
  const plainEnd = padding ? `(?=${end})` : `(?=${separator}|$)`;
  const plain = padding
    ? `(?:(?!${end})${syntax.plain}(?<! ))?${plainEnd}`
    : syntax.plain + plainEnd;
  const ahead = (closing: string): string => before && `(?=${before}${closing}${end})`;
  const trailing = padding && !separator.startsWith(' ') ? ' *' : '';
  if (!quote) return `${padding}${ahead('')}(${label}${plain})${after}${trailing}`;

  const { mark, body } = quote;
  const quoted = `${body}(?=${mark}${end})`;
  const opening = `(?:${mark}(?=${quoted})|(?!${mark}${quoted}))`;
  const closing = separator.startsWith(' ') ? `${mark}?` : `(?:${mark} *|${trailing})`;
  const content = `(?<=${mark})${quoted}|(?<!${mark})${plain}`;
  return `${padding}${opening}${ahead(`${mark}?`)}(${label}${content})${after}${closing}`;
}

/** Checked from both ends, so that a pattern such as `.{5}` cannot borrow from the next field. */
function ownField(syntax: Syntax, label: string, pattern: string): string {
  const start = `(?:^|${syntax.separator}) *${syntax.quote ? `${syntax.quote.mark}?` : ''}`;
  return field(syntax, label, pattern, `(?<=${start}${pattern})`);
}

/** The caller's pattern without anchors, and with groups that do not shift the columns' own. */
function ownPattern(name: string, pattern: string | RegExp): string {
  const invalid = (problem: string, cause?: unknown): TextFileError =>
    new TextFileError('invalid-option', `The \`regex\` for ${JSON.stringify(name)} ${problem}.`, {
      cause,
    });
  let source: string;
  try {
    ({ source } = new RegExp(pattern));
  } catch (cause) {
    throw invalid(`is not valid: ${(cause as Error).message}`, cause);
  }
  const tokens = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<(?![=!])[^>]*>|(?!\?))|[$^]/g;
  const plain = source.replace(tokens, (token) => {
    if (/^\\[1-9k]/.test(token)) throw invalid('refers back to a group; write it without that');
    return token.startsWith('(') ? '(?:' : token.length === 1 ? '' : token;
  });
  return `(?:${plain})`;
}
