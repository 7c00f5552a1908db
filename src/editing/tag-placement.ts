// Where in a source file a tag goes, and how a comment is written there.
import { DIALECTS } from '../formats/code/comment-marks.js';
import { templateOf } from '../formats/code/file-comments.js';
import { languageOf } from '../formats/code/languages.js';
import { insertAt, type TextEdit } from '../model/edits.js';
import { extensionOf } from '../model/paths.js';
import { lineStart, matchAt, skip, type Span, spanAt, textOf } from '../model/text.js';
import { afterPreamble, commentsFrom, isDocstring } from './preamble.js';

export interface SourceText {
  path: string;
  language: string;
  text: string;
  comments: readonly Span[];
}

export interface Placement {
  /** The stretch in which the tags of this place stand. */
  own: Span;
  /** The part of it whose list a further ID may join. */
  joinable: Span;
  write: (tag: string) => TextEdit;
}

const HASH = 'python ruby elixir shell gherkin robot settings hcl'.split(' ');

function commentIn(path: string, language: string, text: string, inScript: boolean): string {
  const template = templateOf(path);
  const written = (template?.engine ?? DIALECTS.get(extensionOf(path)))?.written;
  if (written) return written.replace('…', () => text);
  if (template) {
    const { output } = template;
    return commentIn(output, languageOf(output, extensionOf(output)) ?? language, text, inScript);
  }
  if (HASH.includes(language)) return `# ${text}`;
  if (language === 'sql' || language === 'lua') return `-- ${text}`;
  if (language === 'tex' || language === 'matlab') return `% ${text}`;
  if (language === 'css') return `/* ${text} */`;
  return language === 'markup' || (language === 'component' && !inScript) ? `<!-- ${text} -->` : `// ${text}`;
}

/** MATLAB shares `.m` with Objective-C, which no file is written in without an import or a class. */
const styleOf = ({ path, language, text }: SourceText): string =>
  extensionOf(path) === 'm' && !/^\s*(?:#i|@i)/m.test(text) ? 'matlab' : language;

/** The start of the comments and annotations directly above a line, which must stay next to what they belong to. */
function aboveAttachments({ text, comments }: SourceText, line: number, earliest: number): number {
  let at = line;
  while (at > earliest) {
    const previous = lineStart(text, at - 1);
    const words = text.slice(previous, at - 1);
    const comment = words.trim() === '' ? undefined : spanAt(comments, previous + words.search(/\S/));
    const isAttached = comment
      ? opensLine(text, comment.start) &&
        !/copyright|licen[cs]e/i.test(textOf(text, comment)) &&
        !isDocstring(text, comment)
      : /^\s*(?:@\w|#\[|\[[A-Z])/.test(words);
    if (!isAttached) break;
    at = lineStart(text, comment ? comment.start : previous);
  }
  return at;
}

const opensLine = (text: string, offset: number): boolean => !/\S/.test(text.slice(lineStart(text, offset), offset));

/** `start` is where a symbol's declaration starts. */
export function placeAbove(source: SourceText, start: number): Placement {
  const { path, text, comments } = source;
  const line = lineStart(text, start);
  const commentOf = (tag: string): string => commentIn(path, styleOf(source), tag, true);
  if (!opensLine(text, start) && commentOf('').startsWith('//')) {
    const own = { start: line, end: start };
    return { own, joinable: own, write: (tag) => insertAt(start, `/* ${tag} */ `) };
  }
  const own = { start: aboveAttachments(source, line, afterPreamble(path, text, comments)), end: start };
  const indent = matchAt(/[ \t]*/y, text, line)?.[0] ?? '';
  return { own, joinable: own, write: (tag) => insertAt(own.start, `${indent}${commentOf(tag)}\n`) };
}

/** `<?php`, and the rest of its line unless that opens a string or a comment, or ends the code. */
const PHP_OPENING = /\s*<\?php(?:(?:(?!\?>|\/\*|<<<)[^\n'"`])*\n|\b)/iy;
const ASTRO_OPENING = /\s*---[ \t]*\n/y;

/** Where the code starts in a file that is otherwise a page. Nothing, if it does not open with code. */
function codeStartOf({ path, language, text }: SourceText): number | undefined {
  const opening = language === 'php' ? PHP_OPENING : extensionOf(path) === 'astro' ? ASTRO_OPENING : undefined;
  const from = skip(/#!.*\n/y, text, 0);
  const end = opening && !templateOf(path) ? skip(opening, text, from) : from;
  return end > from ? end : undefined;
}

export function placeAtTop(source: SourceText): Placement {
  const { path, language, text, comments } = source;
  const codeStart = codeStartOf(source);
  const isPhp = language === 'php' && !templateOf(path);
  const start = isPhp ? (codeStart ?? skip(/#!.*\n/y, text, 0)) : afterPreamble(path, text, comments, codeStart);
  let end = start;
  for (let comment; (comment = spanAt(comments, skip(/[ \t]*\n?[ \t]*/y, text, end)));) end = comment.end;
  const isMidLine = start > lineStart(text, start);

  const written = (tag: string): string => {
    // PHP prints what stands outside its brackets, but not the line end after them.
    if (isPhp && codeStart === undefined) return `<?php /* ${tag} */ ?>\n`;
    if (isPhp && isMidLine) return ` /* ${tag} */`;
    // It must not run into the next comment, or become the documentation of a Go package.
    const gap = end > start || (language === 'go' && text[start] !== '\n') ? '\n' : '';
    return `${isMidLine ? '\n' : ''}${commentIn(path, styleOf(source), tag, codeStart !== undefined)}\n${gap}`;
  };
  const firstBlock = isPhp && codeStart === undefined ? skip(/<\?php .*?\?>/y, text, start) : end;
  return {
    own: { start: 0, end: commentsFrom(text, comments, start).at(-1)?.end ?? firstBlock },
    joinable: { start, end },
    write: (tag) => insertAt(start, written(tag)),
  };
}
