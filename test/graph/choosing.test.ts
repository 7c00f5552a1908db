// Which of several items with one ID a tag means.
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { bullets } from './inventory.js';
import { faultsIn, outcomeIn, targetsIn, UNREADABLE } from './outcomes.js';

const CODE = 'src/a.ts';
const AMBIGUOUS = '?, warning ambiguous-id';
const UNKNOWN = '?, error unknown-id';
const inCode = (files, code, path = CODE) => outcomeIn(project({ ...files, [path]: `${code}\n` }), path);

describe('business rules', () => {
  const RULES = {
    'srs.md': [
      '### REQ-001: Heat',
      '- BR-001: Set point',
      '### REQ-002: Vent',
      '- BR-001: Open flap',
      '- BR-002: Run fan',
      '### REQ-003: Chime',
    ].join('\n'),
  };

  test.each([
    ['// Implements: REQ-001, BR-001', 'srs.md:1, srs.md:2'],
    ['// Implements: REQ-002, BR-001', 'srs.md:3, srs.md:4'],
    ['// Implements: REQ-001, REQ-002, BR-001', 'srs.md:1, srs.md:3, srs.md:4'],
    ['// Implements: REQ-002, REQ-003, BR-001', 'srs.md:3, srs.md:6, srs.md:4'],
    ['// Implements: BR-002', 'srs.md:5'],
    ['// Implements: BR-001', AMBIGUOUS],
    ['// BR-001: opens', AMBIGUOUS],
    ['// Implements: REQ-001, BR-002', `srs.md:1, ${UNKNOWN}`],
    ['// Unlike REQ-001, this keeps to BR-002.', 'srs.md:1, srs.md:5'],
  ])('%j gives %s', async (code, outcome) => expect(await inCode(RULES, code)).toBe(outcome));

  test('a rule of a whole layered document goes with any requirement', async () => {
    const files = {
      'BRD/BRD-01_a.md': '# BRD-01: Kiln\n\n### BRD.01.01.01: Fire pots\n',
      'REQ/REQ-01_a.md': '# REQ-01: Firing\n\n- BR-001: Set point\n\n### REQ.01.27.01: Heat\n',
    };
    expect(await inCode(files, '// Implements: REQ.01.27.01, BR-001')).toBe('REQ/REQ-01_a.md:5, REQ/REQ-01_a.md:3');
  });

  test('a rule that stands under no requirement goes with any', async () => {
    const files = { ...RULES, 'prd.md': '- BR-007: Keep the door shut\n' };
    expect(await inCode(files, '// Implements: REQ-001, BR-007')).toBe('srs.md:1, prd.md:1');
  });
});

describe('specs that each number from one', () => {
  const [OVEN, TILL] = ['specs/001-oven/spec.md', 'specs/002-till/spec.md'];
  const SPECS = {
    [OVEN]: '- **FR-001**: Warm the stone\n- **FR-002**: Vent steam\n- **FR-003**: Ring a bell\n',
    [TILL]: '- **FR-001**: Count coins\n- **FR-002**: Print receipts\n',
    'srs.md': '- **NFR-001**: Start fast\n',
  };

  test.each([
    ['// Implements: 002-till/FR-003', UNKNOWN],
    ['// Implements: 009-van/FR-003', UNKNOWN],
    ['// Implements: 002-till/FR-009', UNKNOWN],
    ['// Feature: till\n\n// Implements: NFR-001', 'srs.md:1'],
    ['// Feature: till\n\n// Implements: FR-003', UNKNOWN],
    ['// Feature: till\n\n// FR-003: rings', `${OVEN}:3`],
    ['// Feature: till\n\n// FR-001: counts', `${TILL}:1`],
    ['// Feature: van\n\n// Implements: FR-001', '?, warning unknown-scope'],
    ['// Feature: van\n\n// Implements: FR-003', '?, warning unknown-scope'],
    ['// Feature: van\n\n// FR-001: counts', '?, warning unknown-scope'],
    ['// Feature: van\n\n// FR-003: rings', `${OVEN}:3`],
    ['// Feature: van\n\n// Implements: FR-009', UNKNOWN],
    ['// Feature: van\n\n// Implements: NFR-001', 'srs.md:1'],
    ['// Feature: till\n\n// Added for 009-van\n\n// Implements: FR-001', `${TILL}:1`],
    ['// Added for 002-till\n\n// Implements: FR-001, NFR-001', `${TILL}:1, srs.md:1`],
    ['// Added for 002-till\n\n// Implements: FR-001, FR-009', `${TILL}:1, ${UNKNOWN}`],
    ['// Added for 002-till\n\n// Implements: FR-001, FR-003', `?, ${OVEN}:3, warning ambiguous-id`],
    ['// Implements: FR-001, FR-003\n// Feature: till\nfunction a() {}', `?, ${OVEN}:3, warning ambiguous-id`],
    ['// FR-001: works', AMBIGUOUS],
    ['// FR-001: counts', `${TILL}:1`],
    ['// Rings on start/FR-003.', `${OVEN}:3`],
    ['// Rings, as in 002-till/FR-003.', UNKNOWN],
    ['// Counts, as in 002-till/FR-001.', `${TILL}:1`],
  ])('%j gives %s', async (code, outcome) => expect(await inCode(SPECS, code)).toBe(outcome));

  test.each([
    ['002-till/FR-003', '002-till'],
    ['009-van/FR-003', '009-van'],
  ])('the finding on %s says where it was looked for', (id, spec) => {
    const [{ message }] = project({ ...SPECS, [CODE]: `// Implements: ${id}\n` }).of('unknown-id');
    expect(message).toContain(`in ${spec}`);
  });

  test("a spec that lacks an ID means the project's, not another spec's", async () => {
    const files = { ...SPECS, 'srs.md': '- **FR-003**: Lock the shop\n' };
    expect(await inCode(files, '// Feature: till\n\n// Implements: FR-003')).toBe('srs.md:1');
    expect(await inCode(files, '// Feature: till\n\n// FR-003: locks')).toBe('srs.md:1');
    expect(await inCode(files, '// Feature: oven\n\n// Implements: FR-003')).toBe(`${OVEN}:3`);
  });

  test("the parts of another spec's requirement do not stand in for it", async () => {
    const files = { ...SPECS, [OVEN]: bullets('FR-7.1', 'FR-7.2') };
    expect(await inCode(files, '// Feature: till\n\n// Implements: FR-7')).toBe(UNKNOWN);
  });

  test("a spec's plan does not reach into another spec", async () => {
    const plan = 'specs/002-till/plan.md';
    const p = project({ ...SPECS, [plan]: 'We start with FR-003.\n' });
    expect(await targetsIn(p, plan)).not.toContain(`${OVEN}:3`);
  });
});

describe('numbered criteria', () => {
  const criteria = '### Requirement 1\n\n1. It SHALL work\n';
  const KIRO = { '.kiro/specs/oven/requirements.md': criteria, '.kiro/specs/till/requirements.md': criteria };

  test.each([
    '// Feature: oven\n// Requirements: 1.1 (till)\nfunction a() {}',
    '// Requirements: 1.1 (till)\n// Feature: oven\nfunction a() {}',
    "// Requirements: 1.1 (till)\ndescribe('Feature: oven', f);",
    "describe('Feature: oven', () => {\n  it('a', f); // Requirements: 1.1 (till)\n});",
    '// Feature: oven\n\n// Feature: till\n\n// Requirements: 1.1',
    "describe('Feature: oven', () => {\n  // Feature: till\n  // Requirements: 1.1\n  it('a', f);\n});",
    'f();\n\n// Feature: till\nfunction a() {}\n\n// Feature: oven\n\n// Requirements: 1.1 (till)',
  ])('the spec that is named nearest wins in %j', async (code) => {
    expect(await inCode(KIRO, code, 'src/a.test.ts')).toBe('.kiro/specs/till/requirements.md:3');
  });

  test('a number with a spec that lacks it is said to be missing from that spec', () => {
    const p = project({ ...KIRO, [CODE]: '// Feature: till\n\n// Requirements: 7.7\n' });
    expect(p.of('unknown-id')).toMatchObject([{ message: expect.stringContaining('in till') }]);
  });

  test.each([
    [CODE, '// Rounds up (requirement 1.1).', ['warning ambiguous-id']],
    [CODE, '// Rounds up (requirement 7.7).', []],
    ['docs/notes.md', 'It rounds up (requirement 1.1).', []],
    [CODE, '// Feature: van\n\n// Requirements: 7.7', ['warning unknown-scope']],
  ])('in %s, %j gives %j', (path, text, faults) => {
    expect(faultsIn(project({ ...KIRO, [path]: `${text}\n` }), path)).toEqual(faults);
  });

  test.each([
    ["// Story 3.2\ntest('AC9: heats', () => {});", ['error unknown-id']],
    ["// Story 3.2\n// Unlike AC9, this is quick.\ntest('heats', () => {});", []],
    ["test('AC9: heats', () => {});", []],
  ])('where a story has two criteria, %j gives %j', (text, faults) => {
    const p = project({
      '_bmad-output/planning-artifacts/prd.md': bullets('FR1', 'FR2'),
      '_bmad-output/implementation-artifacts/3-2-heat.md': '## Acceptance Criteria\n\n1. It heats.\n2. It cools.\n',
      'src/a.test.ts': `${text}\n`,
    });
    expect(faultsIn(p, 'src/a.test.ts')).toEqual(faults);
  });
});

describe('documents that each number from one', () => {
  const [HIRE, BILLING] = ['features/hire/requirements.md', 'features/billing/requirements.md'];
  const FEATURES = {
    [HIRE]: '- **FR-1**: Release a bike\n- **FR-2**: Lock a wheel\n',
    [BILLING]: '- **FR-1**: Charge cards\n- **FR-2**: Send receipts\n',
  };

  test.each([
    [CODE, `// See ${HIRE} and README.md.\n\n// Implements: FR-1`, `${HIRE}:1`],
    ['features/hire/notes.md', 'Implements: FR-1', `${HIRE}:1`],
    ['features/billing/notes.md', 'Implements: FR-1', `${BILLING}:1`],
    ['docs/hire/notes.md', 'Implements: FR-1', `${HIRE}:1`],
    ['docs/notes.md', 'Implements: FR-1', AMBIGUOUS],
    ['features/hire/a.ts', `// Implements: FR-1 in ${BILLING}`, `${BILLING}:1`],
  ])('in %s, %j gives %s', async (path, text, outcome) => expect(await inCode(FEATURES, text, path)).toBe(outcome));

  test('a label that is of a learned family is ambiguous too', async () => {
    const files = Object.fromEntries(
      Object.entries(FEATURES).map(([path, text]) => [path, text.replaceAll('FR', 'DOCK')]),
    );
    expect(await inCode(files, '// DOCK-1: releases')).toBe(AMBIGUOUS);
  });

  test('in an inner project, a qualifier names the project and then the document', async () => {
    const files = Object.fromEntries(Object.entries(FEATURES).map(([path, text]) => [`bikes/${path}`, text]));
    expect(await inCode({ ...files, 'bikes/package.json': '{}' }, '// Implements: bikes/hire/FR-1')).toBe(
      `bikes/${HIRE}:1`,
    );
  });

  test('a document means its own ID, not that of the document beside it', async () => {
    const p = project({
      'reqs/hire.md': `${bullets('DOCK-1', 'DOCK-2', 'DOCK-3')}\n## Notes\n\nImplements: DOCK-1\n`,
      'reqs/billing.md': '- **DOCK-1**: Charge cards\n- **DOCK-2**: Send receipts\n- **DOCK-3**: Refund\n',
    });
    expect(await targetsIn(p, 'reqs/hire.md')).toEqual(['reqs/hire.md:1']);
  });

  test.each([
    ['// Implements: REQ-KILN-001, FR-01\n\n// Implements: REQ-KILN-002', 'reqs/REQ-KILN-001.md:3'],
    ['// Implements: REQ-KILN-001\n\n// Implements: REQ-KILN-002, FR-01', 'reqs/REQ-KILN-002.md:3'],
  ])('in %j, the part is of the requirement named last before it', async (code, part) => {
    const p = project({
      'reqs/REQ-KILN-001.md': '# Heating\n\n## FR-01: Ramp up slowly\n',
      'reqs/REQ-KILN-002.md': '# Cooling\n\n## FR-01: Run the fan\n',
      [CODE]: `${code}\n`,
    });
    expect((await targetsIn(p, CODE)).filter((target) => !target.endsWith(':1'))).toEqual([part]);
  });
});

describe('inner projects', () => {
  const APPS = {
    'oven/package.json': '{}',
    'oven/srs.md': bullets('FR-1', 'FR-2'),
    'till/package.json': '{}',
    'till/srs.md': bullets('FR-5', 'FR-6'),
  };

  test.each([
    ['oven/a.ts', '// Implements: FR-5', UNKNOWN],
    ['oven/a.ts', '// Unlike FR-5, this is quick.', ''],
    ['oven/a.ts', '// As with FR-9, this is quick.', UNKNOWN],
    [CODE, '// Implements: FR-5', 'till/srs.md:1'],
    [CODE, '// Implements: FR-9', UNKNOWN],
  ])('in %s, %j gives %j', async (path, code, outcome) => expect(await inCode(APPS, code, path)).toBe(outcome));

  test('a marker that names no spec is reported in an inner project too', async () => {
    const specs = {
      'till/specs/001-cash/spec.md': '- **FR-001**: Count coins\n',
      'till/specs/002-card/spec.md': '- **FR-001**: Read chips\n',
    };
    const code = '// Feature: van\n\n// FR-001: counts';
    expect(await inCode({ ...APPS, ...specs }, code, 'till/a.ts')).toBe('?, warning unknown-scope');
  });

  test('a qualifier may name a project and a spec in it', async () => {
    const specs = {
      'till/specs/001-cash/spec.md': '- **FR-001**: Count coins\n',
      'till/specs/002-card/spec.md': '- **FR-001**: Read chips\n',
    };
    expect(await inCode({ ...APPS, ...specs }, '// Implements: till/002-card/FR-001', 'oven/a.ts')).toBe(
      'till/specs/002-card/spec.md:1',
    );
  });

  test.each([
    ['oven/a.ts', '// Implements: REQ.01.27.01', 'oven/REQ/REQ-01_a.md:3'],
    ['oven/a.ts', '// Implements: till/REQ.01.27.01', 'till/REQ/REQ-01_a.md:3'],
    ['oven/a.ts', '// Implements: REQ.01.27.02', UNKNOWN],
    [CODE, '// Implements: REQ.01.27.02', 'till/REQ/REQ-01_a.md:5'],
    [CODE, '// Implements: REQ.01.27.01', AMBIGUOUS],
    [CODE, '// REQ.01.27.01: heats', AMBIGUOUS],
    [CODE, '// Implements: REQ.01.27.09', UNKNOWN],
    [CODE, '// Implements: REQ.09.27.01', '?, error unknown-document'],
  ])('with a tree of layers in each, in %s %j gives %s', async (path, code, outcome) => {
    const trees = {
      'oven/package.json': '{}',
      'oven/BRD/BRD-01_a.md': '# BRD-01: Oven\n',
      'oven/REQ/REQ-01_a.md': '# REQ-01: Oven\n\n### REQ.01.27.01: Heat\n',
      'till/package.json': '{}',
      'till/BRD/BRD-01_a.md': '# BRD-01: Till\n',
      'till/REQ/REQ-01_a.md': '# REQ-01: Till\n\n### REQ.01.27.01: Count\n\n### REQ.01.27.02: Print\n',
    };
    expect(await inCode(trees, code, path)).toBe(outcome);
  });
});

describe("another tool's tags", () => {
  const sdoc = (...uids) =>
    `[DOCUMENT]\nTITLE: Kiln\n${uids.map((uid) => `\n[REQUIREMENT]\nUID: ${uid}\nSTATEMENT: It shall ${uid}.\n`).join('')}`;
  const RELATION = '// @relation(KLN-1, scope=file)';

  test.each([[[2, 3]], [[3, 2]]])('of the revisions %j, an outdated tag is pointed to the newest', (revisions) => {
    const p = project({
      'spec.md': revisions.map((revision) => `### Fan\n\`dsn~fan~${revision}\`\n\nNeeds: impl\n\n`).join(''),
      [CODE]: '// [impl->dsn~fan~1]\n',
    });
    expect(p.of('outdated-tag')).toMatchObject([{ message: expect.stringMatching(/\b3\b/) }]);
  });

  test('one that two inner projects define is ambiguous outside them, and their own inside', async () => {
    const files = {
      'oven/package.json': '{}',
      'oven/a.sdoc': sdoc('KLN-1'),
      'till/package.json': '{}',
      'till/a.sdoc': sdoc('KLN-1'),
    };
    expect(await inCode(files, RELATION)).toBe(AMBIGUOUS);
    expect(await inCode(files, RELATION, 'till/a.ts')).toMatch(/^till\/a.sdoc:\d+$/);
  });

  test.each([
    ['KLN-1', 'srs.md:1'],
    ['KLN-9', UNKNOWN],
    ['kln-1', ''],
    ['RFC-1', ''],
  ])('in a project that defines its IDs in Markdown, @relation(%s) gives %j', async (id, outcome) => {
    expect(await inCode({ 'srs.md': bullets('KLN-1', 'KLN-2') }, `// @relation(${id}, scope=file)`)).toBe(outcome);
  });

  test('a tracey tag may name a requirement in Markdown', async () => {
    const files = { 'srs.md': bullets('KLN-1', 'KLN-2'), 'spec.md': 'r[kiln.cool]\nIt must cool.\n' };
    expect(await inCode(files, '// r[impl KLN-2]')).toBe('srs.md:2');
  });

  test('a name that two OpenSpec capabilities use links to neither', async () => {
    const spec = '## Requirements\n\n### Requirement: Door lock\n\nThe door SHALL lock.\n';
    const files = { 'openspec/specs/kiln/spec.md': spec };
    expect(await inCode(files, '// Requirement: Door lock')).toBe('openspec/specs/kiln/spec.md:3');
    expect(await inCode({ ...files, 'openspec/specs/shop/spec.md': spec }, '// Requirement: Door lock')).toBe('');
  });

  test('an ID of words that two lists define links to neither', async () => {
    const list = (urn) => `metadata:\n  urn: ${urn}\nrequirements:\n  - id: KLN_COOL\n    title: Cool the ${urn}\n`;
    const one = { 'docs/kiln/requirements.yml': list('kiln'), [CODE]: '// Implements: KLN_COOL\n' };
    expect(await targetsIn(project(one), CODE)).toEqual(['docs/kiln/requirements.yml:4']);
    const targets = await targetsIn(project({ ...one, 'docs/shop/requirements.yml': list('shop') }), CODE);
    expect(targets.filter((target) => target !== '?')).toEqual([]);
  });

  test('a link between reqstool items means the one in its own file', async () => {
    const list = (urn) =>
      `metadata:\n  urn: ${urn}\nrequirements:\n  - id: KLN_1\n    title: Cool the ${urn}\n` +
      `  - id: KLN_2\n    title: Vent the ${urn}\n    references:\n      requirement_ids: ["KLN_1"]\n`;
    const p = project({ 'docs/kiln/requirements.yml': list('kiln'), 'docs/shop/requirements.yml': list('shop') });
    expect(await outcomeIn(p, 'docs/shop/requirements.yml')).toBe('docs/shop/requirements.yml:4');
  });

  test.each(['a.sdoc', 'srs.md'])('one does not find an ID in %s with other leading zeros', async (path) => {
    const text = path === 'srs.md' ? bullets('KLN-1', 'KLN-2') : sdoc('KLN-1');
    expect(await inCode({ [path]: text }, '// @relation(KLN-01, scope=file)')).toBe(UNKNOWN);
  });

  test('one must spell its ID exactly', async () => {
    expect(await inCode({ 'a.sdoc': sdoc('KLN-1') }, '// @relation(kln-1, scope=file)')).toBe(UNKNOWN);
  });
});

test.each(['// Implements: KLN-9', '// @relation(KLN-9, scope=file)'])(
  '%j is not called unknown while a document is unread',
  (code) => {
    const p = project({
      'srs.md': bullets('KLN-1', 'KLN-2'),
      'prd.md': UNREADABLE,
      [CODE]: `${code}\n`,
    });
    expect([faultsIn(p, CODE), p.of('unreadable-file').length]).toEqual([[], 1]);
  },
);
