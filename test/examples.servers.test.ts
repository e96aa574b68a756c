import { it } from 'vitest';
import { findExamples, isRunnable, nameOf, needsServer } from './examples/find-examples.js';
import { runExample } from './examples/run-example.js';

for (const example of findExamples().filter((e) => isRunnable(e) && needsServer(e))) {
  it(`${nameOf(example)} prints what it shows`, () => runExample(example));
}
