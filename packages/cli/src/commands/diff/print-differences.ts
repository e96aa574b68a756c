import type { Difference, FileTreeNode, Sign } from '@rowkit/filetree';
import { chooseFormat } from '../../output/choose-format.js';
import type { OutputFlags } from '../../output/output-flags.js';
import { printRecords } from '../../output/print-rows.js';
import { type Line, printLines } from '../../output/print-text.js';
import type { Style } from '../../terminal/paint.js';
import { printablePath } from './printable-path.js';

export const MEANINGS: Record<Sign, string> = {
  '==': 'equal',
  '>': 'newer left',
  '<': 'newer right',
  '>+': 'only left',
  '<+': 'only right',
  '!=': 'different',
};

const STYLES: Record<Sign, Style> = {
  '==': 'dim',
  '>': 'cyan',
  '<': 'yellow',
  '>+': 'green',
  '<+': 'red',
  '!=': 'magenta',
};

const COLUMNS = [
  'sign',
  'path',
  'left_type',
  'left_size',
  'left_date',
  'right_type',
  'right_size',
  'right_date',
].map((name) => ({ name }));

/** People get one line an entry, with its path whole; programs get both sides' details. */
export async function printDifferences(entries: Difference[], flags: OutputFlags): Promise<void> {
  if (chooseFormat(flags) === 'table') await printLines(entries.map(lineOf), flags);
  else await printRecords(COLUMNS, recordsOf(entries), flags);
}

function lineOf({ sign, path, left, right }: Difference): Line {
  const label = `${sign.padEnd(2)}  ${MEANINGS[sign].padEnd(MEANINGS['<'].length)}  `;
  const types =
    left && right && left.type !== right.type ? `  (${left.type} left, ${right.type} right)` : '';
  const slash = !types && (left ?? right)?.isFolder() ? '/' : '';
  return [
    { text: label, style: STYLES[sign] },
    printablePath(path || '.') + slash,
    { text: types, style: 'dim' },
  ];
}

function* recordsOf(entries: Difference[]): Generator<unknown[]> {
  for (const { sign, path, left, right } of entries)
    yield [sign, printablePath(path), ...detailsOf(left), ...detailsOf(right)];
}

function detailsOf(node: FileTreeNode | undefined): unknown[] {
  return node
    ? [node.type, node.isFolder() ? null : node.size, node.date.toJSON()]
    : [null, null, null];
}
