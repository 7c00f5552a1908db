// What a tag of the layered convention links to, and which fault it is where it does not.
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { bullets } from './inventory.js';
import { faultsIn, outcomeIn, targetsIn, UNREADABLE } from './outcomes.js';

const BRD = 'BRD/BRD-01_a.md';
const REQ = 'REQ/REQ-01_a.md';
const TASKS = 'TASKS/TASKS-01_a.md';
const CODE = 'src/a.ts';

const kiln = (files) =>
  project({
    [BRD]: '# BRD-01: Kiln\n\n### BRD.01.01.01: Fire pots\n\n| Key | Value |\n|---|---|\n| heat.max | 1300 |\n',
    [REQ]: '# REQ-01: Firing\n\n### REQ.01.27.01: Heat\n',
    ...files,
  });
const tasks = (text) => ({ [TASKS]: `# TASKS-01: Wiring\n\n## Traceability\n\n${text}\n` });
const withoutLayers = (code) => project({ 'srs.md': bullets('FR-1', 'FR-2'), [CODE]: `${code}\n` });

test.each([
  ['@brd: BRD.01.01.09', ['error unknown-id']],
  ['@brd: BRD.09.01.01', ['error unknown-document']],
  ['@brd: BRD-09', ['error unknown-document']],
  ['@adr: ADR-09', ['error unknown-document']],
  ['@depends: ADR-09', ['error unknown-document']],
  ['@brd: BRD.01.01', ['error invalid-tag']],
  ['@brd: BRD.09.01', ['error invalid-tag']],
  ['@brd: BRD-01-X1', ['error invalid-tag']],
  ['@adr: ADR-X-1', ['error invalid-tag']],
  ['@brd: BRD-XXX', ['error invalid-tag']],
  ['@adr: ADR-XXX', ['error invalid-tag']],
  ['@brd: TBD', ['error invalid-tag']],
  ['@brd: REQ-01', ['error invalid-tag']],
  ['@prd: BRD-01', ['error invalid-tag']],
  ['@prd: null', []],
  ['@depends: none', []],
])('in a document, %j gives %j', (tag, faults) => expect(faultsIn(kiln(tasks(tag)), TASKS)).toEqual(faults));

test.each([
  ['BRD.01.heat.max', []],
  ['BRD.01.heat.min', ['warning unknown-threshold']],
  ['REQ.01.heat.max', ['warning unknown-threshold']],
  ['BRD.09.heat.max', ['error unknown-document']],
  ['BRD.01.01.09', ['error unknown-id']],
  ['heat.max', []],
  ['heat.min', ['warning unknown-threshold']],
])('the threshold %s gives %j', (key, faults) => {
  const p = kiln(tasks(`@threshold: ${key}`)).config({ preset: 'all' });
  expect(faultsIn(p, TASKS)).toEqual(faults);
});

test('null is right for a layer with no documents', () => {
  const missing = (tags) =>
    kiln(tasks(tags))
      .of('missing-cumulative-tag')
      .filter(({ file }) => file === TASKS);
  expect(missing('@brd: BRD.01.01.01\n@prd: null\n@req: REQ.01.27.01')).toEqual([]);
  expect(missing('@brd: null\n@req: REQ.01.27.01')).toMatchObject([{ message: expect.stringContaining('null') }]);
});

test.each([
  ['// Implements: REQ-01', `${REQ}:1`],
  ['// Implements: REQ-001', `${REQ}:1`],
  ['// Implements: BRD-09', '?, error unknown-document'],
  ['// Implements: BRD-X-9', '?, error unknown-id'],
  ['// Implements: BRD.01.01', '?, error invalid-tag'],
  ['// Implements: BRD-XXX', '?, error invalid-tag'],
  ['// Implements: RFC-7231', ''],
  ['// Implements: ADR-33', ''],
  ['// Implements: ADR-XXX', ''],
  ['// Implements: RFC-XXX', ''],
  ['// REQ.01.27.09: heats', '?, error unknown-id'],
  ['// REQ.09.27.01: heats', '?, error unknown-document'],
  ['// BRD.01.01: heats', ''],
  ['// BRD-X-9: heats', ''],
])('in code, %j gives %j', async (code, outcome) => {
  expect(await outcomeIn(kiln({ [CODE]: `${code}\n` }), CODE)).toBe(outcome);
});

test.each([
  ['// @spec: FR-1', 'srs.md:1'],
  ['// @spec: FR-9', '?, error unknown-id'],
  ['// @req: FR-1', 'srs.md:1'],
  ['// @spec: RFC-7231', ''],
  ['// Implements: BRD.01.01.01', ''],
  ['// @brd: BRD.01.01.01', '?, error unknown-document'],
  ['// @prd: BRD.01.01.01', '?, error invalid-tag'],
  ['// Implements: FR-XXX', '?, error invalid-tag'],
])('in a project with no layers, %j gives %j', async (code, outcome) => {
  expect(await outcomeIn(withoutLayers(code), CODE)).toBe(outcome);
});

test.each([
  ['// @req: FR-1', 'srs.md:1'],
  ['// @req: FR-9', '?, error unknown-id'],
  ['// @req: RFC-7231', '?, error invalid-tag'],
  ['// @brd: FR-1', '?, error invalid-tag'],
  ['// @spec: FR-1', '?, error invalid-tag'],
  ['// Implements: REQ-001', 'srs.md:2'],
  ['// @req: REQ-001', 'srs.md:2'],
])('beside keyed requirements, %j gives %j', async (code, outcome) => {
  const p = kiln({ 'srs.md': bullets('FR-1', 'REQ-001'), [CODE]: `${code}\n` });
  expect(await outcomeIn(p, CODE)).toBe(outcome);
});

test.each([
  ['// ADR-0009: queues', ['error unknown-document']],
  ['// ADR-9: in another repository', []],
  ['// We queue here, as ADR-0009 says.', []],
])('beside the decision record ADR-0001, %j gives %j', (code, faults) => {
  const p = withoutLayers(code).write('docs/adr/0001-gas.md', '# Use gas\n').config({ mentions: 'cover' });
  expect(faultsIn(p, CODE)).toEqual(faults);
});

test('an element is not called unknown while a section of its document is unread', () => {
  const p = kiln({ 'BRD/BRD-01.2_scope.md': UNREADABLE, ...tasks('@brd: BRD.01.01.09') });
  expect([faultsIn(p, TASKS), p.of('unreadable-file').length]).toEqual([[], 1]);
});

describe('a legacy ID that several documents define', () => {
  const [SECOND, OTHER] = ['BRD/BRD-02_b.md', 'REQ/REQ-02_b.md'];
  const legacy = (files) =>
    project({
      [BRD]: '# BRD-01: Kiln\n\n### FR-001: Fire pots\n\n### BRD.01.01.01: Glaze\n',
      [SECOND]: '# BRD-02: Shop\n\n### FR-001: Sell cups\n',
      [OTHER]: '# REQ-02: Till\n\n### FR-001: Count coins\n\n### REQ.02.27.01: Print\n',
      ...files,
    });

  test.each([
    ['// Implements: FR-001', '?, warning ambiguous-id'],
    ['// Implements: BRD-02, FR-001', `${SECOND}:1, ${SECOND}:3`],
    ['// Implements: BRD-02\n\n// Implements: FR-001', `${SECOND}:1, ?, warning ambiguous-id`],
    ['// @req: FR-001', `${OTHER}:3`],
    ['// @brd: FR-001', '?, warning ambiguous-id'],
    ['// @brd: BRD-01, FR-001', `${BRD}:1, ${BRD}:3`],
    ['// @prd: FR-001', '?, error invalid-tag'],
  ])('in %j gives %s', async (code, outcome) => {
    expect(await outcomeIn(legacy({ [CODE]: `${code}\n` }), CODE)).toBe(outcome);
  });

  test("is the citing document's own", async () => {
    const p = legacy().append(SECOND, '\n## Notes\n\nImplements: FR-001\n');
    expect(await targetsIn(p, SECOND)).toEqual([`${SECOND}:3`]);
  });

  test.each([
    ['// Implements: FR-001', ['srs.md:1']],
    ['// Implements: BRD-02, FR-001', [`${SECOND}:1`, `${SECOND}:3`]],
  ])('gives way to a keyed requirement unless its document is named: %j', async (code, targets) => {
    expect(await targetsIn(legacy({ 'srs.md': bullets('FR-001'), [CODE]: `${code}\n` }), CODE)).toEqual(targets);
  });

  test('does not hide the document of that number from a layer tag', async () => {
    const p = kiln(tasks('@req: REQ-001')).append(BRD, '\n### REQ-001: Sell cups\n');
    expect(await targetsIn(p, TASKS)).toEqual([`${REQ}:1`]);
  });
});

test.each([
  ['// Implements: us_a1', 'srs.md:1'],
  ['// Implements: US_B7', '?, error unknown-id'],
  ['// US_B7: heats', '?, error unknown-id'],
])('with a configured shape of ID, %j gives %s', async (code, outcome) => {
  const p = project({ 'srs.md': bullets('US_A1'), [CODE]: `${code}\n` }).config({ ids: { story: 'US_[A-Z]\\d' } });
  expect(await outcomeIn(p, CODE)).toBe(outcome);
});

test('an element of a lone document is unknown, and not its document', () => {
  const p = withoutLayers('// @adr: ADR.01.01.09').write('docs/adr/ADR-01_gas.md', '# ADR-01: Use gas\n');
  expect(faultsIn(p, CODE)).toEqual(['error unknown-id']);
});
