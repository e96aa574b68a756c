import { readFileSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { base } from '../../tsup.base.js';

const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const define = { ROWKIT_VERSION: JSON.stringify(version) };

/** The command, split so that each subcommand loads only its own code. */
export const command: Options = {
  ...base,
  entry: ['src/bin.ts'],
  format: 'esm',
  splitting: true,
  dts: false,
  clean: false,
  define,
};

export default defineConfig(() => {
  // The two builds run side by side, so neither may empty the folder itself.
  rmSync('dist', { recursive: true, force: true });
  return [command, { ...base, clean: false, define }];
});
