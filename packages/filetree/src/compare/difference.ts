import { joinName } from '../disk/paths.js';
import type { FileTreeNode } from '../file-tree-node.js';
import { Comparer } from './comparer.js';
import { baseNameOf, type Pair, pairChildren } from './pair-children.js';
import type { Difference, DifferenceOptions } from './types.js';

const ENTRIES_PER_STEP = 1024;

export async function difference(
  leftTop: FileTreeNode,
  rightTop: FileTreeNode,
  options: DifferenceOptions,
): Promise<Difference[]> {
  const comparer = new Comparer(options);
  const { task } = comparer;
  const differences: Difference[] = [];
  const pending: { pair: Pair; path: string }[] = [
    { pair: [leftTop, rightTop], path: leftTop.name },
  ];
  for (let next; (next = pending.pop());) {
    const {
      pair: [left, right],
      path,
    } = next;
    const sign =
      left && right
        ? (comparer.withoutReading(left, right) ?? (await comparer.byContent(left, right)))
        : left
          ? '>+'
          : '<+';
    // Two roots are no entry, unless there is something to say of them.
    if (path || sign !== '==') task.done = differences.push({ sign, path, left, right });
    if (task.done % ENTRIES_PER_STEP === 0) await task.step();
    if (!left?.isFolder() && !right?.isFolder()) continue;

    for (const pair of pairChildren(left, right, options.lower).reverse()) {
      // What could not be read is not known to be absent.
      if ((!pair[0] && left?.hasUnknownEntries) || (!pair[1] && right?.hasUnknownEntries)) continue;
      const name = left && left.name === path ? pair[0]?.name : undefined;
      pending.push({ pair, path: name ?? joinName(path, baseNameOf(pair)) });
    }
  }
  await task.step();
  return differences;
}
