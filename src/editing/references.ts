// Rewrites every reference to items that get new IDs.
import type { Snapshot } from '../engine/workspace.js';
import { textAt } from '../files/text-file.js';
import type { Link, Project } from '../model/project.js';
import { type Leftover, watchLeftovers } from './leftovers.js';
import { type AnchorChange, headingChanges, relocate } from './relocate.js';
import { jobFor, planFor, type Renaming } from './rename-plan.js';
import type { EditSession } from './session.js';
import { rewritablePaths } from './texts.js';

export interface Renamed {
  left: Leftover[];
  /** The tags that may be prose, and were left on purpose: examples, and those with another spec's name beside them. */
  overruled: Link[];
}

/** An anchor that is an ID, such as `#REQ.01.27.01` or `#req-01-27-01`, spelled the same way for the new ID. */
function idAnchors(project: Project, { newIds }: Renaming): AnchorChange {
  const styles = [
    String,
    (id: string) => id.toLowerCase(),
    (id: string) => id.toLowerCase().replaceAll('.', '-'),
    (id: string) => id.toLowerCase().replaceAll('.', ''),
  ];
  const anchors = new Map(
    [...newIds]
      .flatMap(([item, renamed]) =>
        styles.map((style) => [`${item.file.path}#${style(item.id)}`, style(renamed)] as const),
      )
      .reverse(),
  );
  return (path, anchor) => (project.fileAt(path) ? anchors.get(`${path}#${anchor}`) : undefined);
}

export function renameItems(session: EditSession, whole: Snapshot, renaming: Renaming): Renamed {
  const { project } = whole;
  const job = jobFor(session, whole, renaming);
  const plans = new Map(
    rewritablePaths(whole).map((path) => [path, planFor(job, path, textAt(session.draft, path) ?? '', true)]),
  );
  const leftovers = watchLeftovers(
    session,
    (path, text) => (plans.get(path) ?? planFor(job, path, text, false)).left,
    job.findSpellings,
  );
  const edited = [...plans].flatMap(([path, { edits }]) => (edits.length > 0 ? [path] : []));
  const [byHeading, byId] = [headingChanges(session, whole, edited), idAnchors(project, renaming)];
  for (const [path, { edits }] of plans) session.draft.edit(path, edits);
  relocate(
    session,
    whole,
    renaming.moves ?? new Map(),
    (path, anchor) => byId(path, anchor) ?? byHeading(path, anchor),
  );
  session.noteRenames(project.items, (item) => renaming.newIds.get(item));
  return { left: leftovers(), overruled: [...plans.values()].flatMap(({ overruled }) => overruled) };
}
