import { describe, expect, test } from 'vitest';
import { COVERAGE, fixture, project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ, TASKS, TEST } from '../helpers/samples.js';

async function after(p, ...args) {
  const { code, err } = await p.run(...args);
  expect(code, err).toBe(0);
  return p;
}

async function refuses(p, args, message) {
  const before = p.contents();
  expect(await p.run(...args)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
  expect(p.contents()).toEqual(before);
}

describe('rename', () => {
  // Validates: REQ.85.27.04
  test('changes comments, titles and anchors, and lists the strings and addresses that it left', async () => {
    const p = keyed()
      .append(TEST, "it('req-001 again', () => log('REQ-001')); // see REQ-001, not REQ-0011\n")
      .append(KEYS, '\n[REQ-001](#REQ-001) https://example.com/REQ-001\n');
    const { out } = await p.run('rename', 'REQ-001', 'REQ-HEAT-1');
    expect(p.read(TEST)).toContain("it('req-heat-1 again', () => log('REQ-001')); // see REQ-HEAT-1, not REQ-0011");
    expect(p.read(KEYS)).toContain('[REQ-HEAT-1](#REQ-HEAT-1) https://example.com/REQ-001');
    expect(out).toMatch(
      /Left 2 mentions.*\n {2}docs\/requirements.md:11 {2}REQ-001\n {2}src\/kiln.test.ts:6 {2}REQ-001\n/,
    );
  });

  test.each([
    ['REQ-001..005', 'REQ-002', 'REQ-001, REQ-009, REQ-003..REQ-005'],
    ['REQ-001 through REQ-003', 'REQ-003', 'REQ-001, REQ-002, REQ-009'],
    ['REQ-001/002', 'REQ-001', 'REQ-009, REQ-002'],
  ])('splits the range %s', async (range, id, expected) => {
    const p = keyed()
      .append(KEYS, `\n### REQ-003: C\n### REQ-004: D\n### REQ-005: E\n\nSee ${range}.\n`)
      .append(CODE, `// Implements: ${range}\n`);
    await after(p, 'rename', id, 'REQ-009');
    for (const file of [KEYS, CODE]) expect(p.read(file)).toContain(` ${expected}`);
  });

  test('takes clauses and business rules along', async () => {
    const p = keyed()
      .append(KEYS, '\nA. It SHALL open.\n\n- BR-001: Limit\n')
      .append(CODE, '// Implements: REQ-002-A, REQ-002/BR-001\n');
    expect((await after(p, 'rename', 'REQ-002', 'REQ-007')).read(CODE)).toContain('REQ-007-A, REQ-007/BR-001');
  });

  test('of a document moves its folder and files, and renumbers its elements', async () => {
    const p = layered().add({
      'docs/07_REQ/REQ-00_index.md': '[REQ-001](REQ-01_firing/)',
      [REQ.replace('_firing.md', '.R_review.md')]: '# REQ-01.R',
    });
    await after(p, 'rename', 'REQ-01', 'REQ-12');
    expect([p.problems(), JSON.stringify(p.contents()).match(/req.?0*1(?!2)/gi)]).toEqual([[], null]);
    expect(p.read('docs/07_REQ/REQ-00_index.md')).toBe('[REQ-012](REQ-12_firing/)');
    expect(p.read(TASKS)).toContain('(../../07_REQ/REQ-12_firing/REQ-12_firing.md#req122701-heat)');
  });

  test('keeps the baseline and the lock true, and a suspect link suspect', async () => {
    const p = layered().edit(TEST, '// Validates: REQ.01.27.01\n', '');
    await after(await after(p, '--update-baseline'), 'drift', '--accept');
    await after(p.edit(REQ, '900', '950'), 'rename', 'REQ-01', 'REQ-02');
    expect(p.lint().findings.map(({ rule, id }) => `${rule} ${id}`)).toEqual(
      Array(3).fill('suspect-link REQ.02.27.02'),
    );
  });

  test.each([
    ['REQ.01.27.01', 'REQ.01.27.02', 'is taken'],
    ['REQ.01.27.01', 'REQ.02.27.01', 'must be like REQ.01.TT.SS'],
    ['REQ.01.27.01', 'REQ.01.99.01', 'no valid type code'],
    ['REQ.01.27.03', 'REQ.01.27.04', 'is not defined. Did you mean'],
    ['REQ-01', 'BRD-02', 'must be like REQ-NN'],
    ['REQ-01', '../x', 'another scope'],
    ['REQ-01', 'firing', 'not a valid ID'],
  ])('of %s to %s is refused', (from, to, message) => refuses(layered(), ['rename', from, to], message));
});

describe('tag', () => {
  test.each([
    [
      'a.ts#A.b',
      'class A {\n  /** Does b. */\n  @memo\n  b() {}\n}\n',
      'class A {\n  // TAG\n  /** Does b. */\n  @memo\n  b() {}\n}\n',
    ],
    ['a.ts#b', 'class A { b() {} }\n', 'class A { /* TAG */ b() {} }\n'],
    [
      'a.ts#b',
      '/** Implements: REQ-002 (vent). */\nfunction b() {}\n',
      '/** Implements: REQ-002 (vent), REQ-001. */\nfunction b() {}\n',
    ],
    ['a.js', '#!/usr/bin/env node\r\nrun();\r\n', '#!/usr/bin/env node\r\n// TAG\r\nrun();\r\n'],
    [
      'a.py#b',
      'class A:\n    @cached\n    def b(self): pass\n',
      'class A:\n    # TAG\n    @cached\n    def b(self): pass\n',
    ],
    [
      'A.java#b',
      'class A {\n  public List<X> b(int c) {\n    return b(c);\n  }\n}\n',
      'class A {\n  // TAG\n  public List<X> b(int c) {\n    return b(c);\n  }\n}\n',
    ],
    ['a.css', 'a {}\n', '/* TAG */\na {}\n'],
    ['a.sql#pots', 'CREATE TABLE pots (id int);\n', '-- TAG\nCREATE TABLE pots (id int);\n'],
    ['a.vue', '<template />\n', '<!-- TAG -->\n<template />\n'],
  ])('%s, once', async (place, before, expected) => {
    const file = `src/${place.replace(/#.*/, '')}`;
    const p = keyed().write(file, before);
    for (let run = 0; run < 2; run++) await after(p, 'tag', 'REQ-001', `src/${place}`);
    expect(p.read(file)).toBe(expected.replace('TAG', 'Implements: REQ-001'));
  });

  test('a test gets Validates, and is found by its suites', async () => {
    const p = keyed().write(
      TEST,
      "describe('a', () => {\n  it('x', f);\n});\ndescribe('b', () => {\n  it('x', f);\n});\n",
    );
    await refuses(p, ['tag', 'REQ-001', `${TEST}#x`], 'is not unique');
    expect((await after(p, 'tag', 'REQ-001', `${TEST}#b > x`)).read(TEST)).toContain(
      "'b', () => {\n  // Validates: REQ-001\n  it",
    );
  });

  test.each([
    [`${CODE}#haet`, 'Did you mean "heat"?'],
    ['src/gone.ts', 'no such file'],
    [KEYS, 'not a source or test file'],
  ])('%s is refused', (place, message) => refuses(keyed(), ['tag', 'REQ-001', place], message));
});

describe('new', () => {
  test.each([
    ['BRD', [], 'docs/01_BRD/BRD-02_cafe_a_b/BRD-02_cafe_a_b.md'],
    ['req', ['--from', 'BRD.01.01.02'], 'docs/07_REQ/REQ-02_cafe_a_b/REQ-02_cafe_a_b.md'],
    ['TASKS', ['--from', 'REQ.01.27.03'], 'docs/11_TASKS/TASKS-02_cafe_a_b/TASKS-02_cafe_a_b.md'],
    ['IPLAN', ['--from', 'TASKS.01.18.02'], 'docs/12_IPLAN/IPLAN-02_cafe_a_b.md'],
    ['BDD', ['--from', 'BRD.01.01.01'], 'docs/04_BDD/BDD-01_cafe_a_b.feature'],
  ])('%s is a Draft with no errors under any rule', async (layer, from, file) => {
    const p = await after(fixture('lockers'), 'new', layer, 'Café: "a" <b>', ...from);
    expect(p.read(file)).toContain('Draft');
    expect(
      p.lint({ preset: 'all' }).findings.filter((each) => each.file === file && each.severity === 'error'),
    ).toEqual([]);
  });

  test('takes its tags from the chain, and its layout from the project', async () => {
    const p = project({
      'spec/BRD/BRD-001_a.md': '### BRD.01.01.01: A',
      'spec/REQ/REQ-001_a.md': '### REQ.01.27.01: A\n\n## Traceability\n\n@brd: BRD.01.01.01',
    });
    await after(p, 'new', 'TASKS', 'Build', '--from', 'REQ.01.27.01');
    expect(p.read('spec/TASKS/TASKS-01_build.md')).toContain('@brd: BRD.01.01.01\n@req: REQ.01.27.01\n');
    expect((await after(p, 'new', 'REQ', 'B', '--from', 'BRD.01.01.01')).has('spec/REQ/REQ-002_b.md')).toBe(true);
  });

  test('starts an empty project', async () => {
    expect((await after(project(), 'new', 'BRD', 'Kiln')).problems(/placeholder/)).toEqual([]);
  });

  test.each([
    [['TASKS', 'A', '--from', 'BRD.01.01.01'], 'must cite REQ'],
    [['BRD', 'A', '--from', 'REQ-01'], 'layers above BRD'],
    [['RQE', 'A'], 'no layer "RQE"'],
  ])('%j is refused', (args, message) => refuses(layered(), ['new', ...args], message));
});

test.each([
  ['rename', 'REQ-01', 'REQ-02'],
  ['tag', 'REQ.01.27.02', `${CODE}#heat`],
  ['new', 'BRD', 'Glaze'],
])('%s --dry-run prints a diff and writes nothing', async (...args) => {
  const p = layered();
  const before = p.contents();
  expect([(await p.run(...args, '--dry-run')).out, p.contents(), p.problems(COVERAGE)]).toEqual([
    expect.stringMatching(/^diff --git[^]*^\+/m),
    before,
    [],
  ]);
});
