import type { PathLike } from 'node:fs';
import { expectTypeOf, it } from 'vitest';
import { FileTreeNode, gitLister, planSync, type Sign, synchronize } from '../src/index.js';

it('types a scan and a comparison', async () => {
  const tree = await FileTreeNode.scan('a', {
    filter: (_root, _parent, name, isFolder) => isFolder || name > '',
    repository: gitLister(),
  });
  expectTypeOf(tree[0]).toEqualTypeOf<FileTreeNode | undefined>();
  expectTypeOf((await tree.difference(tree))[0]!.sign).toEqualTypeOf<Sign>();
  expectTypeOf(tree.systemPath).toExtend<PathLike>();
  // @ts-expect-error A filter is synchronous.
  await FileTreeNode.scan('a', { filter: async () => true });
  // @ts-expect-error Nodes come from a scan.
  new FileTreeNode('a');
});

it('keeps planning apart from running', async () => {
  // @ts-expect-error A plan is always dry.
  await planSync('a', 'b', { dryRun: true });
  expectTypeOf(await synchronize('a', 'b')).not.toHaveProperty('apply');
});
