import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { workspace } from '../helpers/rowkit.js';

const ENDLESS = '{ echo a,b; yes 1,x || true; }';

it.each(['cat -', 'cat - --raw', 'query - --where a=1', 'cat - -f table'])(
  '%s | head ends quietly, even on endless input',
  async (command) => {
    const result = await workspace().shell(`${ENDLESS} 2>&- | rowkit ${command} | head -n 3`);
    expect(result).toMatchObject({ stderr: '', code: 0 });
    expect(result.stdout).toMatch(/^a.+b\n.+\n1.+x\n$/);
  },
);

it('stops reading at --limit', async () => {
  const result = await workspace().shell(`${ENDLESS} 2>&- | rowkit query - --limit 2`);
  expect(result).toMatchObject({ stdout: 'a,b\n1,x\n1,x\n', stderr: '', code: 0 });
});

it('stops reading while its reader is slow, and loses nothing', async () => {
  const { child, result } = workspace().start(['cat', '-']);
  const input = `a,b\n${`1,${'x'.repeat(97)}\n`.repeat(200_000)}`;
  let isAllRead = false;
  child.stdin.end(input, () => (isAllRead = true));
  await once(child.stdout, 'data');
  child.stdout.pause();
  await sleep(1000);
  expect(isAllRead).toBe(false);
  child.stdout.resume();
  expect((await result).stdout === input).toBe(true);
});

it('shows the progress of long work on a terminal only, and erases it', async () => {
  const feed = '{ echo a,b; for i in 1 2 3 4 5 6; do yes 1,x | head -n 100000; sleep 0.3; done; }';
  const line = `${feed} | rowkit query - --agg count`;
  const [{ screen, raw }, piped] = await Promise.all([
    workspace().terminal(line),
    workspace().shell(line),
  ]);
  expect(raw).toMatch(/standard input [\d.]+ [kM]B/);
  expect(screen).toBe(' count\n──────\n600000\n');
  expect(piped).toMatchObject({ stdout: 'count\n600000\n', stderr: '' });
});

it.each(['cat - -f json', 'query - --where "a > 0"'])('%s holds no rows', async (command) => {
  // The output alone is twice the heap that is allowed.
  const feed = `{ echo a,b; yes 1,${'x'.repeat(200)} | head -n 400000 || true; }`;
  const env = { NODE_OPTIONS: '--max-old-space-size=40' };
  const result = await workspace().shell(`${feed} 2>&- | rowkit ${command} | grep -c xx`, { env });
  expect(result).toMatchObject({ stdout: '400000\n', code: 0 });
});
