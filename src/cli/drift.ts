import { Option } from 'commander';
import { placeOfItem } from '../analysis/coverage.js';
import { driftOf } from '../analysis/drift.js';
import { acceptedTexts } from '../analysis/old-texts.js';
import { type Merge, mergeDrift } from '../editing/layered/drift-merge.js';
import { assertNoGap } from '../engine/gaps.js';
import { LOCK_FILE } from '../engine/lock.js';
import type { Workspace } from '../engine/workspace.js';
import { wordingOf } from '../graph/wording.js';
import { targetsOf } from '../model/citations.js';
import { groupBy, unique } from '../model/collections.js';
import { isSuspect, isUnaccepted, type Lock, watchedLinks } from '../model/drift.js';
import { TraceLintError } from '../model/errors.js';
import { requirementGapsIn } from '../model/gaps.js';
import { findItem, type LayerDocument, type Project, qualifiedId } from '../model/project.js';
import { count, listOf } from '../model/words.js';
import { documentEntry, type DriftReport, driftText } from '../reporters/drift.js';
import { jsonReport } from '../reporters/json.js';
import { acceptIds, acceptInFiles } from './accept.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';
import { warnOfUnread } from './open-project.js';
import { deliver } from './output.js';

interface Flags extends ProjectFlags, DryRunFlag {
  accept?: true;
  only?: string[];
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

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'drift',
    io,
    'drift --accept',
    'drift',
    'drift --accept REQ.01.27.02',
    'drift --accept REQ-003 --only src/lock.ts',
    'drift --merge TASKS-01 --dry-run',
  )
    .argument('[ids...]', 'the IDs to accept, or the documents to show or merge; the default is all')
    .option('--accept', `record the present text in ${LOCK_FILE}`)
    .option('--only <paths...>', 'accept it for the tags in these files or folders, and leave the rest suspect')
    .addOption(new Option('--merge', 'carry the changes into TASKS documents').conflicts('accept'))
    .addOption(formatOption('text', 'json'))
    .option(...DRY_RUN_FLAG);
  const { flags, operands: ids } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const [{ workspace }, { project }] = [session, snapshot];
  const lock = workspace.lock();
  if (flags.only && !flags.accept) throw new TraceLintError('--only goes with --accept.');
  if (flags.accept) {
    const done = flags.only ? acceptInFiles(session, snapshot, ids, flags.only) : acceptIds(io, session, snapshot, ids);
    conclude(io, session, flags, done);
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
