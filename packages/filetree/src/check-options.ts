import { inspect } from 'node:util';
import { FileTreeError } from './file-tree-error.js';

/** `name` is an option, which is shown in backticks, or a few words for an argument. */
export function invalidOption(name: string, expected: string, value: unknown): FileTreeError {
  const shown = inspect(value, { breakLength: Infinity, depth: 1, maxStringLength: 200 });
  const subject = name.includes(' ') ? name : `\`${name}\``;
  return new FileTreeError('invalid-option', `${subject} must be ${expected}, not ${shown}.`);
}

export function checkAmounts<T>(options: T, ...names: (keyof T & string)[]): void {
  for (const name of names) {
    const value = options[name];
    if (value !== undefined && !(typeof value === 'number' && value >= 0)) {
      throw invalidOption(name, 'a number, zero or more', value);
    }
  }
}

/** Strict, because the string `'false'` would otherwise switch deleting on. */
export function checkSwitches<T>(options: T, ...names: (keyof T & string)[]): void {
  for (const name of names) {
    const value = options[name];
    if (value !== undefined && typeof value !== 'boolean') {
      throw invalidOption(name, 'true or false', value);
    }
  }
}
