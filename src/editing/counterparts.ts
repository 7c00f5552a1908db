import { groupBy } from '../model/collections.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import type { EditSession } from './session.js';

/** The ID that an item has now, without its scope. An ID may itself hold a slash, as a nested capability's does. */
export function ownIdNow(session: EditSession, item: Item): string {
  const parts = session.idNow(qualifiedId(item)).split('/');
  return parts.slice(-item.id.split('/').length).join('/');
}

/** What each item has become. Its name alone does not tell, since a rename can end or begin a collision. */
export function counterparts(session: EditSession, before: Project, after: Project): Map<Item, Item | undefined> {
  const waiting = groupBy(after.items, ({ file, id }) => `${file.path} ${id}`);
  const placeNow = (item: Item): string => `${session.pathNow(item.file.path)} ${ownIdNow(session, item)}`;
  return new Map(before.items.map((item) => [item, waiting.get(placeNow(item))?.shift()]));
}
