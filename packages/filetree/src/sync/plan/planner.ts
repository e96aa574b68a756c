import type { Comparer } from '../../compare/comparer.js';
import { loosestFold, pairChildren } from '../../compare/pair-children.js';
import { joinName } from '../../disk/paths.js';
import type { FileTreeNode } from '../../file-tree-node.js';
import type { PlanOptions, SyncConflict } from '../types.js';
import { conflict } from './conflict.js';
import { addDeletion, cleanings } from './removals.js';
import type { Sides } from './scan-sides.js';
import type { Copy, Deletion, Step } from './step.js';

/** Turns two scanned trees into steps: cleaning, then copies, then all that deletes. */
export class Planner {
  private readonly copies: Copy[] = [];
  private readonly folderReplacements: Copy[] = [];
  private readonly deletions: Deletion[] = [];
  private readonly conflicts: SyncConflict[] = [];
  private skippedAny = false;

  constructor(
    private readonly sides: Sides,
    private readonly comparer: Comparer,
    private readonly options: PlanOptions,
  ) {}

  async plan(): Promise<{ steps: Step[]; conflicts: SyncConflict[]; complete: boolean }> {
    const { source, target } = this.sides;
    const { task } = this.comparer;
    await this.planFolder(source, target, '');

    const allRead = source.complete && target?.complete !== false && task.warnings.length === 0;
    if (!allRead) {
      for (const { path } of this.folderReplacements)
        this.conflicts.push(conflict('protected', path));
      if (target && this.deletions.length > 0) {
        task.warn(
          'deletion-skipped',
          target.fullName,
          'Nothing is deleted, because some entries could not be read.',
        );
      }
    }
    const last = allRead ? [...this.folderReplacements, ...this.deletions] : [];
    return {
      steps: [...cleanings(target), ...this.copies, ...last],
      conflicts: this.conflicts,
      complete: allRead && !this.skippedAny && this.conflicts.length === 0,
    };
  }

  private async planFolder(
    sourceFolder: FileTreeNode,
    targetFolder: FileTreeNode | undefined,
    folderPath: string,
  ): Promise<void> {
    await this.comparer.task.step();
    const { lower } = this.options;
    const fold = loosestFold(lower);
    const leftOutOfSource = new Set(sourceFolder.leftOut?.map(fold));
    const leftOutOfTarget = new Set(targetFolder?.leftOut);
    for (const [source, target] of pairChildren(sourceFolder, targetFolder, lower)) {
      this.comparer.task.done++;
      if (!source) {
        // The source has it too, if only behind a filter.
        if (this.options.delete && !leftOutOfSource.has(fold(target.baseName)))
          addDeletion(target, this.deletions);
      } else if (!this.canCopy(source)) this.skippedAny = true;
      else if (target) await this.planPair(source, target);
      else if (!targetFolder?.hasUnknownEntries) {
        const path = joinName(folderPath, source.baseName);
        if (leftOutOfTarget.has(source.baseName)) this.conflicts.push(conflict('protected', path));
        else await this.planCopy({ kind: 'create', path, source });
      }
    }
  }

  /** The scan has already reported each of those that cannot. */
  private canCopy({ type, hasUnknownEntries, children }: FileTreeNode): boolean {
    if (type === 'link') return !this.options.followLinks;
    return type !== 'special' && !(hasUnknownEntries && children.length === 0);
  }

  private async planPair(source: FileTreeNode, target: FileTreeNode): Promise<void> {
    const path = target.name;
    if (source.isFolder() && target.isFolder()) return this.planFolder(source, target, path);
    const sign =
      this.comparer.withoutReading(source, target) ??
      (await this.comparer.byContent(source, target));
    if (sign === '==') return;
    if (sign !== '>' && !this.options.force) {
      const reason =
        sign === '<'
          ? 'target-newer'
          : source.type === target.type
            ? 'same-date'
            : 'different-types';
      this.conflicts.push(conflict(reason, path));
      return;
    }
    const copy: Copy = { kind: 'replace', path, source, target };
    if (!target.isFolder()) return this.planCopy(copy);
    const deletions: Deletion[] = [];
    // The last deletion is of the folder itself, which the replacement stands for.
    if (addDeletion(target, deletions))
      this.folderReplacements.push({ ...copy, clears: deletions.slice(0, -1) });
    else this.conflicts.push(conflict('protected', path));
  }

  private async planCopy(copy: Copy): Promise<void> {
    this.copies.push(copy);
    if (copy.source.isFolder()) await this.planFolder(copy.source, undefined, copy.path);
  }
}
