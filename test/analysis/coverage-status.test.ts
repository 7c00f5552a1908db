// The status of a requirement, and where the chain below an upper element stops.
import { describe, expect, test } from 'vitest';
import { statuses } from '../conventions/notation.js';
import { project } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYS, layered, REQ, TEST } from '../helpers/samples.js';

test.each([
  [['tests'], ['covered', 'untested', 'covered', 'uncovered']],
  [['code'], ['covered', 'covered', 'unimplemented', 'uncovered']],
])('where %j is all that is needed, both, code, tests and neither are %j', async (needs, expected) => {
  const p = keyed()
    .append(KEYS, '\n### REQ-003: Cool\n\n### REQ-004: Chime\n')
    .edit(TEST, 'REQ-002', 'REQ-003')
    .config({ needs });
  expect(Object.values(await statuses(p))).toEqual(expected);
});

test('a test that is tagged twice is listed once, and each other place by itself', async () => {
  const p = keyed()
    .write(TEST, "// Validates: REQ-001\ntest('REQ-001: heats', () => {});\n\ntest('REQ-001: glows', () => {});\n")
    .write(CODE, '')
    .write('src/a.sql', '-- Implements: REQ-001\nSELECT 1;\n\n-- Implements: REQ-001\nSELECT 2;\n');
  const [{ implementedBy, validatedBy }] = (await p.json('coverage')).requirements;
  expect([implementedBy, validatedBy].map((places) => places.map(({ line }) => line))).toEqual([
    [1, 4],
    [1, 4],
  ]);
});

test('what lies in a retired requirement needs no coverage, however deep', async () => {
  const p = keyed().append(KEYS, '\n### REQ-003: Cool [Deprecated]\n\nA. It SHALL open.\n\n- BR-001: Open flap\n');
  expect(Object.keys(await statuses(p))).toEqual(['REQ-001', 'REQ-002']);
});

describe('an OpenFastTrace item', () => {
  const item = (id, needs, covers) =>
    `### Item\n\`${id}\`\n\n${covers ? `Covers:\n- ${covers}\n\n` : ''}Needs: ${needs}\n\n`;

  test('is not covered by one type in place of another', async () => {
    const p = project({
      'spec.md': item('req~cool~1', 'dsn, arch') + item('dsn~fan~1', 'impl', 'req~cool~1'),
      [CODE]: '// [impl->dsn~fan~1]\n',
    });
    expect(p.of('not-implemented')).toMatchObject([{ line: 2, message: expect.stringContaining('arch') }]);
    expect(Object.values(await statuses(p)).map((status) => status === 'covered')).toEqual([false, true]);
  });

  test('that needs only a test, and has neither code nor test, is uncovered', async () => {
    const p = project({ 'spec.md': item('dsn~fan~1', 'utest'), [CODE]: 'export const fan = 1;\n' });
    expect(Object.values(await statuses(p))).toEqual(['uncovered']);
  });

  test.each([
    ['', 'covered'],
    ['<skipped/>', 'untested'],
  ])('whose test has the result %j is %s', async (result, status) => {
    const p = project({
      'spec.md': item('dsn~fan~1', 'impl, utest'),
      [CODE]: '// [impl->dsn~fan~1]\n',
      [TEST]: "// [utest->dsn~fan~1]\ntest('blows', () => {});\n",
      'junit.xml': `<testsuite><testcase classname="${TEST}" name="blows">${result}</testcase></testsuite>`,
    });
    expect((await p.json('coverage', '--junit', 'junit.xml')).requirements).toMatchObject([{ status }]);
  });
});

test('a case that is checked by hand stands in for a test, but not for code', () => {
  const p = project({
    'docs/requirements.yml': 'metadata:\n  urn: kiln\nrequirements:\n  - id: KLN_0001\n    title: Cool safely\n',
    'docs/software_verification_cases.yml':
      'cases:\n  - id: SVC_1\n    title: Look\n    requirement_ids: ["KLN_0001"]\n    verification: manual-test\n',
    [CODE]: 'export const heat = 1;\n',
    [TEST]: "test('heats', () => {});\n",
  });
  expect(p.problems()).toEqual(['not-implemented requirements.yml:4']);
});

test('a YAML chain is not held to coverage by code that cites nothing of it', () => {
  const p = project({
    'sdd/01_BRD/BRD-01_a.yaml': 'needs:\n  - id: BRD.01.07.a100\n',
    'sdd/03_EARS/EARS-01_a.yaml': 'rules:\n  - id: EARS.01.03.0c30\n',
    [CODE]: '// Implements: EARS.09.03.0c30\n',
  });
  expect([p.of('unknown-document').length, p.of('not-implemented')]).toEqual([1, []]);
});

describe('the chain below a business requirement', () => {
  const [PRD, ADR] = ['docs/02_PRD/PRD-01_a.md', 'docs/05_ADR/ADR-01_a.md'];
  const GLAZE = 'BRD.01.01.02';
  const glazing = () => layered().append(BRD, `\n### ${GLAZE}: Glaze\n`);
  const stops = async (p) =>
    Object.fromEntries(
      (await p.json('coverage')).chains.map(({ id, stops }) => [id, stops.map((each) => `${each.id} ${each.reason}`)]),
    );

  test.each([
    ['an element that cites it', PRD, `### PRD.01.07.01: Spray\n\n@brd: ${GLAZE}\n`, 'PRD.01.07.01'],
    ['a document with no elements', ADR, `# ADR-01: Spray\n\n@brd: ${GLAZE}\n`, 'ADR-01'],
    ['itself, if what cites it is retired', PRD, `### PRD.01.07.01: Spray [Deprecated]\n\n@brd: ${GLAZE}\n`, GLAZE],
    ['itself, if it is only named', PRD, `### PRD.01.07.01: Spray\n\nImplements: ${GLAZE}\n`, GLAZE],
    ['itself, if a page outside the layers cites it', 'docs/srs.md', `### FR-1: Spray\n\n@brd: ${GLAZE}\n`, GLAZE],
  ])('stops at %s', async (_, path, text, stop) => {
    expect((await stops(glazing().write(path, text)))[GLAZE]).toEqual([`${stop} untraced`]);
  });

  test('a document with no elements has a chain of its own, and a section of a REQ document has none', async () => {
    const p = layered().write(ADR, '# ADR-01: Gas\n').append(REQ, '\n### REQ.01.06.01: It is hot\n');
    expect(await stops(p)).toEqual({ 'BRD.01.01.01': [], 'ADR-01': ['ADR-01 untraced'] });
  });

  test('code that cites it directly still needs a test', async () => {
    const p = glazing().append(CODE, `\n// Implements: ${GLAZE}\nexport function glaze() {}\n`);
    expect((await stops(p))[GLAZE]).toEqual([`${GLAZE} untested`]);
  });

  test('with no layer of requirements, it goes down to the lowest', async () => {
    const p = glazing().remove(REQ).write(PRD, `### PRD.01.07.01: Spray\n\n@brd: ${GLAZE}\n`);
    expect((await stops(p))[GLAZE]).toEqual(['PRD.01.07.01 untraced']);
  });
});
