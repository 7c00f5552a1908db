import path from 'node:path';
import { RULES } from '../../rules/index.js';
import type { ProjectOptions } from '../engine/options.js';
import { Workspace } from '../engine/workspace.js';
import { projectPath } from '../files/file-system.js';
import { gitRootOf } from '../files/git-root.js';
import { findRoot } from '../files/root.js';
import { isOutside } from '../model/paths.js';
import type { Diagnostic } from '../model/rule.js';
import { LiveProject } from './live-project.js';

export interface BufferOptions extends Pick<ProjectOptions, 'config' | 'preset' | 'parser'> {
  cwd: string;
  /** Rules that are off by default, and that the caller has turned on. The project's config can still turn them off. */
  turnedOn?: readonly string[];
}

const projects = new Map<string, LiveProject>();

/** The findings in a file's unsaved text. The rest of its project is read once a process, and then kept fresh. */
export function diagnoseBuffer(
  file: string,
  text: string,
  { cwd, config, preset, parser, turnedOn = [] }: BufferOptions,
): Diagnostic[] {
  const absolute = path.resolve(cwd, file);
  const projectAt = (root: string): LiveProject => {
    const key = JSON.stringify([root, config, preset, parser, turnedOn]);
    let project = projects.get(key);
    if (!project) {
      const rules = RULES.map((rule) => (turnedOn.includes(rule.name) ? { ...rule, level: 'warn' as const } : rule));
      project = new LiveProject(() => new Workspace({ cwd: root, config, preset, parser }, rules, 'needed'));
      projects.set(key, project);
    }
    return project;
  };
  if (config !== undefined) return projectAt(cwd).diagnose(absolute, text) ?? [];
  // A folder with its own config is seen from the top, as the command line sees it from there.
  const [nearest, top] = [findRoot(cwd, [absolute]), findRoot(cwd, [])];
  const isNested = nearest !== top && !isOutside(projectPath(top, nearest)) && gitRootOf(nearest) === gitRootOf(top);
  return (
    (isNested ? projectAt(top).diagnose(absolute, text) : undefined) ??
    projectAt(nearest).diagnose(absolute, text) ??
    []
  );
}
