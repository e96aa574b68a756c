import { createRequire } from 'node:module';
import type * as Commander from 'commander';

// `import` would first scan commander's CommonJS files for their exports, which doubles its cost.
export const commander = createRequire(import.meta.url)('commander') as typeof Commander;
