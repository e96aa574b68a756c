import type { Options } from 'tsup';
import { base } from '../../tsup.base.js';

export default {
  ...base,
  esbuildOptions(options) {
    // load-module.ts expects import.meta to be empty in CommonJS.
    options.logOverride = { 'empty-import-meta': 'silent' };
  },
} satisfies Options;
