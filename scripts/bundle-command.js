// The root package's `prepare` script: builds dist/bin.js when the repository is installed from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

// For a global install, npm runs this script without installing the devDependencies first.
if (!existsSync('node_modules/tsup')) {
  run('npm install --global=false --include=dev --ignore-scripts --no-package-lock');
}
run('node node_modules/tsup/dist/cli-default.js --config tsup.bundle.ts');
