// Which files are source code, and which of them are tests.

/** Languages by file extension. A language's name picks its comment syntax. */
const CODE: Record<string, string> = {
  script: 'ts tsx mts cts js jsx mjs cjs',
  python: 'py pyi',
  java: 'java',
  kotlin: 'kt kts scala sc swift',
  groovy: 'groovy dart',
  go: 'go',
  rust: 'rs',
  c: 'c h cc cpp cxx hpp hh hxx m mm sol zig',
  csharp: 'cs',
  php: 'php',
  ruby: 'rb rake',
  elixir: 'ex exs',
  shell: 'sh bash zsh bats',
  sql: 'sql',
  lua: 'lua',
  css: 'css',
  scss: 'scss less',
  gherkin: 'feature',
  component: 'vue svelte astro',
};

/** Build and settings files. They can implement a requirement, but count as source only when they hold a tag. */
const AUXILIARY: Record<string, string> = {
  settings: 'yaml yml toml ps1 mk dockerfile',
  hcl: 'tf hcl',
  schema: 'gradle proto prisma rules jsonc',
  markup: 'html htm xml',
};

const LANGUAGES = new Map(
  Object.entries({ ...CODE, ...AUXILIARY }).flatMap(([language, extensions]) =>
    extensions.split(' ').map((extension) => [extension, language] as const),
  ),
);

export function languageOf(name: string, extension: string): string | undefined {
  return LANGUAGES.get(extension) ?? (name === 'Dockerfile' || name === 'Makefile' ? 'settings' : undefined);
}

export const isAuxiliary = (language: string): boolean => language in AUXILIARY;

const TEST_FOLDER =
  /(?:^|\/)(?:tests?|__tests__|spec|e2e|cypress|(?:e2e|unit|integration|acceptance)[-_]?tests?|androidTest|[^/]+\.(?:Unit|Integration)?Tests?)\//i;
const TEST_NAME = [
  /[._-](?:test|spec|e2e|cy|e2e-spec|test-d|unittest)\.\w+$/,
  /(?:^|\/)(?:test_[^/]*|tests?|conftest)\.\w+$/,
  /(?:\w(?:Tests?|Spec|Suite)|[a-z0-9]IT|(?:^|\/)Test[A-Z]\w*)\.(?:java|kt|scala|groovy|cs|swift|php|cpp|cc)$/,
  /_tests\.\w+$|\.(?:feature|bats)$/,
];

export const isTestPath = (path: string): boolean =>
  TEST_FOLDER.test(path) || TEST_NAME.some((name) => name.test(path));

export const isTestFolder = (path: string): boolean => TEST_FOLDER.test(`${path.slice(path.lastIndexOf('/') + 1)}/`);

/** The names of a fence that holds shell commands. */
export const SHELL_LANGUAGES: ReadonlySet<string> = new Set(['bash', 'sh', 'shell']);
