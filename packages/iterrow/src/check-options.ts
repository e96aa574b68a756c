import { IterRowError } from './iter-row-error.js';
import { show, showAll } from './values/show.js';

/** For each option: what is valid, in words and as a test. */
type Rules = Record<string, [valid: string, test: (value: unknown) => boolean]>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
export const isString = (value: unknown): value is string => typeof value === 'string';

/** Refuses unknown options too, since a misspelt one would change the answer unseen. */
export function checkOptions(verb: string, options: unknown, rules: Rules): void {
  const fail = (problem: string): never => {
    throw new IterRowError('invalid-option', `${verb} ${problem}`);
  };
  const names = showAll(Object.keys(rules));
  if (!isRecord(options)) return fail(`takes an object with ${names}, not ${show(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) fail(`has no option ${show(name)}; it takes ${names}`);
    const [valid, test] = rules[name]!;
    if (value !== undefined && !test(value)) {
      fail(`needs \`${name}\` to be ${valid}, not ${show(value)}`);
    }
  }
}

export function invalidArgument(verb: string, valid: string, value: unknown): IterRowError {
  return new IterRowError('invalid-argument', `${verb} takes ${valid}, not ${show(value)}`);
}
