import path from 'node:path';
import { RULES } from '../../rules/index.js';
import { CONFIG_VERSION } from '../config/schema.js';
import { hasSubstance } from '../engine/readiness.js';
import { unreadNotes } from '../engine/unread.js';
import { Workspace } from '../engine/workspace.js';
import { projectPath } from '../files/file-system.js';
import { findRoot } from '../files/root.js';
import { installHook } from '../integrations/git-hook.js';
import { unique } from '../model/collections.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { learnedOf } from '../model/learned.js';
import { countsAsSource, type Project, type ProjectFile, takesPart } from '../model/project.js';
import { count } from '../model/words.js';
import { jsonReport } from '../reporters/json.js';
import { printable } from '../reporters/terminal.js';
import { createWhole } from '../support/whole-file.js';
import { newCommand, parse } from './arguments.js';
import type { ExitCode, Io } from './io.js';

/** The top-level folders, and files, that hold some files. */
const topsOf = (files: readonly ProjectFile[]): string[] =>
  unique(files.map((file) => file.path.split('/')[0] ?? '')).sort();

function learnedSettings(project: Project): object {
  const tagged = (file: ProjectFile): boolean => project.linksIn(file).length > 0;
  const docs = topsOf(project.files.filter((file) => file.role.kind === 'document' && takesPart(project, file)));
  const sources = topsOf(
    project.files.filter((file) => countsAsSource(project, file) && (tagged(file) || file.path.includes('/'))),
  );
  // With no `sources`, code is found wherever it is added later.
  const found = { docs, ...(sources.length > 0 && { sources }) };
  const { families, mentions, testsAlone } = learnedOf(project);
  return {
    ...found,
    ...(families.length > 0 && { families: families.toSorted() }),
    ...(mentions && { mentions }),
    ...(testsAlone && { needs: ['tests'] }),
  };
}

const configWith = (settings: object): object => ({
  $schema: './node_modules/trace-lint/schema.json',
  version: CONFIG_VERSION,
  preset: 'recommended',
  ...settings,
  rules: {},
});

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
  try {
    createWhole(
      path.join(workspace.root, workspace.configPath),
      jsonReport(configWith(isEmpty ? {} : learnedSettings(snapshot.project))),
    );
  } catch (error) {
    throw new TraceLintError(`${name} could not be written: ${causeOf(error)}.`);
  }
  if (!isEmpty)
    return io.out(`Wrote ${name} for ${count(snapshot.project.items.length, 'definition')}. Now run: trace-lint\n`);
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
