import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { ReadAheadThread } from '../../src/scan/read-ahead-thread.js';
import { readFolder } from '../../src/scan/read-folder.js';
import { inChild } from '../helpers/child.js';
import {
  contents,
  files,
  folder,
  latin1Path,
  namesAreBytes,
  scanNames,
} from '../helpers/folders.js';
import { randomLayout } from '../helpers/random-trees.js';

const wideTree = () => folder(files(...Array.from({ length: 600 }, (_, index) => `d${index}/f`)));

/** Dawdles after the first batch, so that the thread gets to read the others. */
async function readShared(thread, paths, afterFirst = () => setTimeout(5)) {
  const listings: any[] = [];
  for await (const batch of thread.share(paths.map((path) => [path]))) {
    if (listings.push(...batch) === 1) await afterFirst();
  }
  return listings;
}

function startThread() {
  const thread = ReadAheadThread.start()!;
  onTestFinished(() => thread.stop());
  return thread;
}

it('reads what the main thread reads, troubled folders included', async () => {
  const thread = startThread();
  const odd = folder(files('\ufffd/decoy'));
  if (namesAreBytes) fs.mkdirSync(latin1Path(odd, 'é'));
  // Only the thread's listings lack the key for errors.
  const isFromThread = (listing) => !('entryErrors' in listing || 'error' in listing);
  await expect
    .poll(async () => (await readShared(thread, [odd, `${odd}/\ufffd`])).some(isFromThread), {
      timeout: 60_000,
    })
    .toBe(true);
  await fc.assert(
    fc.asyncProperty(randomLayout, async (layout) => {
      const root = folder(layout);
      const names = ['', 'missing', ...Object.keys(layout).filter((name) => name.endsWith('/'))];
      const paths = [...names.map((name) => join(root, name)), odd, `${odd}/\udce9`];
      expect(await readShared(thread, paths)).toEqual(paths.map(readFolder));
    }),
    { numRuns: 40 },
  );
});

it('finishes alone if the thread dies', async () => {
  const thread = startThread();
  const paths = Array(2000).fill(folder(files('a', 'b')));
  const listings = await readShared(thread, paths, async () => thread.stop());
  expect(listings).toEqual(paths.map(readFolder));
});

it('gives a wide tree whole and in order', async () => {
  const root = wideTree();
  const expected = Object.keys(contents(root)).map((name) => name.replace(/\/$/, ''));
  expect(await scanNames(root)).toEqual(expected.sort());
});

it('leaves no thread to hold the process, after a scan or an abort', () => {
  const body = `
    const controller = new AbortController();
    const onProgress = ({ done }) => done > 700 && controller.abort('stopped');
    const reason = await FileTreeNode.scan(root, { onProgress, signal: controller.signal }).catch(String);
    return [reason, (await FileTreeNode.scan(root)).length];`;
  expect(inChild(body, { root: wideTree() })).toEqual(['stopped', 1201]);
});

it('scans where threads are forbidden', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const nodeFlags = [permission, '--allow-fs-read=*'];
  expect(
    inChild('return (await FileTreeNode.scan(root)).length', { root: wideTree() }, { nodeFlags }),
  ).toBe(1201);
});
