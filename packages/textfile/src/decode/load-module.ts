import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

/** Loads a module at the moment a file needs it. `import()` would not serve `for...of`. */
export function loadModule<Module>(name: string): Module {
  // A bundler that turns this file into CommonJS empties import.meta.
  return createRequire(import.meta.url ?? __filename)(name) as Module;
}

let iconv: typeof Iconv | undefined;

/** iconv-lite, which knows every code page. */
export function loadIconv(): typeof Iconv {
  return (iconv ??= loadModule<typeof Iconv>('iconv-lite'));
}
