// Puts tags on files, symbols and tests: one, or many in one change.
import { tagText, wholeTag } from '../conventions/index.js';
import type { Snapshot } from '../engine/workspace.js';
import { groupBy, unique } from '../model/collections.js';
import { insertAt, type TextEdit } from '../model/edits.js';
import { TraceLintError } from '../model/errors.js';
import type { Tag } from '../model/facts.js';
import { findItem, type Item, type Link, localId, owningRequirement, type Project } from '../model/project.js';
import { contains, lineEnd, lineStart, matchAt, skip, spanAt } from '../model/text.js';
import { count } from '../model/words.js';
import { assertEditable, refuse } from './refusals.js';
import type { EditSession } from './session.js';
import { isAt, openSource, type Place, placeOf, type Source, type Spot } from './tag-place.js';

export interface TagRequest {
  id: string;
  path: string;
  spot: Spot | undefined;
  /** The line of a list that asks for it, for messages. */
  origin?: string;
}

interface Located {
  item: Item;
  source: Source;
  place: Place;
}

interface PlacePlan {
  source: Source;
  edits: TextEdit[];
  /** The items that are not tagged there yet, each with its whole tag. */
  added: { item: Item; tag: string }[];
}

const MOST_FAULTS = 20;

/** Adds to a list that is on one line and ends there. */
function joined(text: string, last: Tag, addition: string): TextEdit | undefined {
  const end = skip(/(?: \([^()\n]*\))?/y, text, last.end);
  const isPlainList =
    lineStart(text, last.start) <= last.at &&
    matchAt(/[.*\s]*(?:\/|-->|""")?[ \t]*$/my, text.slice(0, lineEnd(text, end)), end);
  return isPlainList ? insertAt(end, `, ${addition}`) : undefined;
}

/** From outside its own project, an ID needs that project's folder. */
export function spellingFrom(project: Project, path: string, item: Item): string {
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

/** The safety net: what was written must be read back as tags for the items. */
function assertRead(before: Project, after: Project, plans: readonly PlacePlan[]): void {
  for (const [{ path, shown }, inFile] of groupBy(plans, ({ source }) => source)) {
    const added = groupBy(
      inFile.flatMap((plan) => plan.added),
      ({ item }) => item,
    );
    for (const [item, tags] of added) {
      const tagsIn = (project: Project): number => {
        const file = project.fileAt(path);
        const isForItem = ({ target, tag }: Link): boolean =>
          tag.kind !== 'mention' && target?.id === item.id && target.file.path === item.file.path;
        return file ? project.linksIn(file).filter(isForItem).length : 0;
      };
      if (tagsIn(after) < tagsIn(before) + tags.length)
        refuse(`A tag at that place in ${shown} would not be read as one for ${item.id}, so put it there by hand.`);
    }
  }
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

/** All the items of one place share a list, where their notation lets them. */
function planPlace(project: Project, { source, place }: Located, items: readonly Item[]): PlacePlan {
  const { file, path, text, comments, shown } = source;
  const onSymbol = place.start !== undefined;
  const isTest = file.isTest || place.isTestCode === true;
  const otherKinds = ['depends', 'related', 'threshold', ...(isTest ? [] : ['validates'])];
  const present = project.linksIn(file).filter(({ tag }) => !otherKinds.includes(tag.kind) && isAt(place, tag));
  const plan: PlacePlan = { source, edits: [], added: [] };

  const listed: { item: Item; tag: string; written: string }[] = [];
  for (const item of items.filter((each) => !present.some(({ target }) => target === each))) {
    const written = spellingFrom(project, path, item);
    const tag = wholeTag(item, { isTest, onSymbol }, written);
    const unsettled = present.find(
      (link) => link.tag.kind !== 'mention' && (link.revised === item || link.candidates?.includes(item)),
    );
    plan.added.push({ item, tag });
    if (unsettled) plan.edits.push(completed(text, unsettled, written, shown));
    else if (tag.endsWith(`: ${written}`)) listed.push({ item, tag, written });
    else plan.edits.push(place.write(tag));
  }
  const [first, ...others] = listed;
  if (!first) return plan;

  const isJoinable = ({ kind, implied, formal, start }: Tag): boolean =>
    kind === (isTest ? 'validates' : 'implements') &&
    !implied &&
    !formal &&
    spanAt(comments, start) !== undefined &&
    (onSymbol || contains(place.joinable, start));
  const last = present.map((link) => link.tag).findLast(isJoinable);
  // A business rule is written after its requirement, which the list may end with already.
  const ending = present.findLast((link) => link.tag.at === last?.at && !link.target?.definition.perParent);
  const followsOwner = first.item.definition.perParent && ending && ending.target === owningRequirement(first.item);
  const rest = others.map(({ written }) => `, ${written}`).join('');
  const joining = last && joined(text, last, (followsOwner ? first.item.id : first.written) + rest);
  plan.edits.push(joining ?? place.write(first.tag + rest));
  return plan;
}

function locate(session: EditSession, snapshot: Snapshot, { id, path, spot }: TagRequest): Located {
  const [near, another] = id.includes('/') ? [] : snapshot.project.lookUp(id, path);
  const item = near && !another ? near : findItem(snapshot.project, id);
  assertEditable('tag', item);
  const source = openSource(session, snapshot, path);
  return { item, source, place: placeOf(source, spot) };
}

/** Every place is found in the files as they are, so no tag moves the line of another. Throws with each faulty request. */
export function planTags(session: EditSession, snapshot: Snapshot, requests: readonly TagRequest[]): PlacePlan[] {
  const faults: string[] = [];
  const located = requests.flatMap((request) => {
    try {
      return locate(session, snapshot, request);
    } catch (error) {
      if (!(error instanceof TraceLintError) || request.origin === undefined) throw error;
      faults.push(`${request.origin}: ${error.message.replace(/ Nothing was written\.$/, '')}`);
      return [];
    }
  });
  const more = faults.length > MOST_FAULTS ? [`And ${faults.length - MOST_FAULTS} more.`] : [];
  if (faults.length > 0)
    throw new TraceLintError([...faults.slice(0, MOST_FAULTS), ...more, 'Nothing was written.'].join('\n'));
  const byPlace = [...groupBy(located, ({ source, place }) => `${source.path}\n${place.start}`).values()];
  // A tag for the whole file goes above one for its first symbol.
  byPlace.sort(([a], [b]) => (a?.place.start ?? -1) - (b?.place.start ?? -1));
  return byPlace.map((same) => planPlace(snapshot.project, same[0] as Located, unique(same.map(({ item }) => item))));
}

/** Adds the tags to the session's draft, and returns those that were not there already. */
export function addTags(
  session: EditSession,
  snapshot: Snapshot,
  requests: readonly TagRequest[],
): { tags: string[]; warning: string | undefined } {
  const plans = planTags(session, snapshot, requests);
  const tags = plans.flatMap(({ added }) => added.map(({ tag }) => tag));
  if (tags.length === 0) return { tags, warning: undefined };
  for (const [{ path }, inFile] of groupBy(plans, ({ source }) => source))
    session.draft.edit(
      path,
      inFile.flatMap(({ edits }) => edits),
    );
  const after = session.read().project;
  assertRead(snapshot.project, after, plans);
  return { tags, warning: warningOfLostMentions(snapshot.project, after) };
}
