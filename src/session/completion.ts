// The IDs that could stand where the cursor is.
import { notationOf, tagText, wholeTag } from '../conventions/index.js';
import { memoize, unique } from '../model/collections.js';
import { anyOf } from '../model/patterns.js';
import { type Item, type Project, type ProjectFile, qualifiedId } from '../model/project.js';
import type { Scheme } from '../model/scheme.js';
import { escapeRegExp, lineUpTo, skip } from '../model/text.js';
import { searchItems } from '../analysis/search.js';
import { type Completions, rangeOf, viewOf } from './views.js';

const MOST_OFFERED = 100;
const LONGEST_LINE = 400;

/** `Implements: `, `@req: ` or `@implements `, and the list so far. */
const openTagOf = memoize(({ keywords, layered }: Scheme): RegExp => {
  const keyword = anyOf(...[...keywords.implements, ...keywords.validates, ...keywords.cites].map(escapeRegExp));
  const layer = anyOf(...layered.layers.map(({ name }) => name));
  const label = anyOf(
    String.raw`\b${keyword}[*_]*:`,
    `@${anyOf(keyword, 'spec|req|trace')} `,
    `@(?:depends-|related-)?(${layer}):`,
    '@depends:',
  );
  return new RegExp(String.raw`^.*${label}[*_]*(?:[^,()]*,)* *([^,()]*)$`, 'i');
});

/** Outside a tag, a word must have begun as an ID does, or every word would bring a list. */
const OPENING_OF_ID = /(?<![\p{L}\d_.~/-])(?:\p{Lu}[\p{Lu}\d]+[-_.]|[a-z]+~)[\p{L}\d_.~-]*$/u;
const REST_OF_ID = /(?:[-_.~]?[\p{L}\d])*/uy;

interface Request {
  typed: string;
  among: (item: Item) => boolean;
  /** The tag is in another tool's notation, which takes the ID as it is. */
  isMarker?: true;
}

/** What stands before the ID in the tags of the project's notations: `[impl->`, `@relation(`. */
const openersIn = memoize(({ items }: Project): string[] => {
  const marked = items.filter((item) => notationOf(item)?.writeMarker !== undefined);
  const openers = marked.flatMap((item) =>
    [false, true].map((isTest) => wholeTag(item, { isTest }).split(item.id)[0] ?? ''),
  );
  return unique(openers).filter((opener) => opener !== '' && !opener.endsWith(': '));
});

/** What is typed of the last ID, in a notation's tag that is still open. */
function typedAfter(opener: string, line: string): string | undefined {
  const at = line.lastIndexOf(opener);
  const list = line.slice(at + opener.length);
  return at < 0 || /[)\]=]/.test(list) ? undefined : list.replace(/^.*, *"?/, '');
}

function requestIn(line: string, project: Project, scheme: Scheme): Request | undefined {
  const inMarker = openersIn(project)
    .map((opener) => typedAfter(opener, line))
    .find((typed) => typed !== undefined);
  if (inMarker !== undefined) return { typed: inMarker, among: () => true, isMarker: true };
  const tag = openTagOf(scheme).exec(line);
  if (tag) {
    const layer = tag[1]?.toUpperCase();
    return { typed: tag[2] ?? '', among: (item) => layer === undefined || item.document?.layer.name === layer };
  }
  const typed = OPENING_OF_ID.exec(line)?.[0];
  return typed === undefined ? undefined : { typed, among: ({ id }) => id.startsWith(typed) };
}

/** The shortest spelling that names an item from a file. */
function spellingFrom(project: Project, item: Item, file: ProjectFile): string {
  const written = tagText(item);
  return item.namespace !== '' && !project.lookUp(written, file.path).includes(item) ? qualifiedId(item) : written;
}

export function completionsAt(project: Project, file: ProjectFile, offset: number): Completions | undefined {
  const request = requestIn(lineUpTo(file.text, offset, LONGEST_LINE), project, project.schemeAt(file.path));
  if (!request) return undefined;
  const span = { start: offset - request.typed.length, end: skip(REST_OF_ID, file.text, offset) };
  const isBeingTyped = (item: Item): boolean => item.file === file && item.definition.start === span.start;
  const among = (item: Item): boolean => !item.retired && request.among(item) && !isBeingTyped(item);
  const items = searchItems(project, request.typed, { among }).slice(0, MOST_OFFERED);
  return {
    range: rangeOf(file, span),
    typed: request.typed,
    items: items.map((item) => ({
      ...viewOf(item),
      insert: request.isMarker ? item.id : spellingFrom(project, item, file),
    })),
  };
}
