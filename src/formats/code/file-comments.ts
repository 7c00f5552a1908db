// The comments of a file that is read without a syntax tree: those of its template engine, and those of its language.
import { memoize } from '../../model/collections.js';
import { extensionOf, nameOf } from '../../model/paths.js';
import { blanked, byStart, outermost, type Span } from '../../model/text.js';
import { type Dialect, DIALECTS, ENGINES, TELLTALE_MARKS } from './comment-marks.js';
import { syntaxOf } from './comment-syntax.js';
import { marked, passedOver } from './constructs.js';
import { languageOf, mayBeCode, UNKNOWN_LANGUAGE } from './languages.js';
import { astroComments, markupComments, xmlComments } from './markup-comments.js';
import { type Comment, scanComments, type Syntax } from './scanner.js';
import { scriptComments } from './script-tokens.js';
import { phpComments } from './syntaxes/php.js';

const VERBATIM = passedOver(/\{%-?\s*(?:raw|verbatim)\s*-?%\}/, /\{%-?\s*end(?:raw|verbatim)/);
const engineSyntax = memoize(({ marks }: Dialect): Syntax => [...marks.map(marked), VERBATIM]);

/** Where a page's own syntax wins over an engine that is only guessed at. */
const PAGE_SYNTAX = [
  ...TELLTALE_MARKS.map(marked),
  VERBATIM,
  passedOver(/<!--/, /-->/),
  passedOver(/<script\b/, /<\/script/),
  passedOver(/<!\[CDATA\[/, /\]\]>/),
  passedOver(/=\s?"/, /"|$/),
];

/** Helm charts, Ansible playbooks and dbt models are templates with the names of plain files. */
const MAY_BE_TEMPLATE = ['settings', 'sql', UNKNOWN_LANGUAGE];

const withTelltaleMarks = memoize((own: Syntax): Syntax => [...TELLTALE_MARKS.map(marked), ...own]);
const withDialect = memoize((own: Syntax) => memoize(({ marks }: Dialect): Syntax => [...marks.map(marked), ...own]));

/** The comments of a template, and then those of the text round them. */
function layered(text: string, syntax: Syntax, inRest: (rest: string) => Comment[]): Comment[] {
  const outer = scanComments(text, syntax);
  return outermost([...outer, ...inRest(blanked(text, outer))].sort(byStart));
}

function languageComments(text: string, name: string, language: string, strings?: Span[]): Comment[] {
  if (language === 'script') return scriptComments(text, /x$/.test(name));
  const extension = extensionOf(name);
  if (language === 'markup') return layered(text, PAGE_SYNTAX, extension === 'xml' ? xmlComments : markupComments);
  if (language === 'php') return phpComments(text, strings);
  const own = syntaxOf(language, extension);
  if (!own) return extension === 'astro' ? astroComments(text) : markupComments(text);
  const dialect = DIALECTS.get(extension);
  const syntax = dialect ? withDialect(own)(dialect) : own;
  return scanComments(text, MAY_BE_TEMPLATE.includes(language) ? withTelltaleMarks(syntax) : syntax, strings);
}

/** `page.html.j2` is a Jinja template of `page.html`. */
export function templateOf(path: string): { engine: Dialect; output: string } | undefined {
  const name = nameOf(path);
  const extension = /\.blade\.php$/i.test(name) ? 'blade.php' : extensionOf(name);
  const engine = ENGINES.get(extension);
  return engine && { engine, output: name.slice(0, -extension.length - 1) };
}

function outputComments(text: string, name: string): Comment[] {
  const extension = extensionOf(name);
  const language = languageOf(name, extension);
  if (language !== undefined) return languageComments(text, name, language);
  if (extension !== '' && !mayBeCode(name, extension)) return [];
  const isPage = !DIALECTS.has(extension) && /<\/[a-z]\w*>/i.test(text);
  return languageComments(text, name, isPage ? 'markup' : UNKNOWN_LANGUAGE);
}

/** `strings` collects what is neither comment nor code, outside templates. */
export function commentsOf(text: string, path: string, language: string, strings?: Span[]): Comment[] {
  const template = templateOf(path);
  return template
    ? layered(text, engineSyntax(template.engine), (rest) => outputComments(rest, template.output))
    : languageComments(text, nameOf(path), language, strings);
}

/** The text with blanks for the comment marks that the conventions do not know. */
export function withoutRareMarks(text: string, comments: readonly Comment[]): string {
  const marks = comments.flatMap(({ start, end, words }) =>
    words
      ? [
          { start, end: words.start },
          { start: words.end, end },
        ]
      : [],
  );
  return blanked(text, marks);
}
