// Makes one finding of the many unknown IDs that have one cause.
import { isOneCause, type LostSeries, lostSeriesIn } from '../discover/lost-series.js';
import { memoize, unique, withMost } from '../model/collections.js';
import type { Project } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import { listOf } from '../model/words.js';
import { applyBaseline, type BaselineEntry } from './baseline.js';
import { byLocation, checkFile } from './run-rules.js';
import type { Snapshot } from './workspace.js';

interface Cause {
  message: string;
  /** The place of the first of its findings in the whole project. */
  first: string;
}

const RULE = 'unknown-id';

const placeOf = (path: string, start: number, id: string | null): string => `${path} ${start} ${id}`;
const placeOfFinding = ({ path, at, id }: Diagnostic): string => placeOf(path, at.start, id);

/** The document that has most of the IDs, in whatever form. */
function whereabouts(
  { files, surroundings }: Project,
  ids: readonly string[],
  links: LostSeries['links'],
): string | undefined {
  const citing = new Set(links.map(({ file }) => file));
  const countIn = ({ text }: { text: string }): number => ids.filter((id) => text.includes(id)).length;
  const documents = files.filter(
    (file) => file.role.kind === 'document' && !citing.has(file) && countIn(file) * 2 > ids.length,
  );
  return (
    withMost(documents, countIn)[0]?.path ??
    surroundings.skippedHomeOf(ids[0] ?? '') ??
    surroundings.otherFileWith(ids[0] ?? '')
  );
}

function messageFor(project: Project, { family, links, found }: LostSeries, ids: readonly string[]): string {
  const home = whereabouts(project, ids, links);
  const where =
    home === undefined
      ? 'No document that was read has them.'
      : `They stand in ${home}, which is not read as their definitions.`;
  const entry = `{ "family": "${family}", "in": ["${home?.match(/.*\.(?:mdx?|ya?ml|rst|adoc|[ct]sv|json|xlsx)$/)?.[0] ?? 'FILE'}"] }`;
  return `${ids.length} of the ${ids.length + found} ${family} IDs that are cited are not defined: ${listOf(ids, 3)}. ${where} Define them, or say where they are with ${entry} under "series" in the config.`;
}

/** The cause of each finding that shares one, by its place. What a suppression or the baseline hides does not count. */
const causesIn = memoize((snapshot: Snapshot) =>
  memoize((entries: readonly BaselineEntry[]) => {
    const causes = new Map<string, Cause>();
    for (const lost of lostSeriesIn(snapshot.project)) {
      const places = new Set(lost.links.map(({ file, tag }) => placeOf(file.path, tag.start, tag.id)));
      const all = unique(lost.links.map(({ file }) => file)).flatMap((file) => checkFile(snapshot, file));
      const found = applyBaseline(all.sort(byLocation), entries).shown.filter(
        (each) => each.rule === RULE && places.has(placeOfFinding(each)),
      );
      const ids = unique(found.flatMap(({ id, faults }) => faults ?? id ?? []));
      const first = found.find(({ severity }) => severity === 'error') ?? found[0];
      if (!first || !isOneCause(ids.length, lost.found)) continue;
      const cause = { message: messageFor(snapshot.project, lost, ids), first: placeOfFinding(first) };
      for (const each of found) causes.set(placeOfFinding(each), cause);
    }
    return causes;
  }),
);

const NO_ENTRIES: readonly BaselineEntry[] = [];

/**
 * One finding of each cause speaks for it, and the others become `info`. In a `report` that is the first one given, so
 * that a narrowed run still fails. A `file` of an editor or linter shows what a run on the whole project would.
 */
export function withOneForEachCause(
  snapshot: Snapshot,
  entries: readonly BaselineEntry[] | undefined,
  diagnostics: readonly Diagnostic[],
  extent: 'report' | 'file',
): readonly Diagnostic[] {
  if (!diagnostics.some(({ rule }) => rule === RULE)) return diagnostics;
  const causes = causesIn(snapshot)(entries ?? NO_ENTRIES);
  const causeOf = (each: Diagnostic): Cause | undefined =>
    each.rule === RULE ? causes.get(placeOfFinding(each)) : undefined;
  const speakers = new Map<Cause, Diagnostic>();
  for (const each of diagnostics) {
    const cause = causeOf(each);
    if (!cause) continue;
    const earlier = speakers.get(cause);
    const speaks =
      extent === 'file'
        ? cause.first === placeOfFinding(each)
        : !earlier || (earlier.severity !== 'error' && each.severity === 'error');
    if (speaks) speakers.set(cause, each);
  }
  return diagnostics.map((each) => {
    const cause = causeOf(each);
    if (!cause) return each;
    const speaks = speakers.get(cause) === each;
    return speaks
      ? { ...each, message: cause.message, fix: undefined }
      : { ...each, severity: 'info', isSoftened: true, isUnlisted: true };
  });
}
