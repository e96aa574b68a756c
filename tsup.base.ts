import type { Options } from 'tsup';

/** What every package builds: ESM, CJS and declarations for both. */
export const base: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  clean: true,
  removeNodeProtocol: false,
};
