import { tagText, wholeTag } from '../conventions/index.js';
import type { Snapshot } from '../engine/workspace.js';
import type { ReadInput } from '../formats/input.js';
import { insertAt, type TextEdit } from '../model/edits.js';
import { TraceLintError } from '../model/errors.js';
import type { CodeSymbol, Tag } from '../model/facts.js';
import {
  findItem,
  type Item,
  type Link,
  localId,
  owningRequirement,
  type Project,
  type ProjectFile,
} from '../model/project.js';
import { contains, lineEnd, lineStart, matchAt, skip, spanAt } from '../model/text.js';
import { count } from '../model/words.js';
import { readCodeOutline } from '../readers/code-outline.js';
import { readFile } from '../readers/read-file.js';
import { commentSpans } from '../readers/source.js';
import { assertEditable, refuse } from './refusals.js';
import type { EditSession } from './session.js';
import { placeAbove, placeAtTop, type Placement, type SourceText } from './tag-placement.js';
import { findDeclaration, findSymbol, refuseUnknownSymbol, startAtLine } from './tag-symbols.js';

export interface AddedTag {
  tag: string;
  warning: string | undefined;
}

interface Place extends Placement {
  /** Whether a tag is about it, though it stands elsewhere: in a docstring, or in a test's title. */
  binds?: (tag: Tag) => boolean;
  /** It is a test in a file of code, as in Rust. */
  isTestCode?: boolean;
}

/** Adds to a list that is on one line and ends there. */
function joined(text: string, last: Tag, addition: string): TextEdit | undefined {
  const end = skip(/(?: \([^()\n]*\))?/y, text, last.end);
  const isPlainList =
    lineStart(text, last.start) <= last.at &&
    matchAt(/[.*\s]*(?:\/|-->|""")?[ \t]*$/my, text.slice(0, lineEnd(text, end)), end);
  return isPlainList ? insertAt(end, `, ${addition}`) : undefined;
}

/** Within a file: a symbol's name, or a line. */
export type Spot = { name: string } | { line: number };

function startOfNamed(source: SourceText, symbols: readonly CodeSymbol[], name: string, shown: string): number {
  const declared = (): number | undefined =>
    source.language === 'script' ? undefined : findDeclaration(source.text, source.comments, name, shown);
  return findSymbol(symbols, name, shown)?.start ?? declared() ?? refuseUnknownSymbol(symbols, name, shown);
}

function placeOfSpot(
  source: SourceText,
  input: ReadInput,
  file: ProjectFile,
  spot: Spot,
  shown: string,
): Place | undefined {
  if (source.language === 'script' && readFile(input, file.role).problems)
    throw new TraceLintError(`${shown} does not parse, so its symbols are unknown.`);
  const { symbols } = readCodeOutline(input, source.language);
  const start =
    'name' in spot ? startOfNamed(source, symbols, spot.name, shown) : startAtLine(source, symbols, spot.line, shown);
  if (start === undefined) return undefined;
  return {
    ...placeAbove(source, start),
    binds: (tag) => file.facts.symbols?.[tag.symbol ?? -1]?.start === start,
    isTestCode: symbols.some((symbol) => symbol.isTestCode && contains(symbol, start)),
  };
}

/** From outside its own project, an ID needs that project's folder. */
function spellingFrom(project: Project, path: string, item: Item): string {
  const reached = project.lookUp(localId(item), path);
  const isFar = item.namespace !== '' && (reached.length > 1 || reached[0] !== item);
  return isFar ? `${item.namespace}/${tagText(item)}` : tagText(item);
}

/** A tag that names the ID, but not its spec, gets that. A second tag beside it would repeat the ID. */
function completed(text: string, { tag, status }: Link, written: string, shown: string): TextEdit {
  const isPlain = status === 'ambiguous' && text.slice(tag.start, tag.end) === tag.id && text[tag.start - 1] !== '/';
  if (!isPlain || !written.endsWith(`/${tag.id}`))
    refuse(`${shown} already names ${tag.id} there, in a tag that is ${status}. Correct that tag.`);
  return { start: tag.start, end: tag.end, text: written };
}

/** The safety net: what was written must be read back as a tag for the item. */
function assertRead(before: Project, after: Project, path: string, item: Item, shown: string): void {
  const tagsIn = (project: Project): number => {
    const file = project.fileAt(path);
    const isForItem = ({ target, tag }: Link): boolean =>
      tag.kind !== 'mention' && target?.id === item.id && target.file.path === item.file.path;
    return file ? project.linksIn(file).filter(isForItem).length : 0;
  };
  if (tagsIn(after) <= tagsIn(before))
    refuse(`A tag at that place in ${shown} would not be read as one for ${item.id}, so put it there by hand.`);
}

/** Under `"mentions": "auto"`, a project's first keyword tag can end the custom of citing by mentions. */
function warningOfLostMentions(before: Project, after: Project): string | undefined {
  const lost = before.files.flatMap((file) =>
    before.mentionsCoverAt(file.path) && !after.mentionsCoverAt(file.path)
      ? before
          .linksIn(file)
          .filter(
            ({ tag, target, status }) =>
              tag.kind === 'mention' && (target?.isRequirement === true || status === 'unknown-id'),
          )
      : [],
  );
  if (lost.length === 0) return undefined;
  const effect = `With this tag, IDs that comments only mention no longer cover, and are not checked (${count(lost.length, 'mention')}).`;
  return `${effect} To keep them, put "mentions": "cover" in the config.`;
}

/** Adds the tag to the session's draft; or nothing, if it is there already. */
export function addTag(
  session: EditSession,
  { project, stored, layout }: Snapshot,
  id: string,
  path: string,
  spot: Spot | undefined,
): AddedTag | undefined {
  const [near, another] = id.includes('/') ? [] : project.lookUp(id, path);
  const item = near && !another ? near : findItem(project, id);
  assertEditable('tag', item);
  const shown = session.workspace.shown(path);
  const file = stored.find((each) => each.path === path);
  if (!session.draft.kindOf(path)) throw new TraceLintError(`${shown}: no such file.`);
  if (file?.role.kind !== 'source' || file.facts.unread || file.facts.exempt)
    throw new TraceLintError(`${shown} is not a source or test file that trace-lint reads.`);

  const { text, role } = file;
  const input = { ...layout.settingsAt(path).readOptions, symbols: 'all' as const, path, text, isTest: file.isTest };
  const comments = commentSpans(input, role.language);
  const source = { path, language: role.language, text, comments };
  const inner = spot && placeOfSpot(source, input, file, spot, shown);
  const onSymbol = inner !== undefined;
  const place: Place = inner ?? placeAtTop(source);
  const isTest = file.isTest || place.isTestCode === true;

  const otherKinds = ['depends', 'related', 'threshold', ...(isTest ? [] : ['validates'])];
  const present = project
    .linksIn(file)
    .filter(({ tag }) => !otherKinds.includes(tag.kind) && (contains(place.own, tag.start) || place.binds?.(tag)));
  if (present.some(({ target }) => target === item)) return undefined;

  const written = spellingFrom(project, path, item);
  const tag = wholeTag(item, { isTest, onSymbol }, written);
  const unsettled = present.find(
    (link) => link.tag.kind !== 'mention' && (link.revised === item || link.candidates?.includes(item)),
  );
  const isJoinable = ({ kind, implied, formal, start }: Tag): boolean =>
    kind === (isTest ? 'validates' : 'implements') &&
    !implied &&
    !formal &&
    spanAt(comments, start) !== undefined &&
    (onSymbol || contains(place.joinable, start));
  const last = tag.endsWith(`: ${written}`) ? present.map((link) => link.tag).findLast(isJoinable) : undefined;
  // A business rule is written after its requirement, which the list may end with already.
  const ending = present.findLast((link) => link.tag.at === last?.at && !link.target?.definition.perParent);
  const addition = item.definition.perParent && ending && ending.target === owningRequirement(item) ? item.id : written;
  const edit = unsettled ? completed(text, unsettled, written, shown) : last && joined(text, last, addition);
  session.draft.edit(path, [edit ?? place.write(tag)]);

  const after = session.read().project;
  assertRead(project, after, path, item, shown);
  return { tag, warning: warningOfLostMentions(project, after) };
}
