import { expect, test } from 'vitest';
import { defined, definedIn } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';

const SRS = 'docs/requirements.md';

test('an ID field defines, with the Title field or the heading above as its title', async () => {
  const p = project({
    [SRS]:
      '# Oven\n\nIt bakes.\n\n**Requirement ID:** REQ-100\n\n**Title:** Heat\n\n## Cool down\n\n- **ID**: `REQ-101`\n',
  });
  const { definitions } = await p.json('show');
  expect(definitions.map(({ id, title }) => `${id} ${title}`)).toEqual(['REQ-100 Heat', 'REQ-101 Cool down']);
});

test.each([
  ['under its own heading', '# Oven\n\n## REQ-1: Heat\n\n**ID:** REQ-1\n', 'REQ-1!'],
  ['under the heading of another ID', '# Oven\n\n## FR-1: Heat\n\n**Requirement ID:** REQ-9\n', 'FR-1!'],
  ['with a list', '**Requirement ID:** REQ-1, REQ-2\n', ''],
  ['that shows the form', '**Requirement ID:** REQ-UVW-XYZ\n', ''],
  ['in a fence', '```\n**Requirement ID:** REQ-1\n```\n', ''],
])('an ID field %s adds nothing', async (_, text, expected) => {
  expect(await definedIn({ [SRS]: text })).toBe(expected);
});

test('two forms with one ID are a duplicate', async () => {
  const form = (text) => `**Requirement ID:** REQ-1\n\nThe oven must ${text}.\n\n`;
  const p = project({ [SRS]: form('heat') + form('cool') });
  expect([await defined(p), p.problems(COVERAGE)]).toEqual(['REQ-1!', ['duplicate-id requirements.md:5']]);
});

test('a numbered list goes on right below a line of prose', () => {
  const p = project({
    [SRS]: '## REQ-1: Fuel\n\n1. It MUST take gas.\n2. It MUST take wood.\n\nIn all cases:\n3. It MUST vent.\n',
    'a.ts': '// Implements: REQ-1.3\n// Implements: REQ-1.4\n',
  });
  expect(p.problems(COVERAGE)).toEqual(['unknown-id a.ts:2']);
});
