import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { FileTreeNode, svnLister } from '../../src/index.js';
import { codesOf, files, folder, scanNames, write } from '../helpers/folders.js';

const env = { ...process.env, LC_ALL: 'C.UTF-8' };
const svn = (cwd, ...args) => execFileSync('svn', ['-q', ...args], { cwd, env });
const tracked = (root) => scanNames(root, { repository: svnLister() });

function workingCopy(layout) {
  const top = folder();
  const [server, root] = [join(top, 'server'), join(top, 'copy@1')];
  execFileSync('svnadmin', ['create', server]);
  svn(top, 'checkout', `file://${server}`, 'copy');
  fs.renameSync(join(top, 'copy'), root);
  svn(write(root, layout), 'add', '--force', '.');
  svn(root, 'commit', '-m', 'first');
  svn(root, 'update');
  return { root, server };
}

afterEach(() => vi.unstubAllEnvs());

it('gives the same tree as a plain scan, offline and in any locale', async () => {
  const { root, server } = workingCopy({
    ...files('a@b/c@2', 'empty/', '-x', `é日本 <&amp;> "q" 'q'`),
    l: { link: 'a@b' },
  });
  const plain = await FileTreeNode.scan(root, { exclude: '.svn' });
  write(root, files('new', 'a@b/new'));
  fs.rmSync(server, { recursive: true });
  vi.stubEnv('LC_ALL', 'C');
  for (const repository of [svnLister(), true]) {
    expect(String(await FileTreeNode.scan(root, { repository }))).toBe(String(plain));
  }
  expect(await tracked(join(root, 'a@b'))).toEqual(['c@2']);
});

it('lists added entries, and no deleted, missing or excluded ones', async () => {
  const { root } = workingCopy(files('deleted', 'missing', 'excluded/f', 'kept'));
  svn(root, 'delete', '--keep-local', 'deleted');
  svn(root, 'update', '--set-depth', 'exclude', 'excluded');
  svn(write(root, files('added', 'excluded/f')), 'add', 'added');
  fs.rmSync(join(root, 'missing'));
  expect(await tracked(root)).toEqual(['added', 'kept']);
});

it('enters externals', async () => {
  const { root } = workingCopy(files('lib/f'));
  svn(root, 'propset', 'svn:externals', '^/lib vendor', '.');
  svn(root, 'update');
  expect(await tracked(root)).toEqual(['lib', 'lib/f', 'vendor', 'vendor/f']);
});

it('picks the nearest working copy', async () => {
  const { root } = workingCopy(files('f'));
  execFileSync('git', ['init', '-q', join(root, '..')]);
  expect(await scanNames(root, { repository: true })).toEqual(['f']);
});

it('tells an unversioned subfolder from a folder outside any working copy', async () => {
  const root = write(workingCopy(files('f')).root, files('new/f'));
  expect(codesOf(await FileTreeNode.scan(join(root, 'new'), { repository: true }))).toEqual([
    'nothing-tracked',
  ]);
  await expect(tracked(folder())).rejects.toMatchObject({ code: 'not-a-repository' });
});
