import fc from 'fast-check';
import { expect, it } from 'vitest';
import { escapeControls } from '../../src/terminal/escape-controls.js';
import { cutToWidth, textWidth } from '../../src/terminal/text-width.js';

it.each([
  ['abc', 3],
  ['東京', 4],
  ['ｱｲ', 2],
  ['e\u0301', 1],
  ['한글'.normalize('NFD'), 4],
  ['👍🏽', 2],
  ['👩‍👩‍👧', 2],
  ['🇫🇷', 2],
  ['❤️', 2],
])('measures %s', (text, width) => {
  expect(textWidth(text)).toBe(width);
});

it('cuts between characters, and never past the width', () => {
  expect(cutToWidth('東京都庁', 6)).toBe('東京…');
  const texts = fc.string({ unit: 'grapheme' }).map(escapeControls);
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 12 }), (text, width) => {
      expect(textWidth(cutToWidth(text, width))).toBeLessThanOrEqual(width);
    }),
  );
});
