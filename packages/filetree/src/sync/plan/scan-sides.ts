import { entryExists } from '../../disk/paths.js';
import { isTemporaryName } from '../../disk/write-entry.js';
import { FileTreeNode } from '../../file-tree-node.js';
import type { FullScanOptions } from '../../scan/scan.js';
import type { FileTreeWarning } from '../../task.js';
import type { PlanOptions } from '../types.js';
import type { Roots } from './refuse-overlap.js';

export interface Sides {
  source: FileTreeNode;
  /** Missing if the target is yet to be made. */
  target: FileTreeNode | undefined;
  warnings: FileTreeWarning[];
}

const REPOSITORY_FOLDERS = ['.git', '.svn'];

export async function scanSides(roots: Roots, options: PlanOptions): Promise<Sides> {
  const warnings: FileTreeWarning[] = [];
  const onWarning = (warning: FileTreeWarning): void => {
    warnings.push(warning);
    options.onWarning?.(warning);
  };
  const forSource: FullScanOptions = {
    ...options,
    file: undefined,
    onWarning,
    alsoKeep: (_parent, baseName, isFolder) =>
      !(!isFolder && isTemporaryName(baseName)) &&
      !(options.repository && REPOSITORY_FOLDERS.includes(baseName)),
  };
  const forTarget: FullScanOptions = {
    ...forSource,
    repository: false,
    followLinks: false,
    // The target's own rules may be stale or missing, which would expose ignored files to deletion.
    gitignoreRoot: roots.source,
    // Odd entries of the target matter only if they keep it from being known.
    onWarning: (warning) => {
      if (warning.code === 'unreadable' || warning.code === 'vanished') onWarning(warning);
    },
  };
  const source = await FileTreeNode.scan(roots.source, forSource);
  const target = entryExists(roots.target)
    ? await FileTreeNode.scan(roots.target, forTarget)
    : undefined;
  return { source, target, warnings };
}
