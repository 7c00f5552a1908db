// What git drops from a commit message after the `commit-msg` hook has seen it.
import { gitRootOf } from '../files/git-root.js';
import { git, gitSettings } from '../files/git.js';
import { blanked, type Line, linesOf } from '../model/text.js';

const SCISSORS = ' ------------------------ >8 ------------------------';
/** The marks that `core.commentChar=auto` chooses from. */
const AUTOMATIC_MARKS = [...'#;@!$%^&|:'];
const KEYS = String.raw`^(core\.comment(char|string)|commit\.(cleanup|verbose))$`;

interface Settings {
  /** One, unless git chooses for each message. */
  marks: readonly string[];
  cleanup: string;
  isVerbose: boolean;
}

function settingsIn(cwd: string): Settings {
  const top = gitRootOf(cwd);
  const settings = top === undefined ? [] : gitSettings(top, KEYS);
  const last = (prefix: string): string | undefined => settings.findLast(([key]) => key.startsWith(prefix))?.[1];
  return {
    marks: marksFor(top ?? cwd, last('core.comment')),
    cleanup: last('commit.cleanup') ?? 'default',
    isVerbose: !/^(?:false|no|off|0|)$/i.test(last('commit.verbose') ?? ''),
  };
}

function marksFor(top: string, configured: string | undefined): readonly string[] {
  if (configured === undefined) return ['#'];
  if (configured.toLowerCase() === 'auto') return AUTOMATIC_MARKS;
  // Git is asked, because one before 2.45 takes no notice of `core.commentString`.
  const emptyComment = git(top, ['stripspace', '--comment-lines'], '\n').toString();
  return [emptyComment.replace(/\r?\n$/, '')];
}

/** Whether git wrote its help for the editor with this mark: the scissors, or an empty comment between two others. */
function holdsHelp(lines: readonly Line[], mark: string): boolean {
  const isComment = (index: number): boolean => lines[index]?.text.startsWith(mark) ?? false;
  const opensOrParts = ({ text }: Line, index: number): boolean =>
    text === mark + SCISSORS || (text.trimEnd() === mark.trimEnd() && isComment(index - 1));
  return lines.some((line, index) => opensOrParts(line, index) && isComment(index + 1));
}

/** The message with blanks in the place of what git will drop, so that offsets stay. */
export function keptByGit(text: string, cwd: string): string {
  const { marks, cleanup, isVerbose } = settingsIn(cwd);
  const lines = linesOf(text);
  // Git's help is the last part of the message, and it never chooses a mark that opens one of the author's lines.
  const markOfHelp = marks.findLast((each) => holdsHelp(lines, each));
  const mark = marks.length === 1 ? marks[0] : markOfHelp;
  if (mark === undefined) return text;

  // Git gives a hook this editor when it opens none, as with `-m`. A user may have set the same.
  const isEdited = process.env.GIT_EDITOR !== ':' || markOfHelp !== undefined;
  const scissors = isEdited || isVerbose ? lines.find((line) => line.text === mark + SCISSORS) : undefined;
  const end = scissors?.start ?? text.length;
  const stripsComments = cleanup === 'strip' || (cleanup === 'default' && isEdited);
  const comments = stripsComments ? lines.filter((line) => line.start < end && line.text.startsWith(mark)) : [];
  return blanked(text.slice(0, end), comments);
}
