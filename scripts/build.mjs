// Bundles the source, since loading a few files starts faster than loading two hundred, and writes the public types.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';

const PUBLIC = {
  index: 'src/index.ts',
  'eslint-plugin': '.eslintrc-plugin/index.ts',
  remark: 'src/integrations/remark.ts',
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { ...PUBLIC, cli: 'src/cli/bin.ts', 'read-worker': 'src/engine/read-worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
});
await build({
  entryPoints: { report: 'src/reporters/html/browser.ts', 'report-style': 'src/reporters/html/style.css' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  logLevel: 'warning',
});
chmodSync('dist/cli.js', 0o755);

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const declarations = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
const { emitSkipped } = ts
  .createProgram(Object.values(PUBLIC), { ...options, ...declarations, outDir: 'dist/types' })
  .emit();
if (emitSkipped) throw new Error('The type declarations could not be written; run `npm run typecheck`.');
