// The one room that guesses. It turns the facts into a profile, and hands that to the graph.
import { Catalog } from '../graph/catalog.js';
import { followEdits } from '../graph/follow-edits.js';
import { Graph, type ProjectParts } from '../graph/graph.js';
import { Places } from '../graph/places.js';
import type { Layout } from '../graph/settings.js';
import { childOf } from '../model/paths.js';
import { isDocumentFile, type ProjectFile } from '../model/project.js';
import { Profile } from '../profile/profile.js';
import { areSameCitations, type Citations, citationsIn, isSameSet } from './citations.js';
import { kindOfDocument } from './document-kinds.js';
import { habitsOf } from './habits.js';
import { levelsOf } from './levels.js';
import { guessProjects } from './projects.js';
import { guessSeries } from './series.js';
import { bySigns } from './signs.js';
import { validatingCode } from './validating-code.js';

const NONE: Citations = { tagged: new Set(), claimed: new Set() };

/** What each catalogue's guesses went by. */
const citationsBehind = new WeakMap<Catalog, Citations>();

function catalogOf(files: readonly ProjectFile[], layout: Layout, previous: Catalog | undefined): Catalog {
  const defining = files.filter((file) => isDocumentFile(file) || file.facts.definitions.length > 0);
  const citationsFor = ({ keyed }: Places): Citations => (keyed.length > 0 ? citationsIn(files, layout) : NONE);
  const implementingFiles = validatingCode(files, layout);
  if (previous?.layout === layout && isSameSet(previous.guesses.implementingFiles, implementingFiles)) {
    const isCitedAlike = areSameCitations(citationsBehind.get(previous) ?? NONE, citationsFor(previous.places));
    if (isCitedAlike && followEdits(previous, defining)) return previous;
  }

  const documents = defining.filter(isDocumentFile);
  const kinds = new Map(documents.map((file) => [file.path, kindOfDocument(file, layout.settingsAt(file.path))]));
  const places = new Places(defining, layout, { kinds, projects: guessProjects(documents, kinds, layout) });
  const citations = citationsFor(places);
  const stated = ['', ...layout.configured].flatMap((folder) => layout.settingsAt(childOf(folder, '.')).series);
  const profile = new Profile(guessSeries(places, citations), stated);
  const catalog = new Catalog(defining, places, profile, { narrow: bySigns, implementingFiles });
  citationsBehind.set(catalog, citations);
  return catalog;
}

/** What still holds of `previous` is taken over, so it answers no more questions. */
export function graphOf(
  { layout, ...parts }: Omit<ProjectParts, 'catalog' | 'habitsOf' | 'levelsOf'> & { layout: Layout },
  previous?: Graph,
): Graph {
  const catalog = catalogOf(parts.files, layout, previous?.catalog);
  return new Graph({ ...parts, catalog, habitsOf, levelsOf }, previous);
}
