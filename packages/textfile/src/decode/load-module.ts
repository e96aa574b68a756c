import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { TextFileError } from '../text-file-error.js';

/** Loads a module at the moment a file needs it. `import()` would not serve `for...of`. */
export function loadModule<Module>(name: string): Module {
  try {
    // In CommonJS, import.meta is empty.
    return createRequire(import.meta.url ?? __filename)(name) as Module;
  } catch (cause) {
    throw new TextFileError(
      'unreadable',
      `This file's encoding needs the package ${name}, which cannot be loaded; bundlers leave it out, so install it beside the bundle.`,
      { cause },
    );
  }
}

let iconv: typeof Iconv | undefined;

/** iconv-lite, which knows every code page. */
export function loadIconv(): typeof Iconv {
  return (iconv ??= loadModule<typeof Iconv>('iconv-lite'));
}
