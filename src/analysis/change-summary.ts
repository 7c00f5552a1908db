// What a change did to the requirements, for the reviewer of a pull request or the reader of a release.
import { heightOf } from '../model/levels.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { uppersOf } from '../model/refinement.js';
import { coverageOf, evidenceOf, isCovered, type Place, placeOfLink, type ShowPath, stateOf } from './coverage.js';
import { isAboveRequirements } from './deep-coverage.js';
import { type ItemChanges, ownWordingOf } from './item-changes.js';
import type { Touched } from './touched.js';
import { leftBehindBy } from './trace.js';

export interface Named {
  id: string;
  title: string;
}

export interface Shift extends Named {
  before: string;
  after: string;
}

export interface ChangeSummary {
  /** `state` is empty for what needs no coverage. */
  added: (Named & { text: string; state: string })[];
  /** `citedAt` holds the tags that are left behind. */
  removed: (Named & { text: string; isRetired: boolean; citedAt: Place[] })[];
  /** `before` and `after` are IDs. */
  renamed: Shift[];
  /** `before` and `after` are texts. */
  reworded: (Shift & { isCodeUntouched: boolean })[];
  /** `before` and `after` are states of coverage. */
  gained: Shift[];
  lost: Shift[];
  /** The changed IDs that state no requirement: documents, decisions, tasks. */
  others: string[];
  covered: { before: [part: number, whole: number]; after: [part: number, whole: number] };
}

/** What may stand between an ID and its title, as in `REQ-1 — `. */
const LONGEST_JOINT = 6;
/** A longer title is a sentence, and is cut short in a list. */
const LONGEST_HEADING = 80;

const named = (item: Item): Named => ({ id: qualifiedId(item), title: item.definition.title });

/** A business need above the requirements is worth a reviewer's eye too, and a task below them is not. */
const statesNeed = (project: Project, item: Item): boolean =>
  item.isRequirement ||
  (item.kind === 'key' && item.isBinding) ||
  (item.kind !== 'document' && isAboveRequirements(project, item));

/** A release is compared at every level: hazards, test cases and tasks too. */
const isOfAnyLevel = (project: Project, item: Item): boolean =>
  statesNeed(project, item) ||
  item.kind === 'element' ||
  (item.kind === 'key' &&
    (item.series.source === 'config' ||
      heightOf(project, item) > 0 ||
      project.levels.isTestCase(item) ||
      uppersOf(project, item).length > 0));

/** Without the ID and title that open it, and that would run into its first sentence. */
function bodyOf(project: Project, item: Item): string {
  const { shown } = ownWordingOf(project, item);
  const { title } = item.definition;
  const at = shown.slice(0, item.id.length + LONGEST_JOINT + title.length).indexOf(title);
  const isHeading = at >= 0 && title !== '' && title.length <= LONGEST_HEADING;
  return isHeading ? shown.slice(at + title.length).trim() : shown;
}

/** What was said, and is said now. The title is part of that only if it changed. */
function rewordingOf(before: Project, earlier: Item, now: Project, item: Item): Shift {
  const isRetitled = earlier.definition.title !== item.definition.title;
  const textIn = (project: Project, each: Item): string => {
    const body = bodyOf(project, each);
    const lacksTitle = isRetitled && body !== ownWordingOf(project, each).shown;
    return lacksTitle ? [each.definition.title, body].filter(Boolean).join(' — ') : body;
  };
  return { ...named(item), before: textIn(before, earlier), after: textIn(now, item) };
}

/** Code and tests count for one each. */
const WORTH = { covered: 2, untested: 1, unimplemented: 1, unrefined: 1, uncovered: 0, failing: 0 };

export function summariseChange(
  before: Project,
  now: Project,
  { changes, touched }: { changes: ItemChanges; touched: readonly Touched[] },
  shown: ShowPath,
  isRelease = false,
): ChangeSummary {
  const matters = isRelease ? isOfAnyLevel : statesNeed;
  const { pairs, changed, removed, renames } = changes;
  const coverageIn = (project: Project): Map<Item, ReturnType<typeof coverageOf>> =>
    new Map(
      project.items
        .filter(({ isRequirement }) => isRequirement)
        .map((item) => [item, coverageOf(project, item, String, undefined)]),
    );
  const [was, is] = [coverageIn(before), coverageIn(now)];
  const tally = (rows: typeof was): [number, number] => [[...rows.values()].filter(isCovered).length, rows.size];
  const summary: ChangeSummary = {
    added: [],
    removed: [],
    renamed: [],
    reworded: [],
    gained: [],
    lost: [],
    others: [],
    covered: { before: tally(was), after: tally(is) },
  };

  const oldNames = new Set(renames.values());
  for (const item of removed.filter((each) => !oldNames.has(each))) {
    const citedAt = leftBehindBy(now, item).map(({ link }) => placeOfLink(link, shown));
    if (matters(before, item))
      summary.removed.push({ ...named(item), text: bodyOf(before, item), isRetired: false, citedAt });
    else summary.others.push(qualifiedId(item));
  }
  const isChanged = new Set(changed);
  const inCode = new Set(touched.filter(({ by }) => by.some(({ kind }) => kind === 'code')).map(({ id }) => id));
  const isCodeUntouched = (item: Item): boolean => {
    const tagged = evidenceOf(now, item).implementations.flatMap(({ target }) => target ?? []);
    return tagged.length > 0 && !tagged.some((each) => inCode.has(qualifiedId(each)));
  };
  for (const [item, namesake] of pairs) {
    const earlier = namesake ?? renames.get(item);
    const [old, row] = [earlier && was.get(earlier), is.get(item)];
    if (earlier && item.retired && matters(before, earlier) && !earlier.retired)
      summary.removed.push({ ...named(item), text: bodyOf(before, earlier), isRetired: true, citedAt: [] });
    else if (isChanged.has(item)) {
      if (!matters(now, item)) summary.others.push(qualifiedId(item));
      else if (namesake)
        summary.reworded.push({ ...rewordingOf(before, namesake, now, item), isCodeUntouched: isCodeUntouched(item) });
      else if (earlier)
        summary.renamed.push({ ...named(item), before: qualifiedId(earlier), after: qualifiedId(item) });
      else summary.added.push({ ...named(item), text: bodyOf(now, item), state: row ? stateOf(row) : '' });
    }
    if (!old || !row || stateOf(old) === stateOf(row)) continue;
    const rise = WORTH[row.status] - WORTH[old.status] || Number(old.suspect) - Number(row.suspect);
    summary[rise > 0 ? 'gained' : 'lost'].push({ ...named(item), before: stateOf(old), after: stateOf(row) });
  }
  return summary;
}
