import { TextFileError } from '../text-file-error.js';
import { loadIconv } from './load-module.js';

/** Turns chunks into text, and marks what it cannot decode in a way that `invalid` matches. */
export interface Decoder {
  write(chunk: Buffer): string;
  end(): string;
  invalid: RegExp;
}

const MAX_HELD_BYTES = 1024 * 1024;
const BUILT_IN: Record<string, string> = {
  utf8: 'utf-8',
  utf8sig: 'utf-8',
  utf8bom: 'utf-8',
  utf16: 'utf-16',
  ucs2: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  cp1252: 'windows-1252',
  win1252: 'windows-1252',
  windows1252: 'windows-1252',
};

/** Checks an `encoding` option, and gives the common ones a single spelling. */
export function normalizeEncoding(encoding: string): string {
  const name = String(encoding).toLowerCase();
  const key = name.replace(/[^a-z0-9]/g, '');
  if (Object.hasOwn(BUILT_IN, key)) return BUILT_IN[key]!;
  if (key !== 'hex' && key !== 'base64' && loadIconv().encodingExists(name)) return name;
  throw new TextFileError(
    'invalid-option',
    `Unknown encoding ${JSON.stringify(encoding)}; use a name such as utf-8, utf-16le, windows-1252 or shift_jis.`,
  );
}

/** A decoder for a normalized encoding. The common ones do without iconv-lite, which loads slowly. */
export function createDecoder(encoding: string): Decoder {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return utf16Decoder(encoding);
  const invalid = /\ufffd/g;
  if (encoding === 'windows-1252') return { write: decodeWindows1252, end: () => '', invalid };
  return { ...iconvDecoder(encoding), invalid };
}

/**
 * iconv-lite can lose a byte when a chunk ends inside an invalid character. So chunks are cut after
 * a byte below 0x30, which is never part of a longer character.
 */
function iconvDecoder(encoding: string): Omit<Decoder, 'invalid'> {
  const decoder = loadIconv().getDecoder(encoding as 'utf8');
  let held: Buffer[] = [];
  let heldLength = 0;
  return {
    write(chunk) {
      const isOverlong = heldLength > MAX_HELD_BYTES;
      const end = isOverlong ? chunk.length : chunk.findLastIndex((byte) => byte < 0x30) + 1;
      let text = '';
      if (end > 0) {
        text = decoder.write(Buffer.concat([...held, chunk.subarray(0, end)]));
        held = [];
        heldLength = 0;
      }
      held.push(Buffer.from(chunk.subarray(end)));
      heldLength += chunk.length - end;
      return text;
    },
    end: () => decoder.write(Buffer.concat(held)) + (decoder.end() ?? ''),
  };
}

const WINDOWS_1252_FROM_0X80 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** Windows-1252 is Latin-1 but for 32 bytes. (Node 20's TextDecoder overlooks those.) */
export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_FROM_0X80[byte.charCodeAt(0) - 0x80]!);
}

function utf16Decoder(encoding: 'utf-16le' | 'utf-16be'): Decoder {
  const highByte = encoding === 'utf-16le' ? 1 : 0;
  let held = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = Buffer.concat([held, chunk]);
      let end = bytes.length & ~1;
      const endsInHalfPair = end > 0 && (bytes[end - 2 + highByte]! & 0xfc) === 0xd8;
      if (endsInHalfPair) end -= 2;
      held = bytes.subarray(end);
      const whole = bytes.subarray(0, end);
      return (highByte === 1 ? whole : whole.swap16()).toString('utf16le');
    },
    end: () => (held.length > 0 ? '\ud800' : ''),
    invalid: /\p{Surrogate}/gu,
  };
}
