import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { FileTreeNode, planSync, synchronize } from '../../src/index.js';
import { inChild } from '../helpers/child.js';
import {
  actionsOf,
  codesOf,
  conflictsOf,
  contents,
  files,
  folder,
  latin1Path,
  makePipe,
  modeOf,
  namesAreBytes,
  NEW,
  NFC,
  NFD,
  OLD,
  sides,
  write,
} from '../helpers/folders.js';
import { randomLayout } from '../helpers/random-trees.js';

const diff = (source, target) =>
  spawnSync('diff', ['-r', '--no-dereference', source, target], { encoding: 'utf8' });

describe('copying', () => {
  it('makes the target, with modes, dates, links and empty folders, and then does nothing', async () => {
    const { root, source } = sides({
      'd/f': 'text',
      'empty/': '',
      l: { link: 'nowhere' },
      ['n'.repeat(255)]: '',
    });
    const target = join(root, 'new/deep');
    fs.chmodSync(join(source, 'd/f'), 0o640);
    fs.chmodSync(join(source, 'd'), 0o750);
    fs.utimesSync(join(source, 'd'), OLD, OLD);
    expect(await synchronize(source, target)).toMatchObject({
      complete: true,
      actions: { length: 5 },
    });
    expect(contents(target)).toEqual(contents(source));
    expect([modeOf(target, 'd'), modeOf(target, 'd/f')]).toEqual([0o750, 0o640]);
    for (const name of ['d', 'd/f', 'l'])
      expect(fs.lstatSync(join(target, name)).mtimeMs).toBe(OLD * 1000);
    expect((await synchronize(source, target, { hashSize: 0 })).actions).toEqual([]);
  });

  it('keeps dates before 1970', async () => {
    const { source, target } = sides(files('f'));
    fs.utimesSync(join(source, 'f'), new Date(-1500), new Date(-1500));
    await synchronize(source, target);
    expect(fs.statSync(join(target, 'f')).mtimeMs).toBe(-1500);
  });

  it('shows a plan that changes nothing until it is applied', async () => {
    const { root, source, target, backup } = sides(
      { f: ['new', NEW], z: '' },
      { a: 'extra', f: 'old' },
    );
    const before = contents(root);
    const options = { delete: true, backup };
    const plan = await planSync(source, target, options);
    expect(plan.actions).toEqual([
      { kind: 'replace', path: 'f', type: 'file', size: 3 },
      { kind: 'create', path: 'z', type: 'file', size: 0 },
      { kind: 'delete', path: 'a', type: 'file', size: 5 },
    ]);
    const dry = await synchronize(source, target, { ...options, dryRun: true });
    await synchronize(source, join(root, 'absent'), { dryRun: true });
    expect(contents(root)).toEqual(before);
    const [log, progress]: any[] = [[], []];
    expect(
      await plan.apply({
        logger: (line) => log.push(line),
        onProgress: (state) => progress.push(state),
      }),
    ).toEqual(dry);
    expect(contents(target)).toEqual({ f: 'new', z: '' });
    expect(log).toEqual([
      `Replaced "${target}/f"`,
      `Created "${target}/z"`,
      `Deleted "${target}/a"`,
    ]);
    expect(progress.at(-1)).toEqual({ stage: 'apply', done: 3, total: 3, bytes: 3 });
  });

  it('skips special files, and says so', async () => {
    const { source, target } = sides(files('f'), { pipe: 'mine' });
    makePipe(source, 'pipe');
    const result = await synchronize(source, target, { force: true, delete: true });
    expect([contents(target), codesOf(result), result.complete]).toEqual([
      { f: '', pipe: 'mine' },
      ['special-file'],
      false,
    ]);
  });

  it("writes under the target's spelling of a name", async () => {
    const { source, target } = sides(
      { [`${NFC}/File`]: ['new', NEW], [`${NFC}/g`]: '' },
      { [`${NFD}/file`]: 'old' },
    );
    await synchronize(source, target, { lower: true, delete: true });
    expect(contents(target)).toEqual({ [`${NFD}/`]: '', [`${NFD}/file`]: 'new', [`${NFD}/g`]: '' });
  });

  it.runIf(namesAreBytes)('copies twins, and names that are not UTF-8', async () => {
    const { source, target, backup } = sides({ a: '1', A: '2', [NFC]: '3', [NFD]: '4' });
    fs.mkdirSync(latin1Path(source, 'é'));
    fs.writeFileSync(latin1Path(source, 'é/è'), 'text');
    fs.symlinkSync(Buffer.from('è', 'latin1'), latin1Path(source, 'é/l'));
    fs.writeFileSync(latin1Path(target, 'à'), 'old');
    const options = { lower: true, delete: true, checksum: true, backup };
    await synchronize(source, target, options);
    expect(diff(source, target)).toMatchObject({ stdout: '', status: 0 });
    expect(fs.readFileSync(latin1Path(backup, 'à'), 'utf8')).toBe('old');
    expect(await synchronize(source, target, options)).toMatchObject({
      actions: [],
      complete: true,
    });
  });

  it('fills, updates and empties read-only folders as an ordinary user', () => {
    const { root, source, target } = sides(
      { 'fresh/in/f': 'text', 'old/f': ['new', NEW] },
      { 'old/f': 'old', 'gone/f': '' },
    );
    for (const path of [
      'source/fresh/in/f',
      'source/fresh/in',
      'source/fresh',
      'target/old/f',
      'target/old',
      'target/gone',
      'target',
    ]) {
      fs.chmodSync(join(root, path), 0o555);
    }
    const result = inChild(
      'return synchronize(source, target, { delete: true })',
      { source, target },
      { ordinaryUserIn: root },
    );
    expect([result.warnings, contents(target)]).toEqual([[], contents(source)]);
    expect(['', 'fresh', 'fresh/in', 'old'].map((name) => modeOf(target, name))).toEqual(
      Array(4).fill(0o555),
    );
  });

  it.runIf(process.getuid?.() === 0)(
    "drops set-user-ID from a copy of another user's file",
    async () => {
      const { source, target } = sides(files('mine', 'theirs'));
      fs.chownSync(join(source, 'theirs'), 65534, 65534);
      for (const name of ['mine', 'theirs']) fs.chmodSync(join(source, name), 0o4755);
      await synchronize(source, target);
      expect([modeOf(target, 'mine'), modeOf(target, 'theirs')]).toEqual([0o4755, 0o755]);
    },
  );

  it.runIf(process.platform === 'linux')(
    'plans for the deepest trees that paths allow',
    async () => {
      const deep = files(`${'a/'.repeat(1800)}f`);
      const { source, target } = sides({}, {});
      onTestFinished(() => void spawnSync('rm', ['-rf', source]));
      write(source, deep);
      write(target, files('f'));
      expect(await FileTreeNode.scan(source)).toHaveLength(1802);
      expect((await planSync(source, target, { delete: true })).actions).toHaveLength(1802);
      expect((await planSync(target, source, { delete: true })).actions).toHaveLength(1802);
    },
  );

  it('needs few open files', () => {
    const { source, target } = sides(
      Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}/f`, 'x'])),
    );
    const body =
      'return [await synchronize(source, target), await synchronize(source, target, { checksum: true })]';
    expect(inChild(body, { source, target }, { limit: '-n 64' })).toMatchObject([
      { complete: true, actions: { length: 600 } },
      { complete: true, actions: [] },
    ]);
  });
});

describe('conflicts', () => {
  const conflicting = () =>
    sides(
      { file: 'ours', 'folder/f': 'ours', newer: 'ours', same: 'ours' },
      { 'file/d/f': 'theirs', folder: 'theirs', newer: ['theirs', NEW], same: 'theirs' },
    );

  it('are reported and left alone, even when deleting', async () => {
    const { source, target } = conflicting();
    const before = contents(target);
    const result = await synchronize(source, target, { delete: true });
    expect(conflictsOf(result)).toEqual([
      'different-types file',
      'different-types folder',
      'target-newer newer',
      'same-date same',
    ]);
    expect([result.actions, result.complete, contents(target)]).toEqual([[], false, before]);
  });

  it('go to the source when forced, with the loss of a folder shown and capped', async () => {
    const { source, target } = conflicting();
    await expect(synchronize(source, target, { force: true, maxDelete: 1 })).rejects.toMatchObject({
      code: 'too-many-deletions',
    });
    const result = await synchronize(source, target, { force: true });
    expect(actionsOf(result)).toEqual([
      'replace folder',
      'create folder/f',
      'replace newer',
      'replace same',
      'delete file/d/f',
      'delete file/d',
      'replace file',
    ]);
    expect(contents(target)).toEqual(contents(source));
  });

  it.each([false, true])('never write through a link in the target (force: %s)', async (force) => {
    const outside = folder({ f: 'outside', extra: 'outside' });
    const { source, target } = sides(
      { 'd/f': ['ours', NEW], f: ['ours', NEW] },
      { d: { link: outside }, f: { link: join(outside, 'f') }, gone: { link: outside } },
    );
    const result = await synchronize(source, target, { force, delete: true, followLinks: true });
    expect(contents(outside)).toEqual({ f: 'outside', extra: 'outside' });
    expect(result.conflicts).toHaveLength(force ? 0 : 2);
    expect(diff(source, target).status).toBe(force ? 0 : 1);
  });
});

describe('on random trees', () => {
  const versions = (root) => Object.entries(contents(root)).filter(([name]) => !name.endsWith('/'));

  it('a forced run with deletion leaves nothing for diff -r, or for a second run', async () => {
    await fc.assert(
      fc.asyncProperty(randomLayout, randomLayout, async (one, other) => {
        const { source, target } = sides(one, other);
        const before = contents(source);
        const options = { force: true, delete: true, checksum: true, allowEmptySource: true };
        const plan = await planSync(source, target, options);
        expect(await plan.apply()).toMatchObject({ actions: plan.actions, complete: true });
        expect(diff(source, target)).toMatchObject({ stdout: '', status: 0 });
        expect(contents(source)).toEqual(before);
        expect((await synchronize(source, target, options)).actions).toEqual([]);
      }),
      { numRuns: 50 },
    );
  });

  it('whatever the options, each old file is still there or in the backup, and filtered ones stay', async () => {
    const anyOptions = fc.record({
      force: fc.boolean(),
      delete: fc.boolean(),
      exclude: fc.constantFrom([], 'a.txt', 'b/'),
    });
    await fc.assert(
      fc.asyncProperty(randomLayout, randomLayout, anyOptions, async (one, other, chosen) => {
        const { source, target, backup } = sides(one, other);
        fs.mkdirSync(backup);
        const before = versions(target);
        const options = { ...chosen, backup, allowEmptySource: true };
        expect(codesOf(await synchronize(source, target, options))).not.toContain('write-failed');
        const [after, kept] = [contents(target), contents(backup)];
        const filtered = { 'a.txt': /(^|\/)a\.txt(\/|$)/, 'b/': /(^|\/)b\// }[
          String(chosen.exclude)
        ];
        for (const [name, content] of before) {
          expect(filtered?.test(name) ? [after[name]] : [after[name], kept[name]]).toContain(
            content,
          );
        }
        expect((await synchronize(source, target, options)).actions).toEqual([]);
      }),
      { numRuns: 50 },
    );
  });
});
