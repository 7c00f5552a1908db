// Where the config's `series` and the documents have drifted apart.
import { looksRequired } from '../discover/sections.js';
import type { Graph } from '../graph/graph.js';
import { siteOf } from '../graph/homes.js';
import { groupBy, unique } from '../model/collections.js';
import type { Item } from '../model/project.js';
import { isBinding, type Series } from '../model/series.js';
import { count, listOf } from '../model/words.js';
import { isUnder } from '../profile/profile.js';
import type { Snapshot, Workspace } from './workspace.js';

function unstatedPlaces(workspace: Workspace, project: Graph): string[] {
  const { profile, places } = project.catalog;
  const outside = places.keyed.filter(
    (place) =>
      looksRequired(place.item.definition, place.item.file, project.kindOf(place.item.file)) &&
      !profile.isSpokenFor(siteOf(places, place)),
  );
  return [...groupBy(outside, ({ family }) => family)].map(([family, own]) => {
    const files = unique(own.map(({ item }) => workspace.shown(item.file.path)));
    return `${count(own.length, `${family} ID`)} in ${listOf(files, 3)} went unchecked, as the config's "series" has ${family} elsewhere; add the file to "in", or ignore it there`;
  });
}

/** Whether any ID stands below a heading of this name. */
export const isHeadingOfIds = ({ files }: Graph, name: string): boolean =>
  files.some(({ facts }) => facts.definitions.some((definition) => isUnder([name], definition)));

function emptyEntry(project: Graph, entry: Series): string[] {
  const { family, notation, in: globs } = entry;
  if (entry.ignore || entry.secondary || (globs && !isBinding(entry))) return [];
  const isOwn = ({ series, key }: Item): boolean =>
    family === undefined
      ? series.notation === notation
      : series.source === 'config' && (series.family === family || key.startsWith(family));
  if (project.items.some(isOwn)) return [];
  return globs
    ? [`no ${family ?? notation} ID is defined in ${listOf(globs, 3)}, where the config's "series" has them`]
    : [`no ${family ?? notation} ID is defined, though the config's "series" has an entry for them`];
}

export function seriesNotes(workspace: Workspace, { project }: Snapshot): string[] {
  const { stated } = project.catalog.profile;
  if (stated.length === 0) return [];
  const headings = unique(stated.flatMap(({ under = [], notUnder = [] }) => [...under, ...notUnder]));
  return [
    ...unstatedPlaces(workspace, project),
    ...headings
      .filter((name) => !isHeadingOfIds(project, name))
      .map((name) => `no ID stands below a heading "${name}", which the config's "series" names`),
    ...stated.flatMap((entry) => emptyEntry(project, entry)),
  ];
}
