import { goesOn, isPlaceholderId } from '../../formats/ids/grammar.js';
import type { ListedId } from '../../formats/ids/id-run.js';
import type { Region } from '../../formats/ids/scan.js';
import type { Tag } from '../../model/facts.js';

/** `C-style` and `req-body` look like IDs, so they count only if they are defined. */
const isWordLike = (id: string): boolean => !/\d/.test(id) && (id !== id.toUpperCase() || /^\w-/.test(id));

export type TagTraits = Pick<Tag, 'kind' | 'at' | 'bare' | 'tentative' | 'pending'>;

/** Adds a tag for each ID of a list. A wildcard or a file's name is none. */
export function addTags({ scan }: Region, ids: readonly ListedId[], traits: TagTraits): void {
  for (const listed of ids) {
    const isBlank = isPlaceholderId(listed.id);
    if (goesOn(scan.text, listed.end) || (isBlank && traits.bare)) continue;
    const tag: Tag = { ...traits, ...listed };
    if (isBlank) tag.flaw = 'placeholder';
    if (isWordLike(tag.id) || (tag.kind === 'mention' && !/\d/.test(tag.id))) tag.tentative = true;
    scan.tags.push(tag);
  }
}
