// The esbuild calls. Whatever is not in package.json's `dependencies` is bundled.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { LAZY_LIBRARIES } from './libraries.mjs';

export const PUBLIC_MODULES = {
  index: 'src/index.ts',
  'eslint-plugin': '.eslintrc-plugin/index.ts',
  remark: 'src/integrations/remark.ts',
};

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const BUNDLE = { bundle: true, legalComments: 'none', metafile: true, logLevel: 'warning' };

const FOR_NODE = {
  ...BUNDLE,
  platform: 'node',
  target: 'node20.19',
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
};

/** Node starts a CommonJS file sooner than an ES module, and the synchronous core can load it at first use. */
const COMMON_JS = {
  ...FOR_NODE,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'importMetaUrl' },
  inject: ['scripts/import-meta-url.mjs'],
  // Our own names stay, for profiles and stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  // V8 works out each `\p{…}` in a literal while it compiles, even in a function that is never called.
  supported: { 'regexp-unicode-property-escapes': false },
};

/** Keeps those of the commands, and of the check's flags that write, that `isKept` accepts by name. */
const keeping = (isKept) => ({
  name: 'keeping',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\// }, ({ kind, importer, path: imported }) => {
      const name = path.basename(imported, '.js');
      const isCommand = path.basename(importer) === 'commands.ts' || ['fix', 'update-baseline'].includes(name);
      return kind === 'dynamic-import' && isCommand && !isKept(name) ? { external: true } : undefined;
    });
  },
});

/** src/cli/bin.ts picks one of these builds of the program, so that a run compiles little that it does not use. */
const PROGRAMS = {
  check: () => false,
  commands: (name) => !['lsp', 'mcp', 'generate'].includes(name),
  generate: (name) => name === 'generate',
  lsp: (name) => name === 'lsp',
  mcp: (name) => name === 'mcp',
};

function bundleCommandLine() {
  const bundle = (entryPoints, isKept) =>
    build({ ...COMMON_JS, outdir: 'dist', entryPoints, plugins: [keeping(isKept)] });
  return [
    bundle({ cli: 'src/cli/bin.ts', worker: 'src/cli/worker.ts' }, () => false),
    ...Object.entries(PROGRAMS).map(([name, isKept]) => bundle({ [name]: 'src/cli/terminal-run.ts' }, isKept)),
  ];
}

function bundleLibrary([name, { exports, ...options }]) {
  // As in Node, an ES module's export named "module.exports" is what requiring it gives.
  const whole = `const all = require('${name}'); module.exports = all['module.exports'] ?? all;`;
  const contents = exports ? `export { ${exports.join(', ')} } from '${name}';` : whole;
  return build({
    ...COMMON_JS,
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/libraries/${name}.cjs`,
    minifyIdentifiers: true,
    ...options,
  });
}

const bundlePublicModules = () =>
  build({ ...FOR_NODE, entryPoints: PUBLIC_MODULES, outdir: 'dist', format: 'esm', splitting: true });

const bundleHtmlReport = () =>
  build({
    ...BUNDLE,
    entryPoints: { report: 'src/reporters/html/browser.ts', 'report-style': 'src/reporters/html/style.css' },
    outdir: 'dist',
    minify: true,
  });

/** Writes the bundles to dist, and gives esbuild's results. */
export const bundleAll = () =>
  Promise.all([
    bundlePublicModules(),
    bundleHtmlReport(),
    ...bundleCommandLine(),
    ...Object.entries(LAZY_LIBRARIES).map(bundleLibrary),
  ]);
