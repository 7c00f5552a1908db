// Which files are source code, and which of them are tests.

/** Languages by file extension. Languages with the same comment marks share a name. */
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
  robot: 'robot',
  component: 'vue svelte astro',
};

/** Build and settings files. They can implement a requirement, but count as source only when they hold a tag. */
const AUXILIARY: Record<string, string> = {
  settings: 'yaml yml toml ps1 mk dockerfile',
  hcl: 'tf hcl',
  schema: 'gradle proto prisma rules jsonc',
  markup: 'html htm xml',
  tex: 'tex sty',
};

const LANGUAGES = new Map(
  Object.entries({ ...CODE, ...AUXILIARY }).flatMap(([language, extensions]) =>
    extensions.split(' ').map((extension) => [extension, language] as const),
  ),
);

const BUILD_FILES = ['Dockerfile', 'Makefile', 'CMakeLists.txt'];

export function languageOf(name: string, extension: string): string | undefined {
  return LANGUAGES.get(extension) ?? (BUILD_FILES.includes(name) ? 'settings' : undefined);
}

/** Prose, data and binary files. Any other file may be code in a language that is not known by name. */
const NEVER_CODE = new Set(
  [
    'md mdx markdown mdc qmd rmd txt text rst adoc asciidoc org bib sdoc rtf log out patch diff snap golden orig bak',
    'json jsonl ndjson json5 geojson csv tsv lock sum map ipynb po pot xlf resx plist pbxproj storyboard drawio excalidraw',
    'mmd mermaid puml plantuml dot svg png jpg jpeg gif webp avif ico icns bmp tif tiff psd pdf doc docx xls xlsx ppt pptx',
    'odt ods ttf otf woff woff2 eot mp3 mp4 wav ogg webm mov avi flac zip gz tgz bz2 xz 7z rar tar jar war whl class pyc',
    'so dll dylib exe bin o a wasm db sqlite parquet pkl npy npz onnx pt h5 pem crt key der dat tsbuildinfo meta asset',
  ].flatMap((extensions) => extensions.split(' ')),
);

export const UNKNOWN_LANGUAGE = 'unknown';

/** `LICENSE`, `.env` and `guide.md.template` hold no code. */
export const mayBeCode = (name: string, extension: string): boolean =>
  !NEVER_CODE.has(extension) && !/^\.|^[A-Z_-]+$|\.md\./.test(name);

export const isAuxiliary = (language: string): boolean => language in AUXILIARY || language === UNKNOWN_LANGUAGE;

const TEST_FOLDER_NAMES = [
  'tests?|__tests__|spec|e2e|cypress|androidTest',
  '(?:e2e|unit|integration|acceptance)[-_]?tests?',
  String.raw`[^/]+\.(?:Unit|Integration)?Tests?`,
];
const TEST_FOLDER = new RegExp(`(?:^|/)(?:${TEST_FOLDER_NAMES.join('|')})/`, 'i');
const CLASS_PER_FILE = 'java|kt|scala|groovy|cs|swift|php|cpp|cc';
const TEST_NAME = [
  /[._-](?:test|spec|e2e|cy|e2e-spec|test-d|unittest)\.\w+$/,
  /(?:^|\/)(?:test_[^/]*|tests?|conftest)\.\w+$/,
  new RegExp(String.raw`(?:\w(?:Tests?|Spec|Suite)|[a-z0-9]IT|(?:^|/)Test[A-Z]\w*)\.(?:${CLASS_PER_FILE})$`),
  /_tests\.\w+$|\.(?:feature|bats|robot)$/,
];

export const isTestPath = (path: string): boolean =>
  TEST_FOLDER.test(path) || TEST_NAME.some((name) => name.test(path));

export const isTestFolder = (path: string): boolean => TEST_FOLDER.test(`${path.slice(path.lastIndexOf('/') + 1)}/`);

/** The names of a fence that holds shell commands. */
export const SHELL_LANGUAGES: ReadonlySet<string> = new Set(['bash', 'sh', 'shell']);
