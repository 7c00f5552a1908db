import path from 'node:path';
import { RULES } from '../../rules/index.js';
import { diagnose } from '../engine/check.js';
import { type ErrorsUnder, firstConfig } from '../engine/first-config.js';
import { hasSubstance } from '../engine/readiness.js';
import { unreadNotes } from '../engine/unread.js';
import { Workspace } from '../engine/workspace.js';
import { Draft } from '../files/draft.js';
import { projectPath } from '../files/file-system.js';
import { findRoot } from '../files/root.js';
import { installHook } from '../integrations/git-hook.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { count, listOf } from '../model/words.js';
import { printable } from '../reporters/terminal.js';
import { createWhole } from '../support/whole-file.js';
import { newCommand, parse } from './arguments.js';
import type { ExitCode, Io } from './io.js';

const FIRST_STEPS = `There is no requirement yet. Next:

1. Write one in docs/requirements.md, as a heading and a sentence:

     ### REQ-001: Sign in

     A user SHALL sign in with an email address.

   Or, for layered documents, run: trace-lint new REQ "Sign in" --minimal
2. Put "// Implements: REQ-001" above its code, and "// Validates: REQ-001" above its test.
3. Run: trace-lint
`;

function writeConfig(io: Io): void {
  const workspace = new Workspace({ cwd: io.cwd }, RULES);
  const name = workspace.shown(workspace.configPath);
  if (workspace.fs.kindOf(workspace.configPath))
    throw new TraceLintError(`${name} already exists, and was left as it is.`);
  const snapshot = workspace.read();
  const isEmpty = !hasSubstance(snapshot.project);
  const errorsUnder: ErrorsUnder = (text) => {
    const draft = new Draft(workspace.fs);
    draft.write(workspace.configPath, text);
    const trial = new Workspace({ cwd: io.cwd }, RULES, 'tagged', () => draft);
    return diagnose(trial, trial.read()).filter(({ severity }) => severity === 'error');
  };
  const { text, stated, withheld } = firstConfig(snapshot, errorsUnder);
  try {
    createWhole(path.join(workspace.root, workspace.configPath), text);
  } catch (error) {
    throw new TraceLintError(`${name} could not be written: ${causeOf(error)}.`);
  }
  if (!isEmpty) {
    const left =
      withheld.length > 0
        ? ` Stating ${printable(listOf(withheld))} would give new errors, so that stands there as a comment.`
        : '';
    const what = `${count(stated, 'series', 'series')} for ${count(snapshot.project.items.length, 'definition')}`;
    return io.out(`Wrote ${name}, with ${what}.${left} Read it, correct it, and run: trace-lint\n`);
  }
  // The project may only look empty.
  const notes = unreadNotes(workspace, snapshot).map((note) => `Note: ${printable(note)}.\n`);
  io.out(`Wrote ${name}.\n${notes.join('')}${FIRST_STEPS}`);
}

function writeHook(io: Io): void {
  const { file, changed, kept } = installHook(findRoot(io.cwd, []));
  const name = projectPath(io.cwd, file);
  io.out(changed ? `${name} now runs trace-lint --staged before each commit.\n` : `${name} already runs trace-lint.\n`);
  if (kept) io.out(`The hook that was there is now ${projectPath(io.cwd, kept)}, and runs after the check.\n`);
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('init', io, 'init', 'init --hook').option(
    '--hook',
    'install a git pre-commit hook instead',
  );
  if (parse<{ hook?: true }>(command, args).flags.hook) writeHook(io);
  else writeConfig(io);
  return 0;
}
