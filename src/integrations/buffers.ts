import path from 'node:path';
import { RULES } from '../../rules/index.js';
import type { ProjectOptions } from '../engine/options.js';
import { projectPath } from '../files/file-system.js';
import { gitRootOf } from '../files/git-root.js';
import { asStored } from '../files/letter-case.js';
import { findRoot } from '../files/root.js';
import { isOutside } from '../model/paths.js';
import type { DiagnosticView } from '../session/findings.js';
import { Session } from '../session/session.js';
import { LintedProject } from './linted-project.js';

export interface BufferOptions extends Pick<ProjectOptions, 'config' | 'preset' | 'parser'> {
  cwd: string;
  /** Rules that are off by default, and that the caller has turned on. The project's config can still turn them off. */
  turnedOn?: readonly string[];
}

/** An editor that is left open moves through many projects. The one used longest ago makes way. */
const MOST_PROJECTS = 8;
const projects = new Map<string, LintedProject>();

function projectAt(root: string, { config, preset, parser, turnedOn = [] }: BufferOptions): LintedProject {
  const key = JSON.stringify([root, config, preset, parser, turnedOn]);
  let project = projects.get(key);
  if (!project) {
    const rules = RULES.map((rule) => (turnedOn.includes(rule.name) ? { ...rule, level: 'warn' as const } : rule));
    project = new LintedProject(new Session({ cwd: root, config, preset, parser, rules, symbols: 'needed' }));
  }
  projects.delete(key);
  projects.set(key, project);
  for (const [oldest, { session }] of [...projects].slice(0, -MOST_PROJECTS)) {
    session.dispose();
    projects.delete(oldest);
  }
  return project;
}

// Implements: REQ.83.27.02
/** The findings in a file's unsaved text. The rest of its project is read once a process, and then kept fresh. */
export function diagnoseBuffer(file: string, text: string, options: BufferOptions): DiagnosticView[] {
  const { config } = options;
  const cwd = asStored(path.resolve(options.cwd));
  const absolute = asStored(path.resolve(cwd, file));
  const diagnoseIn = (root: string): DiagnosticView[] | undefined => projectAt(root, options).diagnose(absolute, text);
  if (config !== undefined) return diagnoseIn(cwd) ?? [];
  // A folder with its own config is seen from the top, as the command line sees it from there.
  const [nearest, top] = [findRoot(cwd, [absolute]), findRoot(cwd, [])];
  const isNested = nearest !== top && !isOutside(projectPath(top, nearest)) && gitRootOf(nearest) === gitRootOf(top);
  return (isNested ? diagnoseIn(top) : undefined) ?? diagnoseIn(nearest) ?? [];
}
