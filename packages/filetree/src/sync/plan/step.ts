import type { FileTreeNode } from '../../file-tree-node.js';
import type { SyncAction } from '../types.js';

export interface Copy {
  kind: 'create' | 'replace';
  path: string;
  source: FileTreeNode;
  target?: FileTreeNode;
  /** What must go from a folder that a file replaces, deepest first. */
  clears?: Deletion[];
}

export interface Deletion {
  kind: 'delete';
  path: string;
  target: FileTreeNode;
}

/** An action, with the nodes that applying it needs. */
export type Step = Copy | Deletion | { kind: 'clean'; path: string };

export function actionOf(step: Step): SyncAction {
  const { kind, path } = step;
  if (step.kind === 'clean') return { kind, path, type: 'file', size: 0 };
  const { type, size } = step.kind === 'delete' ? step.target : step.source;
  return { kind, path, type, size };
}

export function actionsOf(steps: readonly Step[]): SyncAction[] {
  return steps
    .flatMap((step) => ('clears' in step && step.clears ? [...step.clears, step] : step))
    .map(actionOf);
}

export const removesEntries = (step: Step): boolean => step.kind === 'delete' || 'clears' in step;
