import { Option } from 'commander';
import { placeOfItem } from '../analysis/coverage.js';
import { accept, acceptIn, driftOf } from '../analysis/drift.js';
import { acceptedTexts } from '../analysis/old-texts.js';
import { type Merge, mergeDrift } from '../editing/layered/drift-merge.js';
import { assertNoGap, everyGapIn } from '../engine/gaps.js';
import { formatLock, LOCK_FILE } from '../engine/lock.js';
import type { Workspace } from '../engine/workspace.js';
import { wordingOf } from '../graph/wording.js';
import { targetsOf } from '../model/citations.js';
import { groupBy, unique } from '../model/collections.js';
import { isSuspect, isUnaccepted, type Lock, watchedLinks } from '../model/drift.js';
import { TraceLintError } from '../model/errors.js';
import { type Gap, mayHideRequirements, requirementGapsIn } from '../model/gaps.js';
import { childOf } from '../model/paths.js';
import { findItem, type LayerDocument, type Project, qualifiedId } from '../model/project.js';
import { count, listOf } from '../model/words.js';
import { documentEntry, type DriftReport, driftText } from '../reporters/drift.js';
import { jsonReport } from '../reporters/json.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';
import { warnOfGaps, warnOfUnread } from './open-project.js';
import { deliver } from './output.js';

interface Flags extends ProjectFlags, DryRunFlag {
  accept?: true;
  merge?: true;
  format: 'text' | 'json';
}

function reportOf(
  workspace: Workspace,
  project: Project,
  { accepted }: Lock,
  documents: readonly LayerDocument[],
): DriftReport {
  const shown = (file: string): string => workspace.shown(file);
  const links = watchedLinks(project);
  const suspect = groupBy(
    links.filter((link) => isSuspect(project, link)),
    ({ target }) => target,
  );
  const changed = targetsOf([...suspect.values()].flat());
  const before = acceptedTexts(workspace, changed.map(qualifiedId), accepted);
  return {
    version: 1,
    documents: documents
      .flatMap((document) => driftOf(project, document, accepted) ?? [])
      .map((drift) => documentEntry(drift, shown(drift.document.main.path))),
    changes: changed.map((item) => {
      const id = qualifiedId(item);
      return {
        id,
        ...placeOfItem(item, shown),
        suspectLinks: suspect.get(item)?.length ?? 0,
        before: before.get(id) ?? null,
        after: wordingOf(project, item).shown,
      };
    }),
    unrecorded: targetsOf(links.filter((link) => isUnaccepted(project, link))).map(qualifiedId),
  };
}

function describeMerge({ drift, from, to, added, cancelled, archive }: Merge, workspace: Workspace): string {
  const removed = unique(drift.removed.map(({ tag }) => tag.id));
  return [
    `${drift.document.id}: tier ${drift.tier}, version ${from} to ${to}, ${count(added.length, 'task')} added and ${cancelled.length} cancelled.`,
    ...(drift.modified.length > 0
      ? [`  Check its tasks against ${listOf(drift.modified.map(qualifiedId))}, then accept the change.`]
      : []),
    ...(removed.length > 0 ? [`  Take ${listOf(removed)} out of the tags that still stand.`] : []),
    ...(archive
      ? [`  So much has changed that it needs rewriting. The old version is in ${workspace.shown(archive)}.`]
      : []),
  ].join('\n');
}

function documentsNamed(project: Project, ids: readonly string[], tasksOnly: boolean): readonly LayerDocument[] {
  const fits = (document: LayerDocument | undefined): document is LayerDocument =>
    document !== undefined && (!tasksOnly || document.layer.name === 'TASKS');
  if (ids.length === 0) return project.documents.filter(fits);
  return ids.map((id) => {
    const { document } = findItem(project, id);
    if (fits(document)) return document;
    throw new TraceLintError(`${id} is not a ${tasksOnly ? 'TASKS' : 'layered'} document.`);
  });
}

/** With no IDs, the files of which nothing was read. With IDs, those that hold one, or may hide one that seems gone. */
function gapsInTheWay(project: Project, gaps: readonly Gap[], ids: readonly string[]): Gap[] {
  if (ids.length === 0) return gaps.filter(({ file }) => file.facts.unread);
  const named = ids.map((id) => project.lookUp(id));
  const seemsGone = named.some((items) => items.length === 0);
  const homes = new Set(named.flat().map(({ file }) => file));
  return gaps.filter((gap) => homes.has(gap.file) || (seemsGone && mayHideRequirements(project, gap)));
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'drift',
    io,
    'drift --accept',
    'drift',
    'drift --accept REQ.01.27.02',
    'drift --merge TASKS-01 --dry-run',
  )
    .argument('[ids...]', 'the IDs to accept, or the documents to show or merge; the default is all')
    .option('--accept', `record the present text in ${LOCK_FILE}`)
    .addOption(new Option('--merge', 'carry the changes into TASKS documents').conflicts('accept'))
    .addOption(formatOption('text', 'json'))
    .option(...DRY_RUN_FLAG);
  const { flags, operands: ids } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const [{ workspace }, { project }] = [session, snapshot];
  const lock = workspace.lock();
  if (flags.accept) {
    const gaps = everyGapIn(snapshot);
    assertNoGap(workspace, gapsInTheWay(project, gaps, ids), 'Nothing was accepted');
    const renewed = accept(project, lock, ids, gaps);
    if (ids.length === 0) warnOfGaps(io, workspace, gaps, 'Nothing leaves the lock, which may be incomplete');
    session.draft.write(LOCK_FILE, formatLock(renewed.lock));
    for (const folder of snapshot.layout.configured) {
      const own = workspace.lockIn(folder);
      if (own)
        session.draft.write(childOf(folder, LOCK_FILE), formatLock(acceptIn(project, own, folder, renewed.items)));
    }
    conclude(io, session, flags, `Accepted ${count(renewed.count, 'ID')} in ${workspace.shown(LOCK_FILE)}.`);
    return 0;
  }
  if (!lock)
    throw new TraceLintError(`There is no ${LOCK_FILE} to compare with. Start one with: trace-lint drift --accept`);
  warnOfUnread(io, { workspace, snapshot });
  const documents = documentsNamed(project, ids, flags.merge === true);
  if (flags.merge) {
    assertNoGap(workspace, requirementGapsIn(project), 'Nothing was merged');
    const merges = mergeDrift(session, snapshot, lock, documents);
    conclude(
      io,
      session,
      flags,
      merges.map((merge) => describeMerge(merge, workspace)).join('\n') || 'No TASKS document has changes to merge.',
    );
  } else {
    const report = reportOf(workspace, project, lock, documents);
    deliver(io, undefined, (paint) => (flags.format === 'json' ? jsonReport(report) : driftText(report, paint)));
  }
  return 0;
}
