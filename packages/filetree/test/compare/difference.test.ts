import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileTreeNode } from '../../src/index.js';
import { inChild } from '../helpers/child.js';
import {
  contents,
  files,
  folder,
  makePipe,
  namesAreBytes,
  NEW,
  NFC,
  NFD,
  OLD,
  sides,
} from '../helpers/folders.js';
import { randomLayout } from '../helpers/random-trees.js';

async function compare({ source, target }, options?) {
  const differences = await (
    await FileTreeNode.scan(source)
  ).difference(await FileTreeNode.scan(target), options);
  return differences.map(({ sign, path }) => `${sign} ${path}`);
}

describe('sign', () => {
  const MIB_2 = 2 * 1024 * 1024;
  const big = (size, last) => Buffer.alloc(size, 'x').fill(last, size - 1);

  it.each<[string, any, any, object, string]>([
    ['other size, same date', 'a', 'aa', {}, '!='],
    ['other size, newer', ['a', NEW], 'aa', {}, '>'],
    ['same size and date, unread', 'a', 'b', {}, '=='],
    ['same size and date, with checksum', 'a', 'b', { checksum: true }, '!='],
    ['same content, other date', ['a', NEW], 'a', {}, '=='],
    ['other content and date', ['a', NEW], 'b', {}, '>'],
    ['same content at the default hashSize', [big(MIB_2, 'a'), NEW], big(MIB_2, 'a'), {}, '=='],
    ['only the last byte differs', [big(MIB_2, 'a'), NEW], big(MIB_2, 'b'), {}, '>'],
    [
      'same content above the default hashSize',
      [big(MIB_2 + 1, 'a'), NEW],
      big(MIB_2 + 1, 'a'),
      {},
      '>',
    ],
    ['same content above hashSize', ['ab', NEW], 'ab', { hashSize: 1 }, '>'],
    ['checksum above hashSize', ['ab', NEW], 'ab', { hashSize: 1, checksum: true }, '=='],
    ['within a millisecond', ['a', OLD + 0.0009], 'b', {}, '=='],
    ['past a millisecond', ['a', OLD + 0.0015], 'b', {}, '>'],
    ['within the tolerance of FAT', ['a', OLD + 2], 'b', { dateTolerance: 2000 }, '=='],
    ['a file against a link', ['a', NEW], { link: 'a' }, {}, '!='],
    ['links to one place', { link: 'x' }, { link: 'x' }, {}, '=='],
    ['links to two places', { link: 'x' }, { link: 'y' }, {}, '!='],
  ])('%s', async (_title, left, right, options, sign) => {
    const [one, other] = (await FileTreeNode.scan(folder({ left, right }))).children;
    expect(await one.sign(other, options)).toBe(sign);
    expect(await other.sign(one, options)).toBe(sign === '>' ? '<' : sign);
  });

  it.each([{ hashSize: -1 }, { dateTolerance: NaN }, { checksum: 'yes' }])(
    'refuses %o',
    async (options: any) => {
      const tree = await FileTreeNode.scan(folder());
      await expect(tree.sign(tree, options)).rejects.toMatchObject({ code: 'invalid-option' });
    },
  );
});

describe('difference', () => {
  it('gives every path once, in the order of iteration', async () => {
    const roots = sides(files('d/f', 'kind/in', 'left/f'), files('d/f', 'd.txt', 'kind'));
    fs.utimesSync(join(roots.source, 'd'), OLD, OLD);
    for (const root of [roots.source, roots.target]) makePipe(root, 'pipe');
    expect(await compare(roots, { checksum: true })).toEqual([
      '== d',
      '== d/f',
      '<+ d.txt',
      '!= kind',
      '>+ kind/in',
      '>+ left',
      '>+ left/f',
      '== pipe',
    ]);
  });

  it('gives the nodes, and paths from the left root', async () => {
    const tree = await FileTreeNode.scan(folder(files('a/f', 'b/f', 'b/g')));
    const [a, b] = tree.children;
    const [top, both, lone] = await a.difference(b);
    expect([top.path, both.path, lone.path]).toEqual(['a', 'a/f', 'a/g']);
    expect([both.left === a[0], both.right === b[0], lone.left]).toEqual([true, true, undefined]);
    await expect(tree.difference('b' as any)).rejects.toMatchObject({ code: 'invalid-option' });
  });

  it('matches across normal forms, and across case with lower', async () => {
    const roots = sides(files('Dir/F', `${NFC}/f`), files('dir/f', `${NFD}/f`));
    expect(await compare(roots, { lower: true })).toEqual([
      '== Dir',
      '== Dir/F',
      `== ${NFC}`,
      `== ${NFC}/f`,
    ]);
    expect(await compare(roots)).toEqual([
      '>+ Dir',
      '>+ Dir/F',
      `== ${NFC}`,
      `== ${NFC}/f`,
      '<+ dir',
      '<+ dir/f',
    ]);
  });

  it.runIf(namesAreBytes)('never merges twins', async () => {
    const roots = sides(
      { A: '1', a: '22', Xy: '', xY: '', [NFC]: '1', [NFD]: '22' },
      { a: '22', xy: '', [NFC]: '1' },
    );
    expect(await compare(roots, { lower: true })).toEqual([
      '>+ A',
      '>+ Xy',
      '== a',
      `>+ ${NFD}`,
      `== ${NFC}`,
      '>+ xY',
      '<+ xy',
    ]);
  });

  it('takes nothing unread for equal or for absent', () => {
    const layout = files('closed/f', 'secret');
    const { root, source, target } = sides(layout, layout);
    for (const name of ['closed', 'secret']) fs.chmodSync(join(target, name), 0);
    const body = `
      const warnings = [];
      const options = { checksum: true, onWarning: ({ path }) => warnings.push(path) };
      const found = await (await FileTreeNode.scan(source)).difference(await FileTreeNode.scan(target), options);
      return [found.map(({ sign, path }) => sign + path), warnings];`;
    expect(inChild(body, { source, target }, { ordinaryUserIn: root })).toEqual([
      ['!=closed', '!=secret'],
      [join(target, 'secret')],
    ]);
  });

  it('stops in the middle of a file', async () => {
    const layout = { big: Buffer.alloc(3 << 20) };
    const controller = new AbortController();
    const onProgress = ({ bytes }) => bytes > 0 && controller.abort(bytes);
    await expect(
      compare(sides(layout, layout), { checksum: true, onProgress, signal: controller.signal }),
    ).rejects.toBe(1 << 20);
  });

  it('agrees with an independent listing of random trees', async () => {
    function listing(root) {
      const known = contents(root);
      const paths = execFileSync('find', ['.', '-mindepth', '1', '-print0'], {
        cwd: root,
        encoding: 'utf8',
      });
      return new Map(
        paths
          .split('\0')
          .filter(Boolean)
          .map((dotted) => {
            const { mode, mtimeMs, size } = fs.lstatSync(join(root, dotted));
            const path = dotted.slice(2);
            return [path, { kind: mode >> 12, mtimeMs, size, content: known[path] }];
          }),
      );
    }
    function expectedSign(left, right, checksum) {
      if (!left || !right) return left ? '>+' : '<+';
      if (left.kind !== right.kind) return '!=';
      if (left.content === right.content) return '==';
      if (left.mtimeMs !== right.mtimeMs) return left.mtimeMs > right.mtimeMs ? '>' : '<';
      const isFile = left.kind === fs.constants.S_IFREG >> 12;
      return isFile && left.size === right.size && !checksum ? '==' : '!=';
    }
    await fc.assert(
      fc.asyncProperty(randomLayout, randomLayout, fc.boolean(), async (one, other, checksum) => {
        const roots = sides(one, other);
        const [left, right] = [listing(roots.source), listing(roots.target)];
        const expected = [...new Set([...left.keys(), ...right.keys()])].map(
          (path) => `${expectedSign(left.get(path), right.get(path), checksum)} ${path}`,
        );
        expect((await compare(roots, { checksum })).sort()).toEqual(expected.sort());
      }),
      { numRuns: 50 },
    );
  });
});
