import { describe, expect, test } from 'vitest';
import {
  actual,
  expected,
  filesOf,
  FOLDERS,
  reportsOf,
  runnerProject,
  WITH_REPORT,
  WITHOUT_REPORT,
} from '../helpers/reports.js';

describe.each(FOLDERS)('%s', (folder) => {
  test('has a report, and tags that each have an ID of their own', () => {
    const { ids } = runnerProject(folder);
    expect(reportsOf(folder)).not.toEqual([]);
    expect(ids).not.toEqual([]);
    expect(ids).toEqual([...new Set(ids)]);
  });

  test.each(reportsOf(folder))('%s gives each requirement the result of its own test', async (report) => {
    const { p, ids } = runnerProject(folder);
    const coverage = await p.json('coverage', '--junit', ...filesOf(p, report));
    expect(actual(coverage, WITH_REPORT)).toEqual(expected(ids, WITH_REPORT));
  });

  // Validates: REQ.82.27.03
  test('with no report, a test covers unless its source switches it off', async () => {
    const { p, ids } = runnerProject(folder);
    expect(actual(await p.json('coverage'), WITHOUT_REPORT)).toEqual(expected(ids, WITHOUT_REPORT));
  });
});
