import fs from 'node:fs';
import path from 'node:path';
import { addPreviews } from '../editing/preview.js';
import { drawSvg } from '../integrations/mermaid-cli.js';
import { TraceLintError } from '../model/errors.js';
import { drawingsIn } from '../model/previews.js';
import { isDiagram, isMarkdown, type Project, type TextFile } from '../model/project.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

function usualFiles(project: Project): TextFile[] {
  const files = project.files.filter(
    (file) => isMarkdown(file) && (isDiagram(file) || drawingsIn(project, file).some(({ preview }) => preview)),
  );
  if (files.length === 0)
    throw new TraceLintError('There is no diagram file. Name a Markdown file with a Mermaid block.');
  return files;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('preview', io, 'preview', 'preview docs/design.md')
    .argument('[files...]', 'Markdown files; if none is given, the diagram files and all that have previews')
    .option('--puppeteer-config <file>', "the Mermaid CLI's JSON settings for its browser")
    .option(...DRY_RUN_FLAG);
  const { flags, operands } = parse<ProjectFlags & DryRunFlag & { puppeteerConfig?: string }>(
    withProjectFlags(command),
    args,
  );
  const browser = flags.puppeteerConfig && path.resolve(io.cwd, flags.puppeteerConfig);
  if (browser && !fs.statSync(browser, { throwIfNoEntry: false })?.isFile())
    throw new TraceLintError(`${flags.puppeteerConfig}: no such file.`);
  const { session, snapshot } = openForEditing(io, flags, true);
  const [{ workspace, draft }, { project }] = [session, snapshot];
  const named = operands.map((written) => {
    const at = workspace.pathOf(written);
    if (draft.kindOf(at) !== 'file') throw new TraceLintError(`${written}: no such file.`);
    const file = project.surroundings.open(at);
    if (drawingsIn(project, file).length === 0) throw new TraceLintError(`${written} has no Mermaid block.`);
    return file;
  });
  const files = new Map((named.length > 0 ? named : usualFiles(project)).map((file) => [file.path, file]));
  const drawn = [...files.values()].flatMap((file) =>
    addPreviews(session, project, file, (code, where) => drawSvg(code, where, browser)),
  );
  conclude(
    io,
    session,
    flags,
    drawn.map((each) => `Wrote ${workspace.shown(each)}`).join('\n') || 'Every preview is up to date.',
  );
  return 0;
}
