import { expect, it } from 'vitest';
import { files, folder, scanNames } from '../helpers/folders.js';

const listing = (...paths) => ({ repository: { list: async () => paths } });

it('takes paths in any order, repeated, missing, or as bytes', async () => {
  const root = folder(files('a/b', 'a/c', 'd/f', 'e'));
  const options = listing(new TextEncoder().encode('e'), './a/b', 'a/b', 'missing', 'd/');
  expect(await scanNames(root, options)).toEqual(['a', 'a/b', 'd', 'e']);
});

it.each(['/etc', '../up'])('refuses the path %s', async (path) => {
  await expect(scanNames(folder(), listing(path))).rejects.toMatchObject({ code: 'lister-failed' });
});

it("passes on a lister's failure, or the reason for stopping it", async () => {
  const cause = new Error('offline');
  const controller = new AbortController();
  await expect(
    scanNames(folder(), { repository: { list: () => Promise.reject(cause) } }),
  ).rejects.toMatchObject({ code: 'lister-failed', cause });
  const list = async (_folder, { signal }) => {
    controller.abort('stop');
    signal.throwIfAborted();
  };
  await expect(
    scanNames(folder(), { repository: { list }, signal: controller.signal }),
  ).rejects.toBe('stop');
});
