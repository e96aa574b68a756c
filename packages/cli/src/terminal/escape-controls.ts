// Control characters, line and paragraph separators, and the marks that reorder text.
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const UNSAFE_IN_LINES = new RegExp(`(?![\\t\\n]|\\r\\n)${UNSAFE.source}`, 'gu');
const SHORT_FORMS: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

const spell = (character: string): string =>
  SHORT_FORMS[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that is safe on a terminal: control characters are spelled out, as JSON spells them. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, spell);
}

/** The same for several lines: tabs and line ends stay. */
export function escapeControlsInLines(text: string): string {
  return text.replace(UNSAFE_IN_LINES, spell);
}
