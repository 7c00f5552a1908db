// npm run vsix [-- FILE]: builds the VS Code extension, and packs it.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const output = path.resolve(process.argv[2] ?? 'trace-lint.vsix');

rmSync('vscode/dist', { recursive: true, force: true });
const result = await build({
  entryPoints: ['vscode/extension.ts'],
  outfile: 'vscode/dist/extension.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external: ['vscode'],
  minify: true,
  legalComments: 'none',
  metafile: true,
});
writeFileSync('vscode/dist/LICENSES.txt', `${readFileSync('LICENSE', 'utf8')}\n${licencesOf([result])}`);

// The packer is fetched when it is needed, since it would double the size of a contributor's install.
const pack = ['vsce', 'package', '--no-dependencies', '--allow-missing-repository', '--skip-license', '--out', output];
execFileSync(process.execPath, [process.env.npm_execpath, 'exec', '--yes', '--package=@vscode/vsce@3', '--', ...pack], {
  cwd: 'vscode',
  stdio: 'inherit',
});
