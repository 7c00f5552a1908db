import type { Duplicate, Item, Project } from '../model/project.js';

type Place = Duplicate['earlier'];

/** The other places that define an item's ID, where `duplicate-id` counts them. */
export function otherDefinitionsOf(project: Project, item: Item): Place[] {
  const means = ({ file, definition }: Place): boolean => project.lookUp(definition.id, file.path).includes(item);
  const isOther = ({ file, definition }: Place): boolean =>
    file !== item.file || definition.start !== item.definition.start;

  const found = new Map<Place['definition'], Place>();
  for (const duplicate of project.files.flatMap((file) => project.duplicatesIn(file))) {
    const places: Place[] = [duplicate.earlier, duplicate];
    const files = places.map(({ file }) => file);
    // One finding stands for all that two files share, if that is much, or if they are documents of one number.
    const isOfDocuments = project.lookUp(duplicate.definition.id, duplicate.file.path)[0]?.kind === 'document';
    if ((duplicate.others || isOfDocuments) && files.includes(item.file)) {
      for (const file of files.filter((each) => each !== item.file))
        places.push(...file.facts.definitions.map((definition) => ({ file, definition })));
    }
    for (const place of places) if (isOther(place) && means(place)) found.set(place.definition, place);
  }
  return [...found.values()];
}
