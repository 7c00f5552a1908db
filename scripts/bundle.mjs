// The esbuild calls. Whatever is not in package.json's `dependencies` is bundled.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

export const PUBLIC_MODULES = {
  index: 'src/index.ts',
  'eslint-plugin': '.eslintrc-plugin/index.ts',
  remark: 'src/integrations/remark.ts',
};

export const PLUGIN_FOR_REQUIRE = '.eslintrc-plugin/commonjs.cts';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const BUNDLE = { bundle: true, legalComments: 'none', metafile: true, logLevel: 'warning' };

const FOR_NODE = {
  ...BUNDLE,
  platform: 'node',
  target: 'node20.19',
  external: Object.keys(dependencies),
  // Our own names stay, for profiles and stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

/** Node starts a CommonJS file sooner than an ES module, and the synchronous core can load it at first use. */
const COMMON_JS = {
  ...FOR_NODE,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'importMetaUrl' },
  inject: ['scripts/import-meta-url.mjs'],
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

const SERVERS = ['lsp', 'mcp'];

/** src/cli/bin.ts picks one of these builds of the program, so that a run compiles little that it does not use. */
const PROGRAMS = {
  check: () => false,
  commands: (name) => !SERVERS.includes(name),
  servers: (name) => SERVERS.includes(name),
};

function bundleCommandLine() {
  const bundle = (entryPoints, isKept) =>
    build({ ...COMMON_JS, outdir: 'dist', entryPoints, plugins: [keeping(isKept)] });
  return [
    bundle({ cli: 'src/cli/bin.ts', worker: 'src/cli/worker.ts' }, () => false),
    ...Object.entries(PROGRAMS).map(([name, isKept]) => bundle({ [name]: 'src/cli/terminal-run.ts' }, isKept)),
  ];
}

function bundlePublicModules() {
  return build({
    ...FOR_NODE,
    entryPoints: { ...PUBLIC_MODULES, preload: 'src/support/preload.ts' },
    // package.json maps this to preload.js only where `require` cannot load an ES module, and else to an empty file.
    banner: { js: "import '#preload';" },
    outdir: 'dist',
    format: 'esm',
    splitting: true,
  });
}

const bundlePluginForRequire = () =>
  build({
    ...FOR_NODE,
    entryPoints: [PLUGIN_FOR_REQUIRE],
    outfile: 'dist/eslint-plugin.cjs',
    external: ['./eslint-plugin.js'],
  });

const bundleHtmlReport = () =>
  build({
    ...BUNDLE,
    entryPoints: { report: 'src/reporters/html/browser.ts', 'report-style': 'src/reporters/html/style.css' },
    outdir: 'dist',
    minify: true,
  });

/** Writes the bundles to dist, and gives esbuild's results. */
export const bundleAll = () =>
  Promise.all([bundlePublicModules(), bundlePluginForRequire(), bundleHtmlReport(), ...bundleCommandLine()]);
