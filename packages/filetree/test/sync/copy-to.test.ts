import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { FileTreeNode } from '../../src/index.js';
import { contents, folder, modeOf, NEW, OLD, sides } from '../helpers/folders.js';

it('creates the destination, and keeps the mode and the date to the microsecond', async () => {
  const source = folder({ 'd/f': ['text', 1_500_000_000.1234565] });
  fs.chmodSync(join(source, 'd/f'), 0o751);
  const path = join(folder(), 'new/deep/d/f');
  const node = await FileTreeNode.scan(source, { file: 'd/f' });
  expect(await node.copyTo(join(path, '../..'))).toEqual({ outcome: 'created', path });
  expect([fs.readFileSync(path, 'utf8'), modeOf(path)]).toEqual(['text', 0o751]);
  expect(fs.statSync(path, { bigint: true }).mtimeNs).toBe(1_500_000_000_123_456_000n);
});

it.each([
  [OLD, 'replaced', 'ours'],
  [NEW, 'kept', 'theirs'],
  [NEW + 1, 'kept', 'theirs'],
])('over a file dated %d is %s', async (date, outcome, content) => {
  const { source, target } = sides({ f: ['ours', NEW] }, { f: ['theirs', date] });
  expect(await (await FileTreeNode.scan(source))[0]!.copyTo(target)).toMatchObject({ outcome });
  expect(contents(target)).toEqual({ f: content });
});

it('leaves a file that is copied onto itself', async () => {
  const root = folder({ f: 'text' });
  expect(await (await FileTreeNode.scan(root))[0]!.copyTo(root)).toMatchObject({ outcome: 'kept' });
});

it('refuses folders and writing through links, by throwing or by warning', async () => {
  const { root, source, target } = sides(
    { 'd/f': ['', NEW], f: ['', NEW] },
    { d: { link: '..' }, f: { link: '../f' } },
  );
  const tree = await FileTreeNode.scan(source);
  for (const node of tree)
    await expect(node.copyTo(target)).rejects.toMatchObject({ code: 'wrong-type' });
  const warnings: unknown[] = [];
  const result = await tree[1]!.copyTo(target, {
    throwOnError: false,
    onWarning: (warning) => warnings.push(warning),
  });
  expect([result.outcome, warnings]).toMatchObject(['failed', [{ code: 'write-failed' }]]);
  expect(fs.readdirSync(root)).toEqual(['source', 'target']);
});
