// Builds on install. A global install from a git URL, which is how pre-commit installs hooks, brings no dev
// dependencies, so they are fetched first.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild')) {
  execSync('npm install --global=false --include=dev --ignore-scripts --no-save --no-audit --no-fund', {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
await import('./build.mjs');
