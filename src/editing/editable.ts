// Where in a file an ID is text that a rename may rewrite.
import type { Snapshot } from '../engine/workspace.js';
import { languageOf } from '../formats/code/languages.js';
import { isExampleAt } from '../formats/ids/examples.js';
import { isTestSymbol } from '../model/code-outline.js';
import { memoize } from '../model/collections.js';
import { extensionOf } from '../model/paths.js';
import { isExternal } from '../model/project.js';
import { lineUpTo, type Span, spanAt } from '../model/text.js';
import { markdownLinks } from '../readers/markdown.js';
import { commentSpans } from '../readers/source.js';
import type { EditSession } from './session.js';
import { isMarkdownPath } from './texts.js';

const ADDRESS = /\b[a-z]{2,9}:\/\/\S+/g;
/** A snapshot is stored under its test's title. */
const SNAPSHOT_KEY = /^exports\[`.*`\] =/gm;

const storedFilesOf = memoize(
  ({ stored, cited }: Snapshot) => new Map([...stored, ...cited].map((file) => [file.path, file])),
);

const spansOf = (pattern: RegExp, text: string): Span[] =>
  Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({ start: index, end: index + found.length }));

const SCRIPT_FENCE = /^(?:python|typescript|javascript|ruby|rust|kotlin|csharp|golang)$/;
const SAMPLE_FENCE = /^(?:markdown|md|text|bash|sh|shell|console)$/;

/** In a command after a prompt, or in a tag that is quoted as an example. */
function isShownInLine(text: string, offset: number): boolean {
  const before = lineUpTo(text, offset, 400);
  const isInQuotedTag = before.split('`').length % 2 === 0 && /`[^`]*:[^`]*$/.test(before);
  return /^\s*\$ [a-z]/.test(before) || (isInQuotedTag && isExampleAt(text, offset));
}

/** Whether a fenced block, or a line, only shows an ID: in a guide, as a sample on a page that defines nothing, or in a string. */
function shownInFences({ project }: Snapshot, path: string, text: string): (offset: number) => boolean {
  const fences = project.surroundings.outlineOf(path)?.fences ?? [];
  const blocks = fences.map(({ code, language }) => ({ ...code, language }));
  const file = project.fileAt(path);
  const isGuide = file !== undefined && project.kindOf(file) === 'guide';
  const isPlainPage = file !== undefined && project.itemsIn(file).length === 0 && project.specOf(path) === undefined;
  return (offset) => {
    const language = spanAt(blocks, offset)?.language;
    if (language === undefined) return isShownInLine(text, offset);
    if (language === 'mermaid') return false;
    if (isGuide || (isPlainPage && SAMPLE_FENCE.test(language))) return true;
    const isProgram = SCRIPT_FENCE.test(language) || /^(?:script|python|java|go)$/.test(languageOf('', language) ?? '');
    const before = lineUpTo(text, offset, 400);
    const isInString = before.split('"').length % 2 === 0 || before.endsWith("'");
    return isProgram && isInString && !/\b(?:it|test|describe)\(/.test(before);
  };
}

/** In code that is comments and test titles; in documents, all but addresses and examples. */
export function editableIn(
  session: EditSession,
  whole: Snapshot,
  path: string,
  text: string,
): (offset: number) => boolean {
  if (extensionOf(path) === 'snap') {
    const keys = spansOf(SNAPSHOT_KEY, text);
    return (offset) => spanAt(keys, offset) !== undefined;
  }
  const file = storedFilesOf(whole).get(path);
  if (file && isExternal(file)) return () => false;
  const input = { ...session.workspace.store.options, path, text, isTest: file?.isTest ?? false };
  const addresses = spansOf(ADDRESS, text);
  if (file?.role.kind === 'source') {
    const comments = commentSpans(input, file.role.language);
    const titles = (file.facts.symbols ?? []).filter(isTestSymbol).map(({ label }) => label);
    const tags = new Set(file.facts.tags.map(({ start }) => start));
    const isText = (offset: number): boolean => (spanAt(comments, offset) ?? spanAt(titles, offset)) !== undefined;
    return (offset) => tags.has(offset) || (isText(offset) && !spanAt(addresses, offset));
  }
  if (!isMarkdownPath(path)) return (offset) => !spanAt(addresses, offset);
  const [links, isShown] = [markdownLinks(input), shownInFences(whole, path, text)];
  const tags = file && whole.project.kindOf(file) !== 'guide' ? file.facts.tags : [];
  const firmTags = new Set(tags.flatMap(({ start, inProse }) => (inProse ? [] : [start])));
  const homes = new Set(file && whole.project.itemsIn(file).map(({ definition }) => definition.start));
  const isReal = (offset: number): boolean => firmTags.has(offset) || homes.has(offset) || !isShown(offset);
  return (offset) => !spanAt(addresses, offset) && !spanAt(links, offset) && isReal(offset);
}
