import os from 'node:os';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deservesHeadStart } from '../../src/cli/head-start.js';
import { project } from '../helpers/project.js';

beforeEach(() => void vi.spyOn(os, 'availableParallelism').mockReturnValue(2));
afterEach(() => vi.restoreAllMocks());

const withManyIn = (folder) =>
  project(Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`${folder}/${index}.md`, ''])));

test('a worker starts early only if the named folders hold many files', () => {
  const p = withManyIn('docs/large').write('small/a.md', '');
  expect(deservesHeadStart([p.path('docs'), '--format', 'json'])).toBe(true);
  expect(deservesHeadStart([p.path('small')])).toBe(false);
});

test('files that are never read do not start one', () => {
  expect(deservesHeadStart([withManyIn('node_modules').dir])).toBe(false);
});

test('none starts for a run that reads little, or on one core', () => {
  const { dir } = withManyIn('docs');
  expect(deservesHeadStart([dir, '--cache'])).toBe(false);
  vi.mocked(os.availableParallelism).mockReturnValue(1);
  expect(deservesHeadStart([dir])).toBe(false);
});
