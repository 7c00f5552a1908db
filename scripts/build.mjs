// Writes dist: the bundles, their licences and hash, and the public types.
import { hash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { bundleAll, PUBLIC_MODULES } from './bundle.mjs';
import { licencesOf } from './licences.mjs';

function hashOf(results) {
  const files = results.flatMap(({ metafile }) => Object.keys(metafile.outputs)).sort();
  return hash('sha256', Buffer.concat(files.map((file) => readFileSync(file))));
}

function writeTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const declarations = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const { emitSkipped } = ts
    .createProgram(Object.values(PUBLIC_MODULES), { ...options, ...declarations, outDir: 'dist/types' })
    .emit();
  if (emitSkipped) throw new Error('The type declarations could not be written; run `npm run typecheck`.');
}

rmSync('dist', { recursive: true, force: true });
const results = await bundleAll();
chmodSync('dist/cli.cjs', 0o755);
writeFileSync('dist/LICENSES.txt', licencesOf(results));
writeFileSync('dist/build-hash', hashOf(results));
writeTypes();
