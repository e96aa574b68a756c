import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeName, systemPath } from '../../src/disk/system-path.js';

const text = fc.string({ unit: 'binary' });

it('gives back the bytes of any name', () => {
  const piece = fc.oneof(
    fc.uint8Array(),
    text.map((part) => Buffer.from(part)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      expect(Buffer.from(systemPath(decodeName(bytes)))).toEqual(bytes);
    }),
  );
});

it('leaves valid names as they are', () => {
  fc.assert(fc.property(text, (name) => systemPath(decodeName(Buffer.from(name))) === name));
});
