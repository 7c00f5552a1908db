import { expect, test } from 'vitest';
import { CODE, example, expectRename, expectTags, findings, statuses, testExample } from './notation.js';

const SPECS = 'docs/specs/kiln-specs.md';
const [HEAT, COOL, FAN] = ['KILN-HEAT-001', 'KILN-COOL-001', 'KILN-COOL-002'];
const kiln = () => example('spec-checklist');

testExample('spec-checklist', {
  definitions: [`${HEAT}! kiln-specs.md:3`, `${COOL}! kiln-specs.md:4`, `${FAN} kiln-specs.md:5`],
  heat: HEAT,
  cool: COOL,
  title: 'The controller shall heat by 150 degrees an hour.',
});

test.each(['[ ]', '[x]', '[~]'])('an entry marked %s needs coverage', async (mark) => {
  expect((await statuses(kiln().edit(SPECS, '[D]', mark)))[FAN]).toBe('uncovered');
});

test('the parts of a deferred entry are deferred too', () => {
  expect(findings(kiln().append(SPECS, `  - **${FAN}.1**: The fan shall stop at 50 degrees.\n`))).toEqual([]);
});

test('`[D]` in the text defers nothing', async () => {
  const p = kiln().append(SPECS, '- [ ] **KILN-DOOR-001**: The [D] key shall lock the door.\n');
  expect((await statuses(p))['KILN-DOOR-001']).toBe('uncovered');
});

test.each([
  [`@spec ${HEAT}, ${COOL}`, []],
  [`@spec ${COOL}, ${FAN}`, []],
  [`@spec ${COOL}, KILN-COOL-009`, ['error unknown-id kiln.ts:4']],
  [`@see ${COOL}`, ['warning not-implemented kiln-specs.md:4']],
])('%j gives %j', (tag, faults) => expect(findings(kiln().edit(CODE, `@spec ${COOL}`, tag))).toEqual(faults));

test.each([
  [HEAT, 'KILN-HEAT-007'],
  [FAN, 'KILN-FAN-001'],
])('%s is renamed to %s', (from, to) => expectRename(kiln(), from, to));

test('tag writes a keyword', () => expectTags(kiln(), COOL, `Implements: ${COOL}`, `Validates: ${COOL}`));
