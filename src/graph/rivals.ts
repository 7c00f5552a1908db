// Two places give one ID, and neither is plainly the lower. Is the second a copy, a numbering of its own, or a fault?
import { groupBy, memoize, partitionPoint, unique } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import { isTerse, seriesOfKey } from '../model/id-lists.js';
import { folderOf, nameOf, stemOf } from '../model/paths.js';
import { isInTitle, type ProjectFile } from '../model/project.js';
import type { Repeat } from './duplicates.js';
import type { DefiningPlace } from './homes.js';
import { meanTheSame } from './meaning.js';
import { areEditions } from './rank.js';

export interface Rival {
  place: DefiningPlace;
  earlier: DefiningPlace;
}

/** The scope of an ID that is numbered anew. */
interface LocalScope {
  scope: string;
  /** It is numbered anew under each requirement, as criteria are, and so is a part of one. */
  isPart?: boolean;
}

/** From this many shared IDs, two files are compared as wholes. */
const MANY = 3;
/** One file restates another when this share of their IDs mean the same. Rewording hides the rest. */
const ALIKE = 0.4;

const fileOf = ({ item }: DefiningPlace): ProjectFile => item.file;
/** `## Login flow (FR-1)`, a list of related IDs, and a file that is only named after one. */
const isInPassing = ({ aside, form, start, end }: Definition): boolean =>
  (aside === true && form === 'listing') || start === end;
const isTitle = ({ item }: DefiningPlace): boolean => item.definition.namesFile === true || isInTitle(item);
const ownDefinitionOf = memoize(({ facts }: ProjectFile) => facts.definitions.find(({ namesFile }) => namesFile));
const isPartOfFile = ({ item: { file, definition } }: DefiningPlace): boolean =>
  definition.partOf !== undefined && definition.partOf === ownDefinitionOf(file)?.from;
const isAcrossFiles = ({ place, earlier }: Rival): boolean => fileOf(place) !== fileOf(earlier);
const isAlike = ({ place, earlier }: Rival): boolean => meanTheSame(place.item.definition, earlier.item.definition);

/** The definition of another family that a place lies in. */
function holderOf({ item: { file, definition }, family }: DefiningPlace): Definition | undefined {
  const end = partitionPoint(file.facts.definitions, ({ start }) => start < definition.start);
  const before = file.facts.definitions.slice(Math.max(0, end - 200), end);
  return before.findLast(({ id, to, declared }) => definition.start < to && !declared && !id.startsWith(family));
}

/** A proposed change to a document lies in a folder of the same name. */
const areNamesakes = ({ place, earlier }: Rival): boolean =>
  nameOf(folderOf(fileOf(place).path)) === nameOf(folderOf(fileOf(earlier).path));

const takesLiveId = (rival: Rival): boolean =>
  rival.place.item.definition.isProposedAsNew === true &&
  !rival.earlier.item.definition.yields &&
  areNamesakes(rival) &&
  !isAlike(rival);

const startsAnew = (pair: readonly Rival[]): boolean =>
  pair.some(({ place }) => /^\D+0*1(?:\.0*1)?$/.test(place.item.key));

type Verdict = 'restated' | 'numbered-anew' | 'duplicates';

function verdictInOneFile(pair: readonly Rival[], areAlike: boolean): Verdict {
  const { place, earlier } = pair[0] as Rival;
  // Several rows may work out one ID, and a table may sum up a list in which one ID stands twice.
  const peers = pair.filter((each) => each.place.rank.form === each.earlier.rank.form);
  const isNewList = new Set(peers.map((each) => each.place.item.key)).size >= MANY;
  const isMany = pair.length >= MANY;
  const { candidate, form } = place.item.definition;
  // A task list has several entries for one requirement.
  if (!candidate && place.rank.tier === 'lower' && form !== 'declaration') return 'restated';
  if (!candidate) return isMany && areAlike ? 'restated' : 'duplicates';
  const [holder, earlierHolder] = [holderOf(place), holderOf(earlier)];
  const isPart = holder !== undefined && earlierHolder !== undefined && holder !== earlierHolder;
  if (isPart || (isNewList && !areAlike && place.rank.form === earlier.rank.form)) return 'numbered-anew';
  return place.rank.tier !== 'source' || isTerse(place.item.id) || (isMany && areAlike) ? 'restated' : 'duplicates';
}

/** `pair` holds the IDs of one family that two files share; `files` is how many files use those numbers differently. */
function verdictOn(pair: readonly Rival[], files: number): Verdict {
  const { place, earlier } = pair[0] as Rival;
  const [here, there] = [fileOf(place), fileOf(earlier)];
  if (areEditions(here.path, there.path)) return 'restated';
  const areAlike = pair.filter(isAlike).length >= pair.length * ALIKE;
  if (place.item.definition.yields)
    return areAlike || areNamesakes({ place, earlier }) || !startsAnew(pair) ? 'restated' : 'numbered-anew';
  if (here === there) return verdictInOneFile(pair, areAlike);

  if (isPartOfFile(place) && isPartOfFile(earlier)) return 'numbered-anew';

  const { candidate, perParent, namesFile } = place.item.definition;
  if (place.item.definition.context === 'restates' || (isTitle(place) && candidate && !namesFile)) return 'restated';
  if (earlier.item.definition.namesFile && !namesFile && place.rank.tier !== 'source') return 'restated';
  const { tier, isFirm, form } = place.rank;
  // A document that is titled after a requirement works it out.
  const elaborates = isTitle(place) || isTitle(earlier);
  if (areAlike && (pair.length >= MANY || !isFirm || perParent || elaborates)) return 'restated';
  if (perParent || (candidate && (tier !== 'source' || isTerse(place.item.id)))) return 'numbered-anew';
  // Many a spec has a table of the modules or features that it depends on.
  const isListed = [place, earlier].some(
    ({ item: { definition } }) => definition.form === 'listing' && definition.context !== 'obliges',
  );
  if (candidate && isListed && (areAlike || pair.length < MANY || !/[-_]/.test(place.item.id))) return 'restated';
  if (tier !== 'source') return tier === 'lower' ? 'restated' : 'duplicates';
  // Each feature's document starts again from one.
  const startsAtOne = !areAlike && startsAnew(pair);
  const arePeers = isFirm === earlier.rank.isFirm && (form === earlier.rank.form || pair.length >= MANY);
  // Two authors rarely hit on one `REQ-CART-01`, so there the files must be namesakes.
  const isPlain = !/^[A-Z]+-[A-Z]{2}/.test(place.item.key);
  const isPattern =
    nameOf(here.path) === nameOf(there.path) || (isPlain && (files >= MANY || (candidate && pair.length >= MANY)));
  if (arePeers && ((startsAtOne && isPattern) || (candidate && !isFirm && pair.length > 1))) return 'numbered-anew';
  return 'duplicates';
}

/** A file is known by its name; by its folder's where it shares that; else by its whole path. */
function scopeNames(files: readonly ProjectFile[]): Map<ProjectFile, string> {
  const isUnique = (nameFor: (path: string) => string): ((file: ProjectFile) => string | undefined) => {
    const sharing = groupBy(files, ({ path }) => nameFor(path));
    return ({ path }) => (sharing.get(nameFor(path))?.length === 1 ? nameFor(path) || undefined : undefined);
  };
  const [byStem, byFolder] = [isUnique(stemOf), isUnique((path) => nameOf(folderOf(path)))];
  return new Map(files.map((file) => [file, byStem(file) ?? byFolder(file) ?? file.path.replace(/\.\w+$/, '')]));
}

function localScopes(anew: readonly Rival[]): Map<DefiningPlace, LocalScope> {
  const places = unique(anew.flatMap(({ place, earlier }) => [earlier, place]));
  const names = scopeNames(unique(places.map(fileOf)));
  const repeatedInFile = groupBy(places, (place) => `${fileOf(place).path} ${place.item.key}`);
  const scopes = new Map<DefiningPlace, LocalScope>();
  for (const same of repeatedInFile.values()) {
    same.forEach((place, index) => {
      const file = names.get(fileOf(place)) ?? '';
      const holder = holderOf(place);
      const scope = same.length === 1 ? file : (holder?.id ?? `${file}-${index + 1}`);
      scopes.set(place, { scope, isPart: holder !== undefined });
    });
  }
  return scopes;
}

/** Once requirements documents are seen to number IDs anew, the few others that they share are no fault either. */
function followsCustom(anew: readonly Rival[]): (rival: Rival) => boolean {
  const seriesOf = ({ item }: DefiningPlace): string => `${item.namespace} ${seriesOfKey(item.key)}`;
  const seen = anew.filter((rival) => rival.place.rank.tier === 'source' && isAcrossFiles(rival));
  const series = new Set(seen.map(({ place }) => seriesOf(place)));
  const files = new Set(seen.flatMap(({ place, earlier }) => [fileOf(place), fileOf(earlier)]));
  return (rival) =>
    isAcrossFiles(rival) &&
    (series.has(seriesOf(rival.place)) ||
      (rival.place.item.definition.candidate === true &&
        files.has(fileOf(rival.place)) &&
        files.has(fileOf(rival.earlier))));
}

/** Once two requirements' files number a family of parts anew, every such part is local. */
function withOtherParts(local: Map<DefiningPlace, LocalScope>, homes: readonly DefiningPlace[]): typeof local {
  const families = new Set([...local.keys()].filter(isPartOfFile).map(({ family }) => family));
  for (const place of homes)
    if (families.has(place.family) && isPartOfFile(place) && !local.has(place))
      local.set(place, { scope: stemOf(fileOf(place).path), isPart: true });
  return local;
}

export function settleRivals(
  all: readonly Rival[],
  homes: readonly DefiningPlace[],
): { local: Map<DefiningPlace, LocalScope>; repeats: Repeat[] } {
  const rivals = all.filter(({ place }) => !isInPassing(place.item.definition));
  const filesUnlike = groupBy(
    rivals.filter((rival) => !isAlike(rival)),
    ({ earlier }) => earlier,
  );
  const filesFor = ({ earlier }: Rival): number =>
    new Set([earlier, ...(filesUnlike.get(earlier) ?? []).map(({ place }) => place)].map(fileOf)).size;
  const pairs = groupBy(
    rivals,
    ({ place, earlier }) => `${fileOf(place).path} ${fileOf(earlier).path} ${place.family}`,
  );
  const byVerdict = groupBy(pairs.values(), (pair) =>
    verdictOn(
      pair,
      pair.reduce((most, rival) => Math.max(most, filesFor(rival)), 0),
    ),
  );
  const areEqual = ({ place, earlier }: Rival): boolean =>
    place.rank.form === earlier.rank.form && place.rank.tier === earlier.rank.tier;
  const anew = byVerdict.get('numbered-anew')?.flat() ?? [];
  const isAlsoAnew = followsCustom(anew);
  const alsoAnew = new Set(byVerdict.get('duplicates')?.flat().filter(isAlsoAnew));
  return {
    local: withOtherParts(localScopes([...anew, ...alsoAnew]), homes),
    repeats: (byVerdict.get('duplicates')?.flat() ?? [])
      .filter((rival) => !alsoAnew.has(rival) && areEqual(rival))
      .concat(rivals.filter(takesLiveId))
      .map(({ place, earlier }) => ({ item: place.item, earlier: earlier.item })),
  };
}
