// A list is all that one file has of one family. Each is weighed as a whole, and never ID by ID.
import { type Place, type Places, strengthOf, STRENGTHS } from '../graph/places.js';
import { groupBy, memoize, withMost } from '../model/collections.js';
import { isShortLabel, stemOfKey } from '../model/id-lists.js';
import { stemOf } from '../model/paths.js';
import { isInTitle, type ProjectFile } from '../model/project.js';
import type { DocumentKind } from '../model/scheme.js';
import type { Citations } from './citations.js';
import { isTranslation, versionOf } from './editions.js';
import { type Section, sectionOf } from './sections.js';
import { repeatsIn } from './repeats.js';

/** Weakest first. An `index` is a section such as Traceability, and a `summary` a README. */
const WEIGHTS = ['index', 'record', 'summary', 'design', 'plain', 'requirements'] as const;
export type Weight = (typeof WEIGHTS)[number];

export interface List {
  file: ProjectFile;
  family: string;
  namespace: string;
  within: string | undefined;
  notation: string | undefined;
  kind: DocumentKind;
  weight: Weight;
  places: Place[];
  /** The file's other places of the family, which the list must be told from by their headings. */
  others: Place[];
  /** The first place of each ID. `FR1` and `FR-1` are one. */
  byKey: Map<string, Place>;
  sections: ReadonlyMap<Place, Section | undefined>;
  /** The strength of most of its places. */
  form: number;
  /** Its prefix is not one of those that stand for requirements wherever they are. */
  hasOwnPrefix: boolean;
  isShort: boolean;
  /** Most of it says "shall" or "must". */
  isWorded: boolean;
  /** The shares of its IDs that a keyword tags, and that any tag claims. */
  tagged: number;
  claimed: number;
  /** How it gives an ID more than once, if it does. */
  repeats: 'by-section' | 'restated' | 'duplicates' | undefined;
}

const HALF = 0.5;
/** With fewer IDs, a share says nothing. */
const FEWEST = 3;

export const keyOf = ({ item }: Place): string => item.key.replace(/(?<=^[A-Z]{2,})-(?=\d+$)/, '');

const shareOf = <T>(values: readonly T[], holds: (value: T) => boolean | undefined): number =>
  values.filter(holds).length / values.length;

/** In a spec's folder only the spec states requirements; its plan and tasks restate them. */
function kindOfList(file: ProjectFile, { specs, kindOf }: Places): DocumentKind {
  const spec = specs.homeOf(file.path);
  if (spec === undefined || file.role.kind !== 'document') return kindOf(file);
  const isSpec =
    (file.role.spec ?? file.role.scope) !== undefined || `/${file.path}`.endsWith(`/${spec}/requirements.md`);
  return isSpec && kindOf(file) === 'requirements' ? 'requirements' : 'design';
}

function weightOf(list: Omit<List, 'weight'>, places: Places): Weight {
  const { kind, file, within, isWorded, hasOwnPrefix, sections } = list;
  const said = list.places.map((place) => sections.get(place));
  if (said.includes('reference')) return 'index';
  if (list.notation === 'layered') return within === undefined ? 'requirements' : 'plain';
  if (kind === 'design' || kind === 'maybe-requirements') return 'design';
  if (kind === 'record') return kind;
  const isOpen = (section: Section | undefined): boolean =>
    section === undefined || (section === 'topic' && (isWorded || !hasOwnPrefix));
  // Beside a chain of layers, the requirements are in the chain, and a MUST elsewhere is about how to work.
  const isBesideLayers = kind === 'plain' && hasOwnPrefix && places.indexOf(list.namespace).hasLayers;
  const isTagged = list.tagged >= HALF && list.byKey.size >= FEWEST;
  const states = said.includes('requirement') || (said.some(isOpen) && (kind !== 'plain' || isWorded || isTagged));
  if (states && !isBesideLayers) return 'requirements';
  return /^readme$/i.test(stemOf(file.path)) ? 'summary' : 'plain';
}

function listOf(
  own: Place[],
  all: readonly Place[],
  sections: List['sections'],
  places: Places,
  citations: Citations,
): List {
  const { item, family, within, notation } = own[0] as Place;
  const definitions = own.map((place) => place.item.definition);
  const byKey = new Map(own.toReversed().map((place) => [keyOf(place), place]));
  const keys = [...byKey.values()].map((place) => place.item.key);
  const forms = withMost([...groupBy(definitions, strengthOf)], ([, same]) => same.length);
  // Outside a requirement, `C-1` and `F-01` are as often the findings of a review.
  const isFinding = item.definition.perParent === true && !item.parent && !/^BR-|\d{3}/.test(item.id);
  const hasOwnPrefix = isFinding || definitions.every((each) => each.hasOwnPrefix);
  // One lone ID, as in a title, says nothing by the words below it.
  const hasVoice = own.length > 1 || !hasOwnPrefix || item.definition.namesFile === true;
  const isOwn = new Set(own);
  const list = {
    file: item.file,
    family,
    namespace: item.namespace,
    within,
    notation,
    kind: kindOfList(item.file, places),
    places: own,
    others: all.filter((place) => !isOwn.has(place)),
    byKey,
    sections,
    form: Math.max(...forms.map(([form]) => form), ...definitions.filter(({ namesFile }) => namesFile).map(strengthOf)),
    hasOwnPrefix,
    isShort: shareOf(keys, isShortLabel) >= HALF,
    isWorded: hasVoice && shareOf(definitions, ({ saysMust }) => saysMust) >= HALF,
    tagged: shareOf(keys, (key) => citations.tagged.has(key)),
    claimed: shareOf(keys, (key) => citations.claimed.has(key)),
    repeats: undefined,
  };
  return { ...list, weight: weightOf(list, places) };
}

/** A file's places of one family: those that state their IDs, and those that only list them. */
export function listsOf(inFile: readonly Place[], places: Places, citations: Citations): List[] {
  // The file of one item names its siblings too, and is weighed without them.
  const own = inFile.find(({ item }) => item.definition.namesFile)?.item.key;
  const all = inFile.filter(
    ({ item }) => own === undefined || item.key === own || stemOfKey(item.key) !== stemOfKey(own),
  );
  const sections = new Map(all.map((place) => [place, sectionOf(place.item.definition, place.item.file.facts)]));
  const { verdict, summary } = repeatsIn(all.filter((place) => sections.get(place) !== 'reference'));
  for (const place of summary) sections.set(place, 'reference');
  const parts = groupBy(all, (place) => sections.get(place) === 'reference');
  return [...parts.values()].map((part) => {
    const list = listOf(part, all, sections, places, citations);
    return { ...list, repeats: list.weight === 'index' ? 'restated' : verdict(list) };
  });
}

/** Its name or folder says that it holds requirements, and it is no translation. */
export const isFirm = ({ weight, kind, file }: List): boolean =>
  weight === 'requirements' && kind !== 'plain' && !isTranslation(file.path);

export const isUnderRequirements = memoize(({ places, sections }: List): boolean =>
  places.some((place) => sections.get(place) === 'requirement'),
);

export const isOfHeadings = ({ form }: List): boolean => form > STRENGTHS.statement;
export const isOfRows = ({ form }: List): boolean => form < STRENGTHS.statement;

/** `# FR-7: Design`: the document is about the ID. */
export const isTitleOnly = ({ places }: List): boolean => places.every(({ item }) => isInTitle(item));

function rankOf(list: List): number[] {
  const { file, weight, kind, form, places, byKey } = list;
  const isPast = places.every(({ item }) => item.definition.origin);
  return [
    WEIGHTS.indexOf(weight),
    Number(isFirm(list)),
    // The present edition, and then the latest of the past ones.
    isPast ? versionOf(file.path, true) : Infinity,
    // A table or JSON beside a page is most often an export of it.
    Number(file.role.kind === 'document' && file.role.format !== 'data'),
    // A row in `prd.md` outranks a bullet in a lesser spec, but not a heading.
    isOfHeadings(list) ? form : 0,
    Number(kind === 'requirements'),
    form,
    versionOf(file.path, false),
    byKey.size,
    places.reduce((sum, { item }) => sum + item.definition.title.length, 0),
    -file.path.split('/').length,
  ];
}

export function strongestFirst(lists: readonly List[]): List[] {
  const ranked = lists.map((list) => ({ list, rank: rankOf(list) }));
  const difference = (a: number[], b: number[]): number =>
    b.map((value, index) => value - (a[index] ?? 0)).find(Boolean) ?? 0;
  return ranked.sort((a, b) => difference(a.rank, b.rank)).map(({ list }) => list);
}
