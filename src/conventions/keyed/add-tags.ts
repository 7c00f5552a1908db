import { goesOn, isPlaceholderId } from '../../formats/ids/grammar.js';
import { type ListedId, membersOfRun } from '../../formats/ids/id-run.js';
import type { Region } from '../../formats/ids/scan.js';
import type { Tag } from '../../model/facts.js';
import { matchAt } from '../../model/text.js';

/** `C-style` and `req-body` look like IDs, so they count only if they are defined. */
const isWordLike = (id: string): boolean => !/\d/.test(id) && (id !== id.toUpperCase() || /^\w-/.test(id));

/** In `REQ-7 AC2`, what follows an ID is a part of it, and need have no home of its own. */
const isPartLike = (id: string, first: string): boolean => /^[A-Z]+\d/.test(id) && /^[A-Z]+[-_.]/.test(first);

/** `REQ-7 -> req_7` shows what some code makes of an ID. */
const CONVERSION = / *[-=]> /y;

export type TagTraits = Pick<Tag, 'kind' | 'at' | 'bare' | 'inProse'>;

/** Spreading the two objects would take several times as long. */
function tagOf({ id, start, end, qualifier, implied }: ListedId, { kind, at, bare, inProse }: TagTraits): Tag {
  const tag: Tag = { kind, at, id, start, end };
  if (bare) tag.bare = bare;
  if (inProse) tag.inProse = inProse;
  if (qualifier !== undefined) tag.qualifier = qualifier;
  if (implied) tag.implied = implied;
  return tag;
}

/** Adds a tag for each ID of a list. A wildcard or a file's name is none. */
export function addTags({ scan }: Region, ids: readonly ListedId[], traits: TagTraits): void {
  for (const listed of ids) {
    const isBlank = isPlaceholderId(listed.id);
    if (goesOn(scan.text, listed.end) || (isBlank && traits.bare)) continue;
    const tag = tagOf(listed, traits);
    if (listed !== ids[0] && isPartLike(tag.id, ids[0]?.id ?? '')) tag.bare = true;
    if (traits.bare && matchAt(CONVERSION, scan.text, listed.end)) tag.inProse = true;
    if (isBlank) tag.flaw = 'placeholder';
    if (isWordLike(tag.id) || (tag.kind === 'mention' && !/\d/.test(tag.id))) tag.inProse = true;
    const members = tag.implied ? [] : membersOfRun(tag.id);
    if (members.length > 0) tag.run = tag.id;
    scan.tags.push(tag);
    for (const id of members) scan.tags.push({ ...tag, id, implied: true });
  }
}
