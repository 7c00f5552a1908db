// Guesses each family's series, and writes them as the config would.
import type { Place, Places } from '../graph/places.js';
import { groupBy, unique } from '../model/collections.js';
import { isBareNumber } from '../model/id-lists.js';
import type { ProjectFile } from '../model/project.js';
import type { Series } from '../model/series.js';
import type { Citations } from './citations.js';
import { isNamedElsewhere } from './columns.js';
import { type Choice, chooseAmong } from './defining-lists.js';
import { realAmong } from './families.js';
import { type List, listsOf } from './lists.js';
import { type Context, isRequiredAt, type Verdict, verdictOn, verdictOnNotes } from './verdicts.js';

/** The fewest headings that hold some places and none of the others. A place that none sets apart is left out. */
function headingsOf(places: readonly Place[], others: readonly Place[]): string[] {
  const shared = new Set(others.flatMap(({ item }) => item.definition.headings ?? []));
  return unique(places.flatMap(({ item }) => item.definition.headings?.find((heading) => !shared.has(heading)) ?? []));
}

/** A reference that no heading sets apart falls under the list's entry too, and must be no duplicate. */
function mayRepeat(list: List, notUnder: readonly string[]): boolean {
  if (list.repeats !== undefined) return list.repeats !== 'duplicates';
  return !list.others.every(({ item }) => item.definition.headings?.some((each) => notUnder.includes(each)));
}

function entryOf({ list, role }: Choice, { isRequired, match, reason }: Verdict, notUnder: string[] = []): Series {
  const source = list.notation === undefined ? 'guess' : 'notation';
  const entry: Series = { family: list.family, in: [list.file.path], source, reason };
  if (list.notation !== undefined) entry.notation = list.notation;
  if (notUnder.length > 0) entry.notUnder = notUnder;
  if (list.repeats === 'by-section') entry.numbering = 'section';
  else if (role === 'anew') entry.numbering = 'file';
  if (role === 'secondary') entry.secondary = true;
  else if (isRequired && mayRepeat(list, notUnder)) entry.repeats = true;
  if (match !== 'always') entry.match = match;
  if (!isRequired) entry.needs = [];
  return entry;
}

/** The list's entry, and a second for the sections of a list of requirements that hold notes. */
function entriesFor(choice: Choice, choices: readonly Choice[], context: Context): Series[] {
  const { list } = choice;
  const verdict = verdictOn(choice, context);
  const required = verdict.isRequired ? list.places.filter((place) => isRequiredAt(place, list)) : [];
  const ofNotes = entryOf(choice, verdictOnNotes(choice, context));

  if (list.weight === 'index' && list.others.length > 0) {
    const hasMainList = choices.some((each) => each.list.file === list.file && each.list.weight !== 'index');
    const under = headingsOf(list.places, list.others);
    if (under.length === 0 || (required.length === 0 && hasMainList)) return [];
    return [{ ...(required.length > 0 ? entryOf(choice, verdict) : ofNotes), under }];
  }
  // Among notes, a second place does no harm, so it is not worth the headings that would leave it out.
  if (required.length === 0) return [ofNotes];
  const main = entryOf(choice, verdict, headingsOf(list.others, list.places));
  const notes = list.places.filter((place) => !isRequiredAt(place, list));
  const under = headingsOf(notes, [...required, ...list.others]);
  return under.length > 0 ? [main, { ...ofNotes, under }] : [main];
}

/** Entries that differ only in their files become one. Those for some headings come last, and so win. */
function merged(entries: readonly Series[]): Series[] {
  const alike = groupBy(entries, ({ in: _files, reason: _reason, ...rest }) => JSON.stringify(rest));
  const all = [...alike.values()].map((same) => ({
    ...(same[0] as Series),
    in: unique(same.flatMap((each) => each.in ?? [])),
  }));
  return all.sort((a, b) => Number(a.under !== undefined) - Number(b.under !== undefined));
}

export function guessSeries(places: Places, citations: Citations): Series[] {
  const mayDefine = ({ item, notation }: Place): boolean =>
    !isBareNumber(item.id) &&
    !isNamedElsewhere(item.definition) &&
    (notation === 'layered' || places.kindOf(item.file) !== 'guide');
  const families = [...groupBy(places.keyed.filter(mayDefine), ({ family }) => family).values()].map((all) => {
    const inFiles = groupBy(realAmong(all, citations, places), ({ item, within }) => `${item.file.path}\n${within}`);
    const lists = [...inFiles.values()].flatMap((own) => listsOf(own, places, citations));
    // A row of ranges states its IDs only in a requirements document.
    const stating = lists.filter(
      (list) => list.kind === 'requirements' || !list.places.every(({ item }) => item.definition.inRange),
    );
    return chooseAmong(stating, places.namespaces);
  });
  const sources = families.flat().filter(({ list }) => list.weight === 'requirements');
  const withFullIds = new Set(sources.filter(({ list }) => !list.isShort).map(({ list }) => list.file));
  const isOverruled = ({ path }: ProjectFile): boolean =>
    places.layout.settingsAt(path).isRequirementsDocument(path) === false;
  return families.flatMap((choices) => {
    const isLone = new Set(choices.flatMap(({ list }) => [...list.byKey.keys()])).size === 1;
    const hasSource = choices.some(({ list }) => list.weight === 'requirements');
    const context = { isLone, hasSource, withFullIds, isOverruled };
    return merged(choices.flatMap((choice) => entriesFor(choice, choices, context)));
  });
}
