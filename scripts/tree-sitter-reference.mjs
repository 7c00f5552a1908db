// What tree-sitter takes for the comments, literals and brackets of a file. Each deliberate difference is stated here.
import { getWasmPath } from 'tree-sitter-wasm';
import { Language, Parser } from 'web-tree-sitter';

/** XML is left out, since the package's grammar for it crashes. */
const EXTENSIONS = {
  python: 'py pyi',
  java: 'java',
  kotlin: 'kt kts',
  scala: 'scala sc',
  swift: 'swift',
  dart: 'dart',
  groovy: 'groovy gradle',
  go: 'go',
  rust: 'rs',
  c: 'c',
  cpp: 'h cc cpp cxx hpp hh hxx',
  objc: 'm',
  solidity: 'sol',
  zig: 'zig',
  c_sharp: 'cs',
  php: 'php',
  ruby: 'rb rake',
  elixir: 'ex exs',
  bash: 'sh bash bats',
  powershell: 'ps1 psm1 psd1',
  lua: 'lua',
  sql: 'sql',
  css: 'css',
  yaml: 'yaml yml',
  toml: 'toml',
  hcl: 'tf hcl',
  proto: 'proto',
  prisma: 'prisma',
  json: 'jsonc',
  make: 'mk makefile',
  dockerfile: 'dockerfile',
  html: 'html htm',
  vue: 'vue',
  svelte: 'svelte',
  astro: 'astro',
};

const GRAMMARS = new Map(
  Object.entries(EXTENSIONS).flatMap(([grammar, list]) => list.split(' ').map((extension) => [extension, grammar])),
);

export const GRAMMAR_NAMES = Object.keys(EXTENSIONS);
export const grammarOf = (name) => GRAMMARS.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());

/** Nothing matches brackets in these, so only their comments are compared. */
const WITHOUT_BRACKETS = new Set('yaml make dockerfile html vue svelte astro'.split(' '));

const COMMENT = /^(?!keyword_).*comment$|^marginalia$/i;
const STRING = /(?<!bit)string|heredoc|nowdoc|regex|sigil|charlist/;
const CHARACTER = /^(?:char|character|rune)(?:_literal)?$/;
const OTHER_LITERALS = {
  ruby: ['subshell', 'delimited_symbol', 'symbol_array', 'uninterpreted'],
  bash: ['expansion'],
  php: ['text', 'shell_command_expression'],
  elixir: ['quoted_atom', 'quoted_keyword'],
  hcl: ['quoted_template'],
  toml: ['quoted_key'],
};

function isLiteral(node, grammar) {
  const { type } = node;
  // In the shell these hold the rest of a command, and a pattern that is not quoted.
  if (grammar === 'bash' && /redirect$|^regex$/.test(type)) return false;
  if (grammar === 'sql') return type === 'literal' && /['$]$/.test(node.text);
  return STRING.test(type) || CHARACTER.test(type) || OTHER_LITERALS[grammar]?.includes(type) === true;
}

/** A string that is a statement counts as a comment: with three quotes anywhere, and with one where it opens a body. */
function isDocstring(node) {
  if (node.type !== 'string' || !/^[ru]?["']/i.test(node.firstChild.text)) return false;
  const statement = node.parent.type === 'expression_statement' && node.parent.childCount === 1 ? node.parent : node;
  const body = statement.parent;
  if (body.type !== 'block' && body.type !== 'module') return false;
  if (node.firstChild.text.length >= 3) return true;
  const isFirst = body.namedChildren.find(({ type }) => type !== 'comment').equals(statement);
  return isFirst && (body.type === 'module' || /^(?:function|class)_definition$/.test(body.parent.type));
}

const isDocAttribute = (node) => node.type === 'unary_operator' && /^@(?:module|type)?doc +(?:~[sS]|")/.test(node.text);

/** Documentation holds tags as comments do. */
const IS_DOCUMENTATION = { python: isDocstring, elixir: isDocAttribute };

const SCRIPT_WORDS =
  'run script scripts command commands cmd cmds entry entrypoint args shell sh bash pwsh powershell'.split(' ');

/** A script in a block scalar has comments of its own. It is an item of a list, or its key names a script or a file. */
function isScriptInYaml(node) {
  if (node.type !== 'block_scalar') return false;
  const key = node.parent.parent.childForFieldName('key')?.text;
  if (key === undefined || /\.\w+["']?$/.test(key)) return true;
  return SCRIPT_WORDS.includes(/[A-Z]?[a-z]*(?=["']?$)/.exec(key)[0].toLowerCase());
}

const ofType = (pattern) => (node) => pattern.test(node.type);

/** Text that the grammar does not look into, and in which the scanners do find comments. */
const IS_OPAQUE = {
  c: ofType(/^preproc_arg$/),
  cpp: ofType(/^preproc_arg$/),
  objc: ofType(/^preproc_arg$/),
  c_sharp: ofType(/^preproc_arg$/),
  // The page round the code has the comments of HTML.
  php: (node) => node.type === 'text' && /<!--|-->|<\/?script|<\/?style/.test(node.text),
  yaml: isScriptInYaml,
  // The shell's comments count in a command.
  make: ofType(/^(?:recipe_line|raw_text|text)$/),
  dockerfile: ofType(/^(?:shell_fragment|heredoc_block)$/),
};

/** A shebang is a comment or not as the grammar likes, and holds no tag. */
const SHEBANG = /^#!.*/g;
/** A template's comments count in files whose names tell of no engine. */
const JINJA_COMMENT = /\{#[^]*?#\}|\{%-? *comment[^]*?endcomment *-?%\}/g;
const DOUBLE_BRACE_COMMENT = /\{\{-? ?\/\*[^]*?\}\}|\{\{!.*?\}\}/g;
const MAY_BE_TEMPLATE = new Set(['yaml', 'toml', 'sql', 'html']);

function innerGrammarOf({ type, parent }) {
  if (type === 'frontmatter_js_block') return 'typescript';
  if (type !== 'raw_text') return undefined;
  if (parent.type === 'style_element') return 'css';
  if (parent.type !== 'script_element') return undefined;
  return /type=["']?[^>]*json/.test(parent.firstChild.text) ? 'json' : 'typescript';
}

const parsers = new Map();

async function parserOf(grammar) {
  if (parsers.size === 0) await Parser.init();
  if (!parsers.has(grammar)) parsers.set(grammar, new Parser().setLanguage(await Language.load(getWasmPath(grammar))));
  return parsers.get(grammar);
}

/** `visit` says whether to enter a node. */
function walk(tree, visit) {
  const cursor = tree.walk();
  for (let more = true; more;) {
    if (visit(cursor) && cursor.gotoFirstChild()) continue;
    while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent();
  }
  cursor.delete();
}

async function collect(text, grammar, offset, found) {
  const tree = (await parserOf(grammar)).parse(text);
  const inner = [];
  let literalEnd = 0;
  found.hasError ||= tree.rootNode.hasError;
  if (!found.hasError)
    walk(tree, (cursor) => {
      const node = cursor.currentNode;
      const { type } = node;
      const span = { start: offset + cursor.startIndex, end: offset + cursor.endIndex };
      const innerGrammar = innerGrammarOf(type === 'raw_text' ? node : { type });
      const isInLiteral = span.start < literalEnd;
      if (innerGrammar) inner.push([node.text, innerGrammar, span.start]);
      else if (IS_OPAQUE[grammar]?.(node)) found.opaque.push(span);
      else if (cursor.nodeIsNamed && (COMMENT.test(type) || IS_DOCUMENTATION[grammar]?.(node)))
        found.comments.push(span);
      else {
        if (!isInLiteral && /^[()[\]{}]$/.test(type) && span.end > span.start) found.brackets.push(span.start);
        if (!isInLiteral && cursor.nodeIsNamed && isLiteral(node, grammar)) {
          found.literals.push(span);
          literalEnd = span.end;
        }
        return true;
      }
      return false;
    });
  tree.delete();
  for (const part of inner) await collect(...part, found);
}

export async function referenceOf(text, grammar) {
  const found = { hasError: false, comments: [], literals: [], brackets: [], opaque: [] };
  await collect(text, grammar, 0, found);
  const notCompared = MAY_BE_TEMPLATE.has(grammar) ? [SHEBANG, JINJA_COMMENT, DOUBLE_BRACE_COMMENT] : [SHEBANG];
  for (const { 0: written, index } of notCompared.flatMap((pattern) => [...text.matchAll(pattern)]))
    found.opaque.push({ start: index, end: index + written.length });
  return WITHOUT_BRACKETS.has(grammar) ? { ...found, literals: [], brackets: [] } : found;
}
