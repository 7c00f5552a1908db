// Bundles the public modules, the HTML report's script and the command line, and writes the public types.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { bundleCli } from './bundle-cli.mjs';

const PUBLIC = {
  index: 'src/index.ts',
  'eslint-plugin': '.eslintrc-plugin/index.ts',
  remark: 'src/integrations/remark.ts',
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: PUBLIC,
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
await bundleCli();

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const declarations = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
const { emitSkipped } = ts
  .createProgram(Object.values(PUBLIC), { ...options, ...declarations, outDir: 'dist/types' })
  .emit();
if (emitSkipped) throw new Error('The type declarations could not be written; run `npm run typecheck`.');
