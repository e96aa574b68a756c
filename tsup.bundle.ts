import { rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { command } from './packages/cli/tsup.config.js';
import { base } from './tsup.base.js';

const LIBRARIES = ['filetree', 'iterrow', 'sqlbuild', 'textfile'];

const libraries: Options = {
  ...base,
  entry: Object.fromEntries(LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`])),
  format: 'cjs',
  dts: false,
  clean: false,
};

const findLibrariesBeside: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'libraries-beside',
  setup(build) {
    build.onResolve({ filter: /^@rowkit\// }, ({ path }) => ({
      path: `${path.replace('@rowkit', '.')}.cjs`,
      external: true,
    }));
  },
};

/** The command with its four libraries beside it, for people who install the repository from git. */
export default defineConfig(() => {
  rmSync('dist', { recursive: true, force: true });
  const commandBuilds = command.map((build) => ({
    ...build,
    esbuildPlugins: [findLibrariesBeside],
  }));
  return [...commandBuilds, libraries].map((build) => ({ ...build, silent: true }));
});
