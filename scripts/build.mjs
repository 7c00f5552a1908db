// Writes dist: the bundles, their licences and hash, and the public types.
import { hash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { bundleAll, PLUGIN_FOR_REQUIRE, PUBLIC_MODULES } from './bundle.mjs';
import { licencesOf } from './licences.mjs';

function hashOf(results) {
  const files = results.flatMap(({ metafile }) => Object.keys(metafile.outputs)).sort();
  return hash('sha256', Buffer.concat(files.map((file) => readFileSync(file))));
}

/** Writes the declarations of the public modules, and of those that they import in turn. */
function writeTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const declarations = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const needed = new Set([...Object.values(PUBLIC_MODULES), PLUGIN_FOR_REQUIRE]);
  const program = ts.createProgram([...needed], { ...options, ...declarations, outDir: 'dist/types' });
  for (const file of needed) {
    const { emitSkipped } = program.emit(program.getSourceFile(file), (output, text) => {
      ts.sys.writeFile(output, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        if (fileName.startsWith('.')) needed.add(path.join(path.dirname(file), fileName.replace(/js$/, 'ts')));
    });
    if (emitSkipped) throw new Error('The type declarations could not be written; run `npm run typecheck`.');
  }
}

rmSync('dist', { recursive: true, force: true });
const results = await bundleAll();
chmodSync('dist/cli.cjs', 0o755);
writeFileSync('dist/empty.js', '');
writeFileSync('dist/LICENSES.txt', licencesOf(results));
writeFileSync('dist/build-hash', hashOf(results));
writeTypes();
