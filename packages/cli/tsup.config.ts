import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Options } from 'tsup';
import { base } from '../../tsup.base.js';

const { version, dependencies, peerDependencies } = JSON.parse(
  readFileSync(new URL('package.json', import.meta.url), 'utf8'),
);
const define = { ROWKIT_VERSION: JSON.stringify(version) };

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const SOURCE = fileURLToPath(new URL('src/', import.meta.url));

/** The small modules that nearly every command uses. None may import a library. */
const SHARED = [
  'frame/command-error',
  'frame/describe-error',
  'frame/flag-values',
  'frame/interrupt',
  'frame/name-flags',
  'frame/suggest',
  'input/common-type',
  'output/choose-format',
  'output/destination',
  'output/formats/format',
  'output/formats/json-format',
  'output/formats/value-text',
  'output/print-rows',
  'output/print-text',
  'output/protected-files',
  'terminal/escape-controls',
  'terminal/messages',
  'terminal/paint',
  'terminal/progress',
  'terminal/quantities',
  'terminal/status-line',
].map((name) => fileURLToPath(new URL(`src/${name}.ts`, import.meta.url)));

/**
 * Puts the shared modules in one chunk, because Node takes longer to open a chunk than to run it.
 * esbuild groups modules by the entry points that reach them, so every other module imports all.
 */
const sharedChunk: Plugin = {
  name: 'shared-chunk',
  setup(build) {
    build.onResolve({ filter: /^\/shared-chunk$/ }, () => ({ path: 'all', namespace: 'shared' }));
    build.onLoad({ filter: /^all$/, namespace: 'shared' }, () => ({
      contents: SHARED.map((path) => `export * from ${JSON.stringify(path)};`).join('\n'),
      resolveDir: SOURCE,
    }));
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!path.startsWith(SOURCE) || SHARED.includes(path)) return undefined;
      return { contents: `${readFileSync(path, 'utf8')}\nimport '/shared-chunk';`, loader: 'ts' };
    });
  },
};

/** The command, split so that each subcommand loads only its own code. */
export const command: Options = {
  ...base,
  entry: ['src/bin.ts'],
  format: 'esm',
  splitting: true,
  esbuildPlugins: [sharedChunk],
  // Named here too, for builds that start from another package.json.
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter(
    (name) => !name.startsWith('@rowkit/'),
  ),
  dts: false,
  clean: false,
  define,
};

export default defineConfig(() => {
  // The two builds run side by side, so neither may empty the folder itself.
  rmSync('dist', { recursive: true, force: true });
  return [command, { ...base, clean: false, define }];
});
