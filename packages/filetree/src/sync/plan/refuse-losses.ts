import { FileTreeError, quote } from '../../file-tree-error.js';
import type { FileTreeNode } from '../../file-tree-node.js';
import type { PlanOptions, SyncAction } from '../types.js';

/** Refuses a whole plan whose deletions look like an accident. */
export function refuseLosses(
  source: FileTreeNode,
  actions: readonly SyncAction[],
  options: PlanOptions,
): void {
  const { allowEmptySource, maxDelete = Infinity } = options;
  const deletions = actions.filter(({ kind }) => kind === 'delete');
  if (deletions.length === 0) return;
  const loss = `${deletions.length} ${deletions.length === 1 ? 'entry' : 'entries'} would be deleted`;

  // Bare folders are what a disk that is not mounted looks like, so they count as empty too.
  const losesFiles = deletions.some(({ type }) => type !== 'folder');
  if (!allowEmptySource && (source.children.length === 0 || (losesFiles && !hasFiles(source)))) {
    throw new FileTreeError(
      'empty-source',
      `The source ${quote(source.fullName)} is empty (it has no files to copy), and ${loss}; nothing was changed. If that is meant, use \`allowEmptySource: true\`.`,
    );
  }
  if (deletions.length > maxDelete) {
    throw new FileTreeError(
      'too-many-deletions',
      `${loss}, more than \`maxDelete: ${maxDelete}\` allows; nothing was changed.`,
    );
  }
}

const hasFiles = (tree: FileTreeNode): boolean =>
  [...tree].some(({ type }) => type === 'file' || type === 'link');
