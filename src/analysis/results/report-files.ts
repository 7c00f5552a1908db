// From the JUnit files that a user names to the results of the project's tests.
import { readFileSync } from 'node:fs';
import type { Snapshot, Workspace } from '../../engine/workspace.js';
import { decode } from '../../files/encoding.js';
import { projectPath } from '../../files/file-system.js';
import { type JunitReport, readJunit } from '../../formats/junit.js';
import { causeOf, TraceLintError } from '../../model/errors.js';
import { TestResults } from './test-results.js';
import { testedProject } from './tested-project.js';

type ReportFile = JunitReport & { file: string };

/** `file` is a whole path. */
export function readReport(cwd: string, file: string): ReportFile {
  const name = projectPath(cwd, file);
  try {
    return { file, ...readJunit(decode(readFileSync(file)), name) };
  } catch (error) {
    throw error instanceof TraceLintError ? error : new TraceLintError(`${name}: ${causeOf(error)}.`);
  }
}

export function resultsOf(workspace: Workspace, snapshot: Snapshot, reports: readonly ReportFile[]): TestResults {
  const placed = reports.map(({ file, ...report }) => ({ path: workspace.pathOf(file), ...report }));
  return new TestResults(testedProject(workspace, snapshot), placed);
}
