// A lock may hold the hash of a place that an earlier guess took for an ID's definition.
import { groupBy, memoize } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import type { Item, Project, ProjectFile } from '../model/project.js';
import { lineEnd } from '../model/text.js';
import { hashOfWording } from './wording.js';

interface Place {
  file: ProjectFile;
  definition: Definition;
}

/** Every place that has the form of a definition, by its ID. */
export const placesIn = memoize((files: readonly ProjectFile[]) =>
  groupBy(
    files.flatMap((file) => file.facts.definitions.map((definition): Place => ({ file, definition }))),
    ({ definition }) => definition.id,
  ),
);

/** Its form, and for a row the number of its cells. */
function layoutOf({ file: { text }, definition: { form, from } }: Place): string {
  return `${form} ${text.slice(from, lineEnd(text, from)).split('|').length}`;
}

/** A place that is laid out as the home is does not count: it may be a copy from before a rewording. */
export function hashesElsewhere(project: Project, item: Item): string[] {
  const places = item.kind === 'document' ? [] : (placesIn(project.files).get(item.id) ?? []);
  return places
    .filter((place) => layoutOf(place) !== layoutOf(item))
    .map((place) => hashOfWording(project, { ...item, ...place }));
}
