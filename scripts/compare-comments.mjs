// Holds the comment scanners to tree-sitter on every source file below some folders.
// Usage: node scripts/compare-comments.mjs FOLDER...
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { disagreementsOf } from './disagreements.mjs';
import { grammarOf, referenceOf } from './tree-sitter-reference.mjs';

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);
const LARGEST_FILE = 1_000_000;

/** The scanners are not among the package's exports, so they are built from the source. */
async function loadScanners() {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const outfile = join(root, 'node_modules/.cache/compare-comments/scanners.mjs');
  const modules = ['formats/code/file-comments', 'formats/code/languages', 'model/paths', 'model/text'];
  const contents = modules.map((module) => `export * from './src/${module}.ts';`).join('\n');
  await build({ stdin: { contents, resolveDir: root }, outfile, bundle: true, format: 'esm', platform: 'node' });
  return import(pathToFileURL(outfile).href);
}

function* filesBelow(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name)) yield* filesBelow(path);
    else if (entry.isFile()) yield path;
  }
}

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Usage: node scripts/compare-comments.mjs FOLDER...');
  process.exit(2);
}

const { commentsOf, extensionOf, languageOf, templateOf, UNKNOWN_LANGUAGE, withLineFeeds } = await loadScanners();
const totals = {};

async function compareFile(path) {
  const name = basename(path);
  const grammar = grammarOf(name);
  if (!grammar || templateOf(name) || statSync(path).size > LARGEST_FILE) return;
  const total = (totals[grammar] ??= { files: 0, unparsed: 0, comments: 0, disagreements: 0, 'in files': 0 });
  const text = withLineFeeds(new TextDecoder().decode(readFileSync(path)));
  const reference = await referenceOf(text, grammar);
  if (reference.hasError) return void total.unparsed++;

  const strings = [];
  const comments = commentsOf(text, name, languageOf(name, extensionOf(name)) ?? UNKNOWN_LANGUAGE, strings);
  const disagreements = disagreementsOf(text, { comments, strings }, reference);
  for (const { line, kind, excerpt } of disagreements) console.log(`${path}:${line}: ${kind}: ${excerpt}`);
  total.files++;
  total.comments += reference.comments.length;
  total.disagreements += disagreements.length;
  if (disagreements.length > 0) total['in files']++;
}

for (const folder of folders) for (const path of filesBelow(folder)) await compareFile(path);
console.table(Object.fromEntries(Object.entries(totals).sort()));
process.exitCode = Object.values(totals).some(({ disagreements }) => disagreements > 0) ? 1 : 0;
