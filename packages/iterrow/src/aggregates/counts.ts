import { comparable } from '../expression/comparable.js';
import type { Node } from '../expression/node.js';
import { firstSightings, KeyIndex } from '../values/key-index.js';
import { withRoom, type Accumulator } from './accumulator.js';

/** Counts the rows of each group, or those where `input` is not null. */
export function counter(input?: Node): Accumulator {
  const kernel = input?.compile();
  let counts: Float64Array = new Float64Array(0);
  return {
    add(batch, groups, groupCount) {
      const tally = (counts = withRoom(counts, groupCount));
      const values = kernel?.(batch);
      for (let i = 0; i < groups.length; i++) {
        if (!values || values[i] !== null) tally[groups[i]!]!++;
      }
    },
    result: (group) => counts[group] ?? 0,
  };
}

export function distinctCounter(input: Node): Accumulator {
  const kernel = comparable('countDistinct', input);
  const pairs = new KeyIndex();
  let pairCount = 0;
  let counts: Float64Array = new Float64Array(0);
  return {
    add(batch, groups, groupCount) {
      counts = withRoom(counts, groupCount);
      const values = kernel(batch);
      const ids = pairs.encode([new Float64Array(groups), values], batch.length);
      for (const row of firstSightings(ids, pairCount)) {
        pairCount++;
        if (values[row] !== null) counts[groups[row]!]!++;
      }
    },
    result: (group) => counts[group] ?? 0,
  };
}
