// Builds the command line: a launcher, one bundle of the source, and one for each library that a check often needs.
// Node takes far longer over many small modules than over one file, and only a plain script's compiled code can be kept.
import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);

/** Libraries that the source loads lazily. Where only some exports are named, the rest are left out. */
const LIBRARIES = {
  chalk: '*',
  'fastest-levenshtein': '*',
  'github-slugger': '*',
  'gray-matter': '*',
  ignore: '*',
  'js-tokens': '*',
  'jsonc-parser': '*',
  'oxc-parser': 'parseSync',
  parse5: 'Tokenizer, TokenizerMode',
  picomatch: '*',
  satteri: 'markdownToMdast',
  unbash: 'parse',
  yaml: '*',
};
const WITH_BINARY = ['oxc-parser', 'satteri'];

const COMMON = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  // jsonc-parser's main file hides its imports from a bundler.
  mainFields: ['module', 'main'],
  legalComments: 'none',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  logLevel: 'warning',
};

const manifestOf = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

const rewriting = (filter, rewrite) => ({
  name: 'rewrite',
  setup: (bundler) =>
    bundler.onLoad({ filter }, ({ path: file }) => ({
      contents: rewrite(readFileSync(file, 'utf8'), file),
      loader: 'default',
    })),
});

const replacing = (filter, from, to) =>
  rewriting(filter, (text, file) => {
    if (!text.includes(from)) throw new Error(`${file} no longer holds ${from}. Mend its rewriting in this script.`);
    return text.replace(from, to);
  });

/** What libraries load at their start, for features that trace-lint has no use for. */
const WITHOUT_IDLE_IMPORTS = [
  // For `!!js/function` values, which gray-matter refuses.
  replacing(/js-yaml.type.js.function\.js$/, "_require('esprima')", 'undefined'),
  // For commands that are programs of their own.
  replacing(/commander.lib.command\.js$/, "require('node:child_process')", 'undefined'),
];

/** A native library's binary stays in the installed package, so the bundled code looks for it from there. */
function besideBinary(name) {
  const fromMain = (file) => `'${path.relative(require.resolve(name), file).replaceAll(path.sep, '/')}'`;
  const folder = realpathSync(`node_modules/${name}`);
  const manifest = fromMain(path.join(folder, 'package.json'));
  return {
    // A project can override the pinned version, and then the bundled code may not fit the binary.
    opening: `
const installedPath = (file) => require('node:path').join(require.resolve('${name}'), file);
const installedUrl = (file) => require('node:url').pathToFileURL(installedPath(file)).href;
if (require(installedPath(${manifest})).version !== '${manifestOf(folder).version}') return (module.exports = require('${name}'));`,
    plugins: [
      rewriting(/\.js$/, (text, file) => text.replaceAll('import.meta.url', `installedUrl(${fromMain(file)})`)),
    ],
  };
}

function bundleLibrary([name, exports]) {
  // As in Node, an ES module's export named "module.exports" is what requiring it gives.
  const whole = `const all = require('${name}'); module.exports = all['module.exports'] ?? all;`;
  const contents = exports === '*' ? whole : `export { ${exports} } from '${name}';`;
  const { opening = '', plugins = WITHOUT_IDLE_IMPORTS } = WITH_BINARY.includes(name) ? besideBinary(name) : {};
  return build({
    ...COMMON,
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/bundles/${name}.cjs`,
    banner: { js: `'use strict';${opening}` },
    plugins,
  });
}

function licencesOf(results) {
  const files = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version } = manifestOf(folder);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
    return `${name} ${version}\n\n${readFileSync(path.join(folder, licence), 'utf8').trim()}\n`;
  });
}

export async function bundleCli() {
  const results = await Promise.all([
    build({
      ...COMMON,
      entryPoints: { cli: 'src/cli/bin.ts', worker: 'src/cli/worker.ts' },
      outdir: 'dist',
      outExtension: { '.js': '.cjs' },
      define: { 'import.meta.dirname': '__dirname' },
      minifyWhitespace: false,
    }),
    build({
      ...COMMON,
      entryPoints: ['src/cli/program.ts'],
      outfile: 'dist/bundles/program.cjs',
      define: { 'import.meta.url': '__filename' },
      external: ['randexp'],
      plugins: [
        ...WITHOUT_IDLE_IMPORTS,
        rewriting(/support.libraries\.ts$/, () => 'export const requireLibrary = require;'),
      ],
    }),
    ...Object.entries(LIBRARIES).map(bundleLibrary),
  ]);
  writeFileSync('dist/bundles/LICENSES.txt', licencesOf(results).join(`\n${'-'.repeat(80)}\n\n`));
  const bundles = readdirSync('dist/bundles')
    .sort()
    .map((file) => readFileSync(`dist/bundles/${file}`));
  writeFileSync('dist/build-hash', hash('sha256', Buffer.concat(bundles)));
  chmodSync('dist/cli.cjs', 0o755);
  // A check leaves its compiled code behind, which a copy that is later run read-only could not do for itself.
  spawnSync(process.execPath, ['dist/cli.cjs', 'fixtures/lockers']);
}
