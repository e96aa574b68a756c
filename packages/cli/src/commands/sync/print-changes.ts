import type { SyncAction, SyncConflict, SyncResult } from '@rowkit/filetree';
import { chooseFormat } from '../../output/choose-format.js';
import type { OutputFlags } from '../../output/output-flags.js';
import { printRecords } from '../../output/print-rows.js';
import { type Line, printLines } from '../../output/print-text.js';
import type { Style } from '../../terminal/paint.js';
import { printablePath } from '../diff/printable-path.js';

type Label = SyncAction['kind'] | 'conflict';

const COLUMNS = ['action', 'path', 'type', 'size', 'reason'].map((name) => ({ name }));

const STYLES: Record<Label, Style> = {
  create: 'green',
  replace: 'cyan',
  delete: 'red',
  clean: 'dim',
  conflict: 'yellow',
};

const REASONS: Record<SyncConflict['reason'], string> = {
  'target-newer': 'newer in the target',
  'same-date': 'different, with the same date',
  'different-types': 'another kind of entry in the target',
  protected: 'filtered or unread entries are in the way',
};

/** Prints the actions, then the conflicts. */
export async function printChanges(
  { actions, conflicts }: SyncResult,
  flags: OutputFlags,
): Promise<void> {
  if (chooseFormat(flags) === 'table') {
    const lines = [
      ...actions.map(({ kind, path, type }) => lineOf(kind, type === 'folder' ? `${path}/` : path)),
      ...conflicts.map(({ path, reason }) => lineOf('conflict', path, `  (${REASONS[reason]})`)),
    ];
    return printLines(lines, flags);
  }
  const records = [
    ...actions.map(({ kind, path, type, size }) => [
      kind,
      printablePath(path),
      type,
      type === 'folder' || kind === 'clean' ? null : size,
      null,
    ]),
    ...conflicts.map(({ path, reason }) => ['conflict', printablePath(path), null, null, reason]),
  ];
  await printRecords(COLUMNS, records, flags);
}

function lineOf(label: Label, path: string, remark = ''): Line {
  return [
    { text: label.padEnd('conflict  '.length), style: STYLES[label] },
    printablePath(path),
    { text: remark, style: 'dim' },
  ];
}
