// Merges, reverts and fix-ups. Their messages quote other commits and branches, and claim nothing of their own.
import { gitRootOf } from '../files/git-root.js';
import { askGit, objectNamed } from '../files/git.js';
import { anyOf, sequence } from '../model/patterns.js';
import { textOf } from '../model/text.js';
import { subjectOf } from '../readers/commit-message.js';

/** `Merge branch 'kiln' into main`, `Merge tags 'v1' and 'v2'` */
const NAMED_HEADS = /(?:(?:remote-tracking )?branch(?:es)?|tags?|commits?) '[^ ]+'/;
/** `Merge https://example.com/kiln`, from `git pull URL` */
const ADDRESS = /[\w@.+-]*[:/]\S+(?: into \S+)?$/;
/** What GitHub writes for a pull request, and for its trial merge. */
const BY_HOST = /pull request #\d+ from |[\da-f]{40,64} into [\da-f]{40,64}$/;
const MERGE = sequence([/^Merge /, anyOf(NAMED_HEADS, ADDRESS, BY_HOST)]);
/** A host adds its pull request's number. */
const REVERT = /^(?:Revert|Reapply) ".*"(?: \(#\d+\))?$/;
const REVERTED_COMMIT = /^This reverts commit [\da-f]{7,64}\b/m;
const FIX_UP = /^(?:fixup|squash|amend)! /;

/** An author may word a merge or a revert freely, and then only the repository shows what it is. */
function isUnderWay(top: string, subject: string): boolean {
  if (['MERGE_HEAD', 'REVERT_HEAD'].some((name) => objectNamed(top, name) !== undefined)) return true;
  // A hook is not told of `--amend`. A merge that keeps its subject is taken for the same merge.
  const [parents = '', lastSubject] =
    askGit(top, 'log', '-1', '--no-show-signature', '--format=%P%n%s', 'HEAD', '--')?.split('\n') ?? [];
  return parents.includes(' ') && lastSubject === subject;
}

export function isAboutOtherCommits(message: string, cwd: string): boolean {
  const subject = textOf(message, subjectOf(message)).trim();
  if ([MERGE, REVERT, FIX_UP].some((form) => form.test(subject)) || REVERTED_COMMIT.test(message)) return true;
  const top = gitRootOf(cwd);
  return top !== undefined && isUnderWay(top, subject);
}
