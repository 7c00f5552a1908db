// Gathers every test of a project, since one with no tag may be the true owner of a case.
import type { Snapshot, Workspace } from '../../engine/workspace.js';
import { mayHoldTests } from '../../formats/code/outline/index.js';
import { languageOf } from '../../formats/code/languages.js';
import { isInTest, type Project, type TextFile } from '../../model/project.js';
import { extensionOf, nameOf } from '../../model/paths.js';
import type { TestedProject } from './report-paths.js';
import type { TestFile } from './test-tree.js';

const DECLARES_TEST = /(?:^|[{;])[ \t]*(?:it|test|describe)(?:\.\w+)?\(\s*['"`]/m;

/** The check reports a file that cannot be read. */
function opened({ surroundings }: Project, path: string): TextFile | undefined {
  try {
    return surroundings.kindOf(path) === 'file' ? surroundings.open(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Also those outside the folders that were named. */
export function testedProject(workspace: Workspace, { project, discovery }: Snapshot): TestedProject {
  const whole = workspace.listWhole();
  const { surroundings } = project;
  const links = [
    ...project.files.flatMap((file) => project.linksIn(file)),
    ...project.items.flatMap((item) => project.attachedTo(item).links),
  ];
  const tests = new Set([
    ...[...whole.files, ...discovery.files].flatMap(({ path, isTest }) => (isTest ? [path] : [])),
    ...links.filter(isInTest).map(({ file }) => file.path),
  ]);
  // A Rust file may hold its own tests, and a script those that it declares for others.
  const others = whole.files.filter(({ role }) => role.kind === 'source' && ['rust', 'script'].includes(role.language));
  const files = [...new Set([...tests, ...others.map(({ path }) => path)])].sort().flatMap((path): TestFile[] => {
    const language = languageOf(nameOf(path), extensionOf(path));
    const file = language === undefined || project.fileAt(path)?.facts.unread ? undefined : opened(project, path);
    if (!file || language === undefined) return [];
    const isHelper = language === 'script' && DECLARES_TEST.test(file.text);
    if (!isHelper && !mayHoldTests({ text: file.text, isTest: tests.has(path) }, language)) return [];
    return [{ path, text: file.text, lines: file.lines, language, outline: surroundings.testsIn(file) }];
  });
  return {
    files,
    packages: whole.packages,
    root: surroundings.root,
    exists: (path) => surroundings.kindOf(path) === 'file',
    textAt: (path) => opened(project, path)?.text,
  };
}
