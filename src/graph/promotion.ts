// Finds the requirements documents whose names speak of something else.
import { groupBy } from '../model/collections.js';
import type { DefiningPlace } from './homes.js';
import { byFileAndFamily, type Sources } from './sources.js';

/** `requirements/reports.md` is no report if it restates nothing, and adds IDs that read as requirements. */
export function promoteDoubtful(places: readonly DefiningPlace[], sources: Sources): void {
  const namesItsFile = ({ item: { definition } }: DefiningPlace): boolean =>
    definition.namesFile === true && definition.end > definition.start;
  const ownIds = new Map(places.filter(namesItsFile).map(({ item }) => [item.file, item.id]));
  // The rest of such a file's name is its subject, which may be reviews or reports.
  const isOwnId = ({ item }: DefiningPlace): boolean => `${item.id}.`.startsWith(`${ownIds.get(item.file)}.`);
  const isDoubtful = (place: DefiningPlace): boolean => {
    const { context } = place.item.definition;
    const mayDefine = place.within === undefined && context !== 'restates' && context !== 'informs';
    return mayDefine && (place.standing === 'doubtful' || isOwnId(place));
  };
  const hasOtherHome = (place: DefiningPlace): boolean =>
    sources.have(place, place.item.definition.form === 'declaration' ? 'firm key' : 'key') ||
    sources.haveRespelled(place);
  const groups = groupBy(
    places.filter((place) => place.rank.tier === 'lower' && isDoubtful(place)),
    byFileAndFamily,
  );
  const readsAsRequirement = (place: DefiningPlace): boolean => {
    const { candidate, context } = place.item.definition;
    return !candidate || sources.have(place, 'family') || (context === 'obliges' && place.standing === 'doubtful');
  };
  const addsRequirements = (group: readonly DefiningPlace[]): boolean =>
    !group.some(hasOtherHome) && group.some(readsAsRequirement);
  // A file that proves a source of one family is one for those that it numbers anew, too.
  const proven = new Set([...groups.values()].filter(addsRequirements).map((group) => group[0]?.item.file));
  const isPromoted = (group: readonly DefiningPlace[]): boolean =>
    proven.has(group[0]?.item.file) &&
    (addsRequirements(group) || group.every(({ item }) => item.definition.candidate && /^[A-Z]+-\d+$/.test(item.key)));
  // `specs/REQ-7_Task_queue.md` is the home of its ID, though other specs list that among their dependencies.
  const isOnlyHome = (place: DefiningPlace): boolean =>
    namesItsFile(place) &&
    place.standing === 'doubtful' &&
    !place.item.definition.candidate &&
    !sources.have(place, 'stated key') &&
    !sources.haveRespelled(place);
  const homeFiles = new Set(places.filter(isOnlyHome).map(({ item }) => item.file));
  const promoted = [...groups.values()].filter(
    (group) => isPromoted(group) || group.some(({ item }) => homeFiles.has(item.file)),
  );
  for (const place of promoted.flat()) {
    place.rank.tier = 'source';
    place.rank.isFirm = homeFiles.has(place.item.file);
    sources.add(place);
  }
}
