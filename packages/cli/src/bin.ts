#!/usr/bin/env node
import { commands } from './commands/commands.js';
import { runProgram } from './frame/run-program.js';

await runProgram(commands, process.argv.slice(2));
