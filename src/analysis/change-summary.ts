// What a change did to the requirements, for the reviewer of a pull request or the reader of a release.
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { coverageOf, isCovered, stateOf } from './coverage.js';
import { isAboveRequirements } from './deep-coverage.js';
import { type ItemChanges, ownWordingOf } from './item-changes.js';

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
  removed: (Named & { isRetired: boolean })[];
  /** `before` and `after` are texts. */
  reworded: Shift[];
  /** `before` and `after` are states of coverage. */
  gained: Shift[];
  lost: Shift[];
  /** The changed IDs that state no requirement: documents, decisions, tasks. */
  others: string[];
  covered: { before: [part: number, whole: number]; after: [part: number, whole: number] };
}

const named = (item: Item): Named => ({ id: qualifiedId(item), title: item.definition.title });

/** A business need above the requirements is worth a reviewer's eye too, and a task below them is not. */
const statesNeed = (project: Project, item: Item): boolean =>
  item.isRequirement ||
  (item.kind === 'key' && item.obliges) ||
  (item.kind === 'element' && isAboveRequirements(project, item));

/** Code and tests count for one each. */
const WORTH = { covered: 2, untested: 1, unimplemented: 1, uncovered: 0, failing: 0 };

export function summariseChange(
  before: Project,
  now: Project,
  { pairs, changed, removed }: ItemChanges,
): ChangeSummary {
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
    reworded: [],
    gained: [],
    lost: [],
    others: [],
    covered: { before: tally(was), after: tally(is) },
  };

  for (const item of removed) {
    if (statesNeed(before, item)) summary.removed.push({ ...named(item), isRetired: false });
    else summary.others.push(qualifiedId(item));
  }
  const isChanged = new Set(changed);
  for (const [item, earlier] of pairs) {
    const [old, row] = [earlier && was.get(earlier), is.get(item)];
    if (earlier && item.retired && statesNeed(before, earlier) && !earlier.retired)
      summary.removed.push({ ...named(item), isRetired: true });
    else if (isChanged.has(item)) {
      const text = ownWordingOf(now, item).shown;
      if (!statesNeed(now, item)) summary.others.push(qualifiedId(item));
      else if (earlier)
        summary.reworded.push({ ...named(item), before: ownWordingOf(before, earlier).shown, after: text });
      else summary.added.push({ ...named(item), text, state: row ? stateOf(row) : '' });
    }
    if (!old || !row || stateOf(old) === stateOf(row)) continue;
    const rise = WORTH[row.status] - WORTH[old.status] || Number(old.suspect) - Number(row.suspect);
    summary[rise > 0 ? 'gained' : 'lost'].push({ ...named(item), before: stateOf(old), after: stateOf(row) });
  }
  return summary;
}
