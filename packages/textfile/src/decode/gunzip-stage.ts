import type * as Zlib from 'node:zlib';
import { TextFileError } from '../text-file-error.js';
import { loadModule } from './load-module.js';
import type { Stage } from './stage.js';

const OUTPUT_SIZE = 256 * 1024;

/**
 * The engine under a zlib stream. Node's only public synchronous call inflates a whole file in
 * memory, so like the tar and pngjs packages we drive the engine ourselves.
 */
interface Engine extends Zlib.Gunzip {
  _handle: {
    writeSync(
      flush: number,
      input: Buffer,
      inputStart: number,
      inputLength: number,
      output: Buffer,
      outputStart: number,
      outputLength: number,
    ): void;
  };
  /** After a write: the room left in the output, and the input not yet used. */
  _writeState: [number, number];
}

/** Whether `head` starts a gzip file. */
export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Inflates gzip, of one member or several, through a buffer of fixed size. */
export function gunzipStage(name: string): Stage {
  const { createGunzip, constants } = loadModule<typeof Zlib>('node:zlib');
  const engine = createGunzip() as Engine;
  engine.on('error', () => {}); // Read from `errored` instead, which is set at once.
  const output = Buffer.allocUnsafeSlow(OUTPUT_SIZE);

  function* inflate(input: Buffer, flush: number): Generator<Buffer> {
    let unused = input.length;
    let room = 0;
    while (room === 0) {
      const start = input.length - unused;
      engine._handle.writeSync(flush, input, start, unused, output, 0, OUTPUT_SIZE);
      const cause = engine.errored;
      if (cause) {
        throw new TextFileError(
          'invalid-gzip',
          `Cannot read ${name}: its gzip data is damaged or cut short (${cause.message}); get a new copy.`,
          { cause },
        );
      }
      [room, unused] = engine._writeState;
      yield output.subarray(0, OUTPUT_SIZE - room);
    }
  }

  return {
    push: (chunk) => inflate(chunk, constants.Z_NO_FLUSH),
    *end() {
      yield* inflate(Buffer.alloc(0), constants.Z_FINISH);
      engine.close();
    },
  };
}
