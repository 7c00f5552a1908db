import { describe, expect, test } from 'vitest';
import { CODE, pump, SRS, tags, TEST, twins } from '../engine/own-scheme.js';
import { project } from '../helpers/project.js';
import { BRD, layered, TASKS } from '../helpers/samples.js';

describe('show with an ID', () => {
  const untested = () =>
    pump().edit(TEST, '// Validates: PUMP-02\n', '').append(CODE, '// Slow on purpose (PUMP-02).\n');

  test('prints the requirement whole', async () => {
    const p = untested();
    const [{ message }] = p.lint().findings;
    expect(await p.run('show', 'PUMP-02')).toEqual({
      code: 0,
      err: '',
      out: `PUMP-02  Step 2
docs/SRS.md:7, untested

  ### PUMP-02: Step 2

  The pump SHALL take step 2.

Code
  src/pump.ts:4  drain

Tests
  none

Also named at
  src/pump.ts:6

Findings
  docs/SRS.md:7  warning  ${message}  not-validated

The tag to write
  In code:    Implements: PUMP-02
  In a test:  Validates: PUMP-02
`,
    });
  });

  test("gives JSON, without another requirement's findings", async () => {
    expect(await untested().json('show', 'PUMP-01')).toMatchObject({
      version: 1,
      id: 'PUMP-01',
      scope: null,
      title: 'Step 1',
      file: SRS,
      line: 3,
      isRequirement: true,
      retired: false,
      text: '### PUMP-01: Step 1\n\nThe pump SHALL take step 1.',
      implementedBy: [{ file: CODE, line: 1, symbol: 'prime' }],
      validatedBy: [{ file: TEST, line: 1 }],
      namedAt: [],
      findings: [],
      tags: { code: 'Implements: PUMP-01', test: 'Validates: PUMP-01' },
    });
  });

  test('follows the chain up and down', async () => {
    const { above, below } = await layered().json('show', 'REQ.01.27.01');
    expect(above).toContainEqual({ id: 'BRD.01.01.01', title: 'Fire pots', file: BRD, line: 3 });
    expect(below).toMatchObject([
      { id: 'TASKS.01.18.01', file: TASKS },
      { id: 'TASKS-01', file: TASKS },
    ]);
  });

  test('lists clauses and business rules', async () => {
    const text = '# Pump\n\n### REQ-001: Fill\n\nA. It SHALL open.\n\nB. It SHALL shut.\n\n- BR-001: Ten litres\n';
    const { parts, rules } = await project({ 'docs/requirements.md': text }).json('show', 'REQ-001');
    expect([parts, rules]).toMatchObject([[{ id: 'REQ-001-A' }, { id: 'REQ-001-B' }], [{ title: 'Ten litres' }]]);
  });

  test('refuses an unknown ID', async () => {
    expect(await pump().run('show', 'PUMP-77')).toMatchObject({
      code: 2,
      out: '',
      err: expect.stringContaining('PUMP-77 is not defined'),
    });
  });

  test('needs the folder of an ID that two projects define', async () => {
    const p = twins();
    expect(await p.run('show', 'PUMP-01')).toMatchObject({
      code: 2,
      err: expect.stringMatching(/east\/PUMP-01.*west\/PUMP-01/),
    });
    expect(await p.json('show', 'west/PUMP-01')).toMatchObject({
      file: `west/${SRS}`,
      implementedBy: [{ file: `west/${CODE}` }],
    });
  });
});

describe('show with no ID', () => {
  const mixed = () =>
    pump().add({
      [CODE]: `${tags('Implements', 'PUMP-01', 'PUMP-09')}\n// Slow on purpose (PUMP-02), and in UTF-8.\n`,
      [TEST]: tags('Validates', 'PUMP-02'),
      'docs/design.md': '# Design\n\n### PUMP-01: Step 1\n\nA piston does it.\n',
    });

  test('gives each home and each reference as JSON', async () => {
    const [first, second] = [3, 7].map((line, index) => ({ id: `PUMP-0${index + 1}`, scope: null, file: SRS, line }));
    const { version, definitions, references } = await mixed().json('show');
    expect({ version, definitions, references }).toEqual({
      version: 1,
      definitions: [
        { ...first, title: 'Step 1', isRequirement: true },
        { ...second, title: 'Step 2', isRequirement: true },
      ],
      references: [
        { id: 'PUMP-01', file: 'docs/design.md', line: 3, kind: 'cites', target: first },
        { id: 'PUMP-02', file: TEST, line: 1, kind: 'validates', target: second },
        { id: 'PUMP-01', file: CODE, line: 1, kind: 'implements', target: first },
        { id: 'PUMP-09', file: CODE, line: 2, kind: 'implements', target: null },
        { id: 'PUMP-02', file: CODE, line: 4, kind: 'mention', target: second },
      ],
    });
  });

  test('gives a mention that covers the kind of a tag', async () => {
    const { references } = await mixed().config({ mentions: 'cover' }).json('show');
    expect(references.at(-1)).toMatchObject({ file: CODE, line: 4, kind: 'implements' });
  });

  test('gives an ambiguous reference no target', async () => {
    const { references, namespaces } = await twins().write('tools/a.ts', tags('Implements', 'PUMP-01')).json('show');
    expect(references.filter(({ target }) => target === null)).toMatchObject([{ file: 'tools/a.ts' }]);
    expect(namespaces).toEqual(['east', 'west']);
  });

  test('prints the profile and what was read, and exits 0 in spite of errors', async () => {
    const { code, out } = await mixed().run('show');
    expect(code).toBe(0);
    expect(out).toMatch(/^PUMP {2}docs\/SRS.md\n {2}needs code and tests; guessed: it is worded with/);
    expect(out).toContain('References: 2 in code, 1 in tests, 1 in documents and 1 that cover nothing; 1 of them');
    expect(out).toContain('An ID in a comment with no keyword covers nothing.\n');
  });
});
