import { expect, test } from 'vitest';
import { keyed } from '../helpers/samples.js';

const notesWith = (path, text) => keyed().write(path, text).lint().summary.notes;

test.each([
  ['StrictDoc', 'docs/oven.sdoc', '[DOCUMENT]\nTITLE: Oven\n'],
  ['Doorstop', 'reqs/.doorstop.yml', 'settings:\n  prefix: OVEN\n'],
  ['reqstool', 'reqstool/requirements.yml', 'requirements: []\n'],
  ['OpenFastTrace', 'docs/oven.md', '# Warm\n\n`req~warm~1`\n'],
  ['tracey', 'docs/oven.md', '# Warm\n\nr[oven.warm]\nIt warms.\n'],
  ['sphinx-needs', 'docs/oven.rst', '.. req:: Warm\n'],
  ['OpenSpec', 'openspec/specs/oven/spec.md', '### Requirement: Warm\n\nIt SHALL warm.\n'],
])('a note names %s in %s', (name, path, text) => {
  expect(notesWith(path, text)).toEqual([expect.stringContaining(name)]);
});

test.each([
  ['docs/oven.md', 'Another tool writes `req~warm~1` or r[oven.warm].\n'],
  ['docs/oven.rst', '.. note:: Warm\n'],
])('%s with %j is no such notation', (path, text) => expect(notesWith(path, text)).toEqual([]));
