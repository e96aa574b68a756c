import type { Command } from '../frame/command.js';
import { diffCommand } from './diff/diff-command.js';
import { syncCommand } from './sync/sync-command.js';

/** Every command, in the order that help lists them. */
export const commands: readonly Command[] = [
  // sniff, cat, check, query

  // load

  // join, hist, sql

  diffCommand,
  syncCommand,
];
