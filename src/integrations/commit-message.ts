// Checks the IDs in a commit's subject and trailers, with the rules that check tags in code.
import { StoredFile } from '../engine/file-store.js';
import { assertNoGap } from '../engine/gaps.js';
import { checkFile } from '../engine/run-rules.js';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { decode } from '../files/encoding.js';
import { committedTree } from '../files/git-tree.js';
import { TraceLintError } from '../model/errors.js';
import { requirementGapsIn } from '../model/gaps.js';
import type { Diagnostic } from '../model/rule.js';
import { readCommitMessage, subjectOf } from '../readers/commit-message.js';
import { keptByGit } from './commit-cleanup.js';
import { isAboutOtherCommits } from './commit-kinds.js';

const TAG_RULES = new Set(['unknown-id', 'unknown-document', 'invalid-tag', 'ambiguous-id', 'unknown-scope']);

/** A commit may name the requirement that it removes. */
function wasDefined(workspace: Workspace, ids: readonly string[]): Set<string> {
  try {
    const { project } = workspace.read(committedTree(workspace.root, 'HEAD'));
    return new Set(ids.filter((id) => project.lookUp(id).length > 0));
  } catch (error) {
    if (error instanceof TraceLintError) return new Set();
    throw error;
  }
}

export function checkCommitMessage(
  workspace: Workspace,
  snapshot: Snapshot,
  path: string,
  bytes: Buffer,
  requireId: boolean,
): { diagnostics: Diagnostic[]; ids: number } {
  const { project } = snapshot;
  const text = keptByGit(decode(bytes), workspace.cwd);
  const subject = subjectOf(text);
  if (isAboutOtherCommits(text, workspace.cwd)) return { diagnostics: [], ids: 0 };
  const file = new StoredFile(
    { path, role: { kind: 'source', language: 'commit' }, isTest: true },
    bytes,
    readCommitMessage(text, workspace.scheme),
  );
  const found = checkFile(snapshot, file).filter(({ rule }) => TAG_RULES.has(rule));
  const unknown = found.flatMap(({ rule, id }) =>
    rule.startsWith('unknown-') && id && project.lookUp(id).length === 0 ? [id] : [],
  );
  const removed = unknown.length > 0 ? wasDefined(workspace, unknown) : undefined;
  const diagnostics = found
    .filter(({ id }) => !removed?.has(id ?? ''))
    .map((each): Diagnostic => ({ ...each, fix: undefined }));

  const links = project.linksIn(file);
  const isUnjudged = links.some(({ status }) => status === 'open');
  if (isUnjudged) assertNoGap(workspace, requirementGapsIn(project), 'An ID in the message cannot be checked');
  const ids = links.length;
  if (requireId && ids === 0) {
    const { line } = file.lines.positionOf(subject.start);
    const message = 'This commit names no requirement. Put an ID in the subject, or add an "Implements: ID" trailer.';
    const place = { path, at: subject, line, column: 1, endLine: line, endColumn: subject.end - subject.start + 1 };
    diagnostics.push({
      rule: 'require-tag',
      code: null,
      severity: 'error',
      message,
      id: null,
      subject: '',
      fix: undefined,
      ...place,
    });
  }
  return { diagnostics, ids };
}
