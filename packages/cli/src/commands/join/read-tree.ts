import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { JoinTreeNodeOptions } from '@rowkit/sqlbuild';
import { CommandError } from '../../frame/command-error.js';
import { describeError, systemReason } from '../../frame/describe-error.js';
import { requireName } from '../../frame/suggest.js';

/** One node of a `--tree` file. */
export interface TreeNode extends JoinTreeNodeOptions {
  table: string;
  children?: TreeNode[];
}

export interface Tree {
  root: TreeNode;
  /** Where the paths of files start from. */
  folder: string;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isKey = (value: unknown): boolean =>
  isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText));

const SETTINGS: Record<string, [isValid: (value: unknown) => boolean, expected: string]> = {
  table: [isText, 'text'],
  key: [isKey, 'a column or a list of columns'],
  parentKey: [isKey, 'a column or a list of columns'],
  where: [(value) => isText(value) || isObject(value), 'an object, or SQL'],
  prefix: [isText, 'text'],
  avoidPrefix: [(value) => typeof value === 'boolean', 'true or false'],
  children: [Array.isArray, 'a list'],
};
/** No engine joins more. */
const MOST_TABLES = 64;

export function readTree(path: string): Tree {
  let count = 0;
  function check(node: unknown, place: string): TreeNode {
    const fail = (problem: string): never => {
      throw new CommandError(`${path}: ${place} ${problem}`);
    };
    if (++count > MOST_TABLES) throw new CommandError(`${path} has over ${MOST_TABLES} tables`);
    if (!isObject(node)) return fail('must be an object such as { "table": "orders" }');
    for (const [name, value] of Object.entries(node)) {
      const [isValid, expected] =
        SETTINGS[requireName('setting', name, Object.keys(SETTINGS), path)]!;
      if (!isValid(value)) fail(`needs ${expected} for "${name}"`);
    }
    if (!('table' in node)) fail('has no "table"');
    const hasKey = 'key' in node || 'parentKey' in node;
    if (hasKey !== count > 1) fail(hasKey ? 'has no parent, so it takes no key' : 'has no "key"');
    const { table, children = [] } = node as unknown as TreeNode;
    children.forEach((child, i) => check(child, `child ${i + 1} of "${table}"`));
    return node as unknown as TreeNode;
  }
  return { root: check(readJson(path), 'the root'), folder: dirname(path) };
}

/** What each node names, parents first. */
export function tablesOf({ root }: Tree): string[] {
  const below = ({ table, children = [] }: TreeNode): string[] => [
    table,
    ...children.flatMap(below),
  ];
  return below(root);
}

function readJson(path: string): unknown {
  try {
    const bytes = readFileSync(path === '-' ? 0 : path);
    // Windows tools save JSON with a byte order mark, and sometimes as UTF-16.
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (cause) {
    const reason = systemReason(cause) ?? describeError(cause);
    const failure = cause instanceof SyntaxError ? `${path} is not JSON` : `cannot read ${path}`;
    throw new CommandError(`${failure}: ${reason}`, { cause });
  }
}
