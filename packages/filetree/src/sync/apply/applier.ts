import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { entryExists, fullNameOf } from '../../disk/paths.js';
import { removeEntry } from '../../disk/remove-entry.js';
import { systemPath } from '../../disk/system-path.js';
import { writeEntry } from '../../disk/write-entry.js';
import { FileTreeError, isSystemError, quote, writeError } from '../../file-tree-error.js';
import type { FileTreeNode } from '../../file-tree-node.js';
import { Task, type TaskOptions } from '../../task.js';
import type { Roots } from '../plan/refuse-overlap.js';
import { actionOf, actionsOf, type Copy, removesEntries, type Step } from '../plan/step.js';
import { checkNoLinkAbove, checkUnchanged } from '../target-checks.js';
import type { SyncAction, SyncResult } from '../types.js';
import { Backup } from './backup.js';
import { TargetFolders } from './target-folders.js';

const PAST_TENSE = {
  create: 'Created',
  replace: 'Replaced',
  delete: 'Deleted',
  clean: 'Cleaned up',
};

/** Carries out a plan's steps, one at a time, checking each against the disk first. */
export class Applier {
  private readonly actions: SyncAction[] = [];
  private readonly folders: TargetFolders;
  private readonly backup: Backup | undefined;
  private readonly task: Task;
  private readonly root: string;

  constructor(
    roots: Roots,
    private readonly source: FileTreeNode,
    private readonly steps: readonly Step[],
    options: TaskOptions,
  ) {
    this.root = roots.target;
    this.folders = new TargetFolders(this.root);
    this.task = new Task('apply', options, actionsOf(steps).length);
    this.backup = roots.backup ? new Backup(roots.backup, this.task) : undefined;
  }

  async apply(): Promise<Pick<SyncResult, 'actions' | 'warnings'>> {
    try {
      this.makeRoot();
      await this.applySteps();
    } finally {
      this.folders.settle(this.task);
    }
    return { actions: this.actions, warnings: this.task.warnings };
  }

  private makeRoot(): void {
    if (entryExists(this.root)) return;
    try {
      mkdirSync(systemPath(dirname(this.root)), { recursive: true });
      this.folders.create(this.root, this.source);
    } catch (error) {
      throw writeError('create', this.root, error);
    }
  }

  private async applySteps(): Promise<void> {
    const { task } = this;
    let failed: string | undefined;
    for (const step of this.steps) {
      // The failed copy may be of a file that moved, whose old place is the only other copy.
      if (failed !== undefined && removesEntries(step)) {
        return task.warn(
          'deletion-skipped',
          this.root,
          'Nothing more is deleted, because a change failed.',
        );
      }
      const isInFailedFolder = failed !== undefined && step.path.startsWith(`${failed}/`);
      if (!isInFailedFolder && !(await this.attempt(step))) failed = step.path;
      task.done++;
      await task.step();
    }
  }

  private async attempt(step: Step): Promise<boolean> {
    try {
      await this.perform(step);
      return true;
    } catch (cause) {
      const path = fullNameOf(this.root, step.path);
      const error = isSystemError(cause) ? writeError('write', path, cause) : cause;
      if (!(error instanceof FileTreeError)) throw error;
      this.task.warnOf(error, path);
      return false;
    }
  }

  private async perform(step: Step): Promise<void> {
    const path = fullNameOf(this.root, step.path);
    checkNoLinkAbove(this.root, step.path);
    this.folders.unlock(dirname(path));
    if (step.kind === 'clean') {
      if (entryExists(path)) removeEntry(path, false);
    } else if (step.kind === 'delete') await this.remove(step.target);
    else if (step.source.isFolder()) {
      if (step.target) await this.remove(step.target);
      else checkUnchanged(path, undefined);
      this.folders.create(path, step.source);
    } else {
      const flush = step.target !== undefined;
      await writeEntry(step.source, path, this.task, {
        flush,
        beforeRename: () => this.makeWay(step, path),
      });
    }
    this.actions.push(actionOf(step));
    this.task.options.logger?.(`${PAST_TENSE[step.kind]} ${quote(path)}`);
  }

  /** Runs once the new file is whole, so nothing old goes for a copy that fails. */
  private async makeWay({ path: name, target, clears = [] }: Copy, path: string): Promise<void> {
    checkNoLinkAbove(this.root, name);
    if (!target) return checkUnchanged(path, undefined);
    for (const deletion of clears) {
      await this.perform(deletion);
      this.task.done++;
      await this.task.step();
    }
    await (target.isFolder() ? this.remove(target) : this.retire(target));
  }

  private async remove(target: FileTreeNode): Promise<void> {
    await this.retire(target);
    removeEntry(target.fullName, target.isFolder());
    this.folders.forget(target.fullName);
  }

  /** Makes sure that what is about to go is what the plan saw, and is in the backup. */
  private async retire(target: FileTreeNode): Promise<void> {
    checkUnchanged(target.fullName, target);
    if (!this.backup) return;
    await this.backup.keep(target);
    checkUnchanged(target.fullName, target);
  }
}
