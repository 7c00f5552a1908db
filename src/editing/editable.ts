// Where in a file an ID is text that a rename may rewrite.
import type { Snapshot } from '../engine/workspace.js';
import { isTestSymbol } from '../model/code-outline.js';
import { memoize } from '../model/collections.js';
import { extensionOf } from '../model/paths.js';
import { type Span, spanAt } from '../model/text.js';
import { markdownLinks } from '../readers/markdown.js';
import { commentSpans } from '../readers/source.js';
import type { EditSession } from './session.js';
import { isMarkdownPath } from './texts.js';

const ADDRESS = /\b[a-z]{2,9}:\/\/\S+/g;
/** A snapshot is stored under its test's title. */
const SNAPSHOT_KEY = /^exports\[`.*`\] =/gm;

const storedFilesOf = memoize(({ stored }: Snapshot) => new Map(stored.map((file) => [file.path, file])));

const spansOf = (pattern: RegExp, text: string): Span[] =>
  Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({ start: index, end: index + found.length }));

/** In code that is comments and test titles; in documents, all but addresses. */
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
  const input = { ...session.workspace.store.options, path, text, isTest: file?.isTest ?? false };
  const addresses = spansOf(ADDRESS, text);
  if (file?.role.kind === 'source') {
    const comments = commentSpans(input, file.role.language);
    const titles = (file.facts.symbols ?? []).filter(isTestSymbol).map(({ label }) => label);
    const tags = new Set(file.facts.tags.map(({ start }) => start));
    const isText = (offset: number): boolean => (spanAt(comments, offset) ?? spanAt(titles, offset)) !== undefined;
    return (offset) => tags.has(offset) || (isText(offset) && !spanAt(addresses, offset));
  }
  const links = isMarkdownPath(path) ? markdownLinks(input) : [];
  return (offset) => !spanAt(addresses, offset) && !spanAt(links, offset);
}
