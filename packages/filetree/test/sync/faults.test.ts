import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { planSync, synchronize } from '../../src/index.js';
import { inChild } from '../helpers/child.js';
import {
  actionsOf,
  codesOf,
  contents,
  files,
  folder,
  NEW,
  sides,
  write,
} from '../helpers/folders.js';

const BIG = Buffer.alloc(3 << 20, 'new');
const bigUpdate = () => sides({ big: [BIG, NEW], small: 'small' }, { big: 'old', extra: 'extra' });

describe('in the middle of a copy', () => {
  it('a kill leaves the old file, and the next run cleans up, whatever its filters', async () => {
    const { source, target } = bigUpdate();
    const body = `await synchronize(source, target, {
      delete: true,
      onProgress: ({ stage, bytes }) => stage === 'apply' && bytes > 0 && process.kill(process.pid, 'SIGKILL'),
    })`;
    expect(inChild(body, { source, target })).toEqual({ signal: 'SIGKILL' });
    const [temporary] = fs.readdirSync(target);
    expect(fs.statSync(join(target, temporary)).size).toBe(1 << 20);
    expect(contents(target)).toMatchObject({ big: 'old', extra: 'extra' });

    const result = await synchronize(source, target, { include: 'big', maxDelete: 0 });
    expect(actionsOf(result)).toEqual([`clean ${temporary}`, 'replace big']);
    expect(fs.readdirSync(target)).toEqual(['big', 'extra']);
    expect(fs.readFileSync(join(target, 'big')).equals(BIG)).toBe(true);
  });

  it('a failed write leaves the old file, copies the rest and deletes nothing', () => {
    const { source, target } = bigUpdate();
    const result = inChild(
      'return synchronize(source, target, { delete: true })',
      { source, target },
      { limit: '-f 100' },
    );
    expect(result).toMatchObject({
      complete: false,
      warnings: [
        { code: 'write-failed', message: `Cannot write "${target}/big": file too large.` },
        { code: 'deletion-skipped' },
      ],
    });
    expect(contents(target)).toEqual({ big: 'old', extra: 'extra', small: 'small' });
  });

  it('an abort leaves the old file and nothing else', async () => {
    const { source, target } = bigUpdate();
    const controller = new AbortController();
    const onProgress = ({ bytes }) => bytes > 0 && controller.abort('stop');
    await expect(
      synchronize(source, target, { onProgress, signal: controller.signal }),
    ).rejects.toBe('stop');
    expect(contents(target)).toEqual({ big: 'old', extra: 'extra' });
  });

  it.each(['source', 'target'])('a change to the %s file drops the copy', async (side) => {
    const roots = bigUpdate();
    const onProgress = ({ bytes }) =>
      bytes === 1 << 20 && fs.appendFileSync(join(roots[side], 'big'), '!');
    const result = await synchronize(roots.source, roots.target, { onProgress });
    expect([codesOf(result), actionsOf(result)]).toEqual([['changed'], ['create small']]);
    expect(contents(roots.target)).toEqual({
      big: side === 'target' ? 'old!' : 'old',
      extra: 'extra',
      small: 'small',
    });
  });
});

describe('between the plan and its application', () => {
  it('a source file that vanishes is reported, and the rest goes on', async () => {
    const { source, target } = sides(files('a', 'b'));
    const plan = await planSync(source, target);
    fs.rmSync(join(source, 'a'));
    const result = await plan.apply();
    expect([codesOf(result), result.complete, contents(target)]).toEqual([
      ['vanished'],
      false,
      { b: '' },
    ]);
  });

  it('a folder stays if the file that was to replace it vanishes', async () => {
    const { source, target } = sides(files('a'), files('a/f'));
    const plan = await planSync(source, target, { force: true });
    fs.rmSync(join(source, 'a'));
    await plan.apply();
    expect(contents(target)).toEqual({ 'a/': '', 'a/f': '' });
  });

  it.each(['created', 'replaced', 'deleted/f', 'deleted/new'])(
    'an edit to %s survives',
    async (name) => {
      const { source, target } = sides(
        { created: '', replaced: ['new', NEW] },
        files('replaced', 'deleted/f'),
      );
      const plan = await planSync(source, target, { delete: true });
      write(target, { [name]: 'edited' });
      expect((await plan.apply()).complete).toBe(false);
      expect(contents(target)[name]).toBe('edited');
    },
  );

  it.each([files('d/f', 'd/new/f'), files('d/', 'z')])(
    "a link that takes a folder's place is not followed",
    async (layout) => {
      const outside = folder(files('f'));
      const { source, target } = sides(layout, files('d/f'));
      const plan = await planSync(source, target, { delete: true });
      fs.rmSync(join(target, 'd'), { recursive: true });
      fs.symlinkSync(outside, join(target, 'd'));
      expect(codesOf(await plan.apply())[0]).toBe('changed');
      expect(contents(outside)).toEqual({ f: '' });
    },
  );

  it('a target that has come to lead elsewhere is refused', async () => {
    const { source, target } = sides(files('f'));
    const plan = await planSync(source, target);
    fs.rmdirSync(target);
    fs.symlinkSync(folder(), target);
    await expect(plan.apply()).rejects.toMatchObject({ code: 'changed' });
  });
});
