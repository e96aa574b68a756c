import { joinName } from '../../disk/paths.js';
import { isTemporaryName } from '../../disk/write-entry.js';
import type { FileTreeNode } from '../../file-tree-node.js';
import type { Deletion, Step } from './step.js';

/**
 * Adds the deletion of an entry to `deletions`, content first. A folder that holds anything
 * filtered out or unknown loses the rest and stays. Says whether the entry itself goes.
 */
export function addDeletion(target: FileTreeNode, deletions: Deletion[]): boolean {
  let goes = !target.hasUnknownEntries && (target.leftOut ?? []).every(isTemporaryName);
  for (const child of target.children) goes = addDeletion(child, deletions) && goes;
  if (goes) deletions.push({ kind: 'delete', path: target.name, target });
  return goes;
}

/** The removal of the temporary files that killed runs left. */
export function cleanings(target: FileTreeNode | undefined): Step[] {
  const steps: Step[] = [];
  for (const { name, leftOut = [] } of target ?? []) {
    for (const baseName of leftOut) {
      if (isTemporaryName(baseName)) steps.push({ kind: 'clean', path: joinName(name, baseName) });
    }
  }
  return steps;
}
