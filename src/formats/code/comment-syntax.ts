// Picks, for each language, the things that open a comment or a string.
import { block, line, marked, plain, quoted, raw, STARS, token } from './constructs.js';
import type { Syntax } from './scanner.js';
import { C, CSHARP, DART, GO, RUST, SOLIDITY, SWIFT, ZIG } from './syntaxes/c-family.js';
import { ELIXIR } from './syntaxes/elixir.js';
import { GROOVY, JAVA, KOTLIN, SCALA } from './syntaxes/jvm.js';
import { PYTHON } from './syntaxes/python.js';
import { RUBY } from './syntaxes/ruby.js';
import { HCL, SCHEMA, SETTINGS, TOML } from './syntaxes/settings.js';
import { POWERSHELL, SHELL } from './syntaxes/shells.js';
import { SQL } from './syntaxes/sql.js';
import { CSS, SCSS } from './syntaxes/styles.js';
import { YAML } from './syntaxes/yaml.js';

const longBracketCloser = (opener: string): string => `]${opener.replace(/[^=]/g, '')}]`;

const LUA: Syntax = [
  { ...raw(/--\[=*\[/, longBracketCloser), kind: 'comment' },
  line('--'),
  raw(/\[=*\[/, longBracketCloser),
  ...['"', "'"].map((quote) => quoted(quote, plain(/\\z\s*/))),
];

/** MATLAB shares `.m` with Objective-C, where a `%` between two values takes the remainder. */
const MATLAB_COMMENTS: Syntax = [
  marked({ open: String.raw`^[ \t]*%\{$`, close: String.raw`^[ \t]*%\}` }),
  marked({ open: String.raw`(?:^[ \t]*|(?<=; *)|(?<= )(?=% ?(?:@|[A-Z][a-z]+:)))%+` }),
];

const BY_LANGUAGE: Readonly<Partial<Record<string, Syntax>>> = {
  python: PYTHON,
  java: JAVA,
  kotlin: KOTLIN,
  groovy: GROOVY,
  go: GO,
  rust: RUST,
  c: C,
  csharp: CSHARP,
  ruby: RUBY,
  elixir: ELIXIR,
  shell: SHELL,
  sql: SQL,
  lua: LUA,
  css: CSS,
  scss: SCSS,
  gherkin: [line('^[ \\t]*#'), raw('^[ \\t]*"""', () => '"""')],
  robot: [line(/(?<=^|\t| {2})#/)],
  tex: [marked({ open: String.raw`(?<!\\)%+` })],
  settings: SETTINGS,
  hcl: HCL,
  schema: SCHEMA,
  // With strings unknown, a mark counts only where it opens a line or stands apart.
  unknown: [
    line('(?<![^\\s;{}])//'),
    line('^[ \\t]*(?:#(?![A-Za-z[])|--|;)'),
    marked({ open: "^[ \\t]*(?:%%+|[%'!](?= ))" }),
    line('(?<= )(?:#|--)(?= )'),
    { ...STARS, opener: String.raw`(?<!\S)/\*(?=[\s*!|-]|\w.{0,400}\*/)` },
    block(/<!--(?=[\s*!|-])/, '-->'),
    marked({ open: String.raw`(?<!\S)\(\*+(?=[\s!|-])`, close: String.raw`\*\)` }),
    marked({ open: String.raw`(?<!\S)\{-[|!]?(?=\s)`, close: String.raw`-\}` }),
    token('"""[^]{0,20000}?"""'),
    quoted('"'),
    token(String.raw`(?<=[\s=(,[])'[^'\n]{0,400}'(?!\w)`),
  ],
};

/** Languages that share a name with another, and differ from it in their strings. */
const BY_EXTENSION: ReadonlyMap<string, Syntax> = new Map(
  Object.entries({
    scala: SCALA,
    sc: SCALA,
    swift: SWIFT,
    dart: DART,
    gradle: GROOVY,
    sol: SOLIDITY,
    zig: ZIG,
    m: [...MATLAB_COMMENTS, ...C],
    yaml: YAML,
    yml: YAML,
    toml: TOML,
    ps1: POWERSHELL,
    psm1: POWERSHELL,
    psd1: POWERSHELL,
  }),
);

/** Nothing for scripts, markup and PHP, which take more than one scan. */
export const syntaxOf = (language: string, extension: string): Syntax | undefined =>
  BY_EXTENSION.get(extension) ?? BY_LANGUAGE[language];
