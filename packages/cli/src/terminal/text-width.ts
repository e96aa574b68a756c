import { eastAsianWidth } from 'get-east-asian-width';

const PLAIN = /^[ -~]*$/;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u;
const MAY_JOIN = /[\p{M}\p{Cf}\p{Emoji_Modifier}\p{Regional_Indicator}]/u;
// Segmenting takes quadratic time, and text this long is wider than any terminal anyway.
const LONGEST_SEGMENTED = 2000;

let segmenter: Intl.Segmenter | undefined;

/** How many terminal cells escaped text takes. */
export function textWidth(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let width = 0;
  for (const character of charactersOf(text)) width += characterWidth(character);
  return width;
}

/** The text, or as much as fits in `width` cells with an ellipsis. */
export function cutToWidth(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  let kept = '';
  let used = 1;
  for (const character of charactersOf(text.slice(0, LONGEST_SEGMENTED))) {
    used += characterWidth(character);
    if (used > width) break;
    kept += character;
  }
  return `${kept}…`;
}

function charactersOf(text: string): Iterable<string> {
  if (text.length > LONGEST_SEGMENTED || !MAY_JOIN.test(text)) return text;
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function characterWidth(character: string): number {
  if (EMOJI.test(character)) return 2;
  let width = 0;
  for (const part of character) {
    if (part === '\u00ad' || !INVISIBLE.test(part)) width += eastAsianWidth(part.codePointAt(0)!);
  }
  return width;
}
