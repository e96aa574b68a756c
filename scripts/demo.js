// Loads the example exports, joins them and counts, printing each command as it runs it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMANDS = [
  'load shop --db shop.db --format table',
  'join orders customers --on customer_id --db shop.db --into sales',
  'hist sales city --sum amount --db shop.db --format table',
  'query shop/products.csv --where price>40 --group-by category --agg count,avg:price --format table',
];

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const quoted = (word) => (/^[\w,./-]+$/.test(word) ? word : `'${word}'`);

const cwd = mkdtempSync(join(tmpdir(), 'rowkit-demo-'));
cpSync(fromRoot('examples/shop'), join(cwd, 'shop'), { recursive: true });
for (const args of COMMANDS.map((command) => command.split(' '))) {
  console.log(`\n$ rowkit ${args.map(quoted).join(' ')}`);
  const bin = fromRoot('packages/cli/dist/bin.js');
  const { status } = spawnSync(process.execPath, [bin, ...args], { cwd, stdio: 'inherit' });
  process.exitCode = status ?? 1;
  if (status !== 0) break;
}
rmSync(cwd, { recursive: true });
