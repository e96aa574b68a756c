import { fail } from './iter-row-error.js';
import { isRecord } from './values/kinds.js';
import { show, showAll } from './values/show.js';

/** For each option: what is valid, in words and as a test. */
type Rules = Record<string, [valid: string, test: (value: unknown) => boolean]>;

/** Refuses unknown options too, since a misspelt one would change the answer unseen. */
export function checkOptions(verb: string, options: unknown, rules: Rules): void {
  const refuse = (valid: string, value: unknown): never =>
    fail('invalid-option', `${verb} needs ${valid}, not ${show(value)}`);
  const known = `options among ${showAll(Object.keys(rules))}`;
  if (!isRecord(options)) return refuse(known, options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) refuse(known, name);
    const [valid, test] = rules[name]!;
    if (value !== undefined && !test(value)) refuse(`\`${name}\` to be ${valid}`, value);
  }
}

export function refuseArgument(verb: string, valid: string, value: unknown): never {
  fail('invalid-argument', `${verb} needs ${valid}, not ${show(value)}`);
}
