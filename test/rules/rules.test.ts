// Each rule's doc holds its plainest case. These are the edges.
import { describe, expect, test } from 'vitest';
import { COVERAGE, fixture, project } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYS, layered, REQ, TASKS, TEST } from '../helpers/samples.js';

test('the example is clean, under every rule', () => {
  expect(fixture('lockers').problems(undefined, { preset: 'all' })).toEqual([]);
});

// Validates: REQ.81.27.01, REQ.81.27.02, REQ.81.27.04, REQ.81.27.05
test('the faulty example has its faults', () => {
  expect(fixture('faulty').problems()).toEqual([
    'nested-folder REQ-01_loans.md:1',
    'not-implemented REQ-01_loans.md:7',
    'not-validated REQ-01_loans.md:7',
    'legacy-id TASKS-01_loans.md:5',
    'missing-cumulative-tag TASKS-01_loans.md:7',
    'broken-link IPLAN-01_loans.md:3',
    'skipped-test loans.test.ts:7',
    'unknown-id loans.ts:4',
  ]);
});

describe('the chain', () => {
  test('IMPL and CTR are never required', () => {
    const contract = '## Traceability\n\n@brd: BRD.01.01.01\n@req: REQ.01.27.01\n';
    const p = layered().add({
      'docs/08_CTR/CTR-01_api.md': contract,
      'docs/08_CTR/CTR-01_api.yaml': 'openapi: 3.1.0\n',
    });
    expect(p.problems()).toEqual(['orphan-document CTR-01_api.md:1']);
  });

  test('a folder of everyday ADRs is no layer, but its IDs resolve', () => {
    const p = layered()
      .write('docs/adr/ADR-007-use-gas.md', '# ADR-007: Use gas\n')
      .append(CODE, '// ADR-7: gas\n// Implements: ADR-008\n');
    expect(p.problems()).toEqual(['unknown-document kiln.ts:7']);
  });

  test('one wrong tag is one gap, however many layers it disagrees with', () => {
    const p = layered().add({
      'docs/01_BRD/BRD-02_glaze.md': '### BRD.02.01.01: Glaze\n',
      'docs/12_IPLAN/IPLAN-01_firing.md':
        '## Traceability\n\n@brd: BRD.02.01.01\n@req: REQ.01.27.01\n@tasks: TASKS.01.18.01\n',
    });
    expect(p.problems(/not-refined/)).toEqual(['tag-chain-gap IPLAN-01_firing.md:3']);
  });

  test('a faulty tag is one finding: its layer is present, and its document is cited', () => {
    for (const [value, rule] of [
      ['REQ.01.27.09', 'unknown-id'],
      ['REQ.01.27', 'invalid-tag'],
    ]) {
      const p = layered().edit(TASKS, 'REQ.01.27.01, REQ.01.27.02', value);
      expect(p.problems(/not-refined/, { paths: ['docs'] })).toEqual([`${rule} TASKS-01_firing.md:8`]);
    }
  });

  test('each cycle is reported once, with its way round', () => {
    const p = project({
      'docs/REQ/REQ-01_a.md': '@depends: REQ-02; REQ-04',
      'docs/REQ/REQ-02_a.md': '@depends: REQ-03',
      'docs/REQ/REQ-03_a.md': '@depends-req: REQ-001',
      'docs/REQ/REQ-04_a.md': '### REQ.04.27.01: A',
    });
    expect(p.of('dependency-cycle').map(({ message }) => message)).toEqual([
      expect.stringContaining('REQ-01 → REQ-02 → REQ-03 → REQ-01'),
    ]);
  });

  test('a document whose name is wrong is still checked', () => {
    const p = layered().write('docs/07_REQ/REQ-02_glaze/glaze.md', '# REQ-02: Glaze\n\n## Traceability\n');
    expect(p.problems(/^(not|orphan)/)).toEqual(['file-name glaze.md:1', 'missing-cumulative-tag glaze.md:3']);
  });
});

describe('IDs', () => {
  test('a range of elements means those that exist; a range of keys must be whole', () => {
    expect(
      layered()
        .edit(REQ, 'REQ.01.27.02', 'REQ.01.27.40')
        .edit(TASKS, ', REQ.01.27.02', ' - REQ.01.27.40')
        .problems(undefined, { paths: ['docs'] }),
    ).toEqual([]);
    const [gap, ...more] = keyed()
      .append(KEYS, '\n### REQ-006: Cool\n')
      .append(CODE, '// Implements: REQ-001..006\n')
      .of('unknown-id');
    expect([gap.id, more]).toEqual(['REQ-003', []]);
  });

  test('the nearest ID is suggested only when it is near', () => {
    const messages = keyed()
      .append(CODE, '// Implements: REQ-020, REQ-RENDER-01\n')
      .of('unknown-id')
      .map(({ message }) => message);
    expect(messages).toEqual([
      expect.stringContaining('Did you mean REQ-002?'),
      expect.not.stringContaining('Did you mean'),
    ]);
  });

  test('two documents of one number are one finding', () => {
    const p = layered().write('docs/01_BRD/BRD-01_other.md', '# BRD-001: Other\n\n### BRD.01.01.01: Again\n');
    expect(p.of('duplicate-id')).toMatchObject([
      { file: 'docs/01_BRD/BRD-01_other.md', message: expect.stringContaining(`${BRD}:1`) },
    ]);
  });

  test.each([
    ['tasks', '- [ ] **REQ-001**: do it', 0],
    ['tasks', '### REQ-001: Glow', 0],
    ['srs', '| ID | Requirement |\n|---|---|\n| REQ-001 | Heat |', 0],
    ['srs', '- **REQ-001**: The kiln SHALL glow.', 0],
    ['srs', '### REQ-001: Glow', 1],
  ])('in %s.md, %j makes %i duplicates', (name, text, count) => {
    expect(keyed().write(`docs/${name}.md`, text).of('duplicate-id')).toHaveLength(count);
  });

  test('in one file, a summary is no duplicate, but a second statement is', () => {
    const list = '## Needs\n\n- **FR-001**: It MUST heat.\n';
    expect(project({ [KEYS]: `${list}\n## Status\n\n- **FR-001**: done\n` }).problems()).toEqual([]);
    expect(project({ [KEYS]: `${list}- **FR-001**: Venting\n` }).problems()).toEqual([
      'duplicate-id requirements.md:4',
    ]);
  });

  test('a mention of a document is no legacy ID', () => {
    const p = layered().edit(TASKS, '## Traceability', '- **REQ-01**: the source\n\n## Traceability');
    expect(p.problems()).toEqual([]);
  });

  test('keyed and layered IDs share a project', () => {
    const p = layered().write(KEYS, '### REQ-001: Log firings\n');
    expect(p.problems()).toEqual(['not-implemented requirements.md:1', 'not-validated requirements.md:1']);
  });

  test('a business rule belongs to the requirement named before it', () => {
    const p = keyed()
      .edit(KEYS, 'SHALL heat.\n', 'SHALL heat.\n\n- BR-001: Limit\n')
      .append(CODE, '// Implements: REQ-002, BR-001\n');
    expect(p.of('unknown-id')[0].message).toBe('BR-001 is not defined in REQ-002. Did you mean REQ-001/BR-001?');
  });
});

describe('coverage', () => {
  test('a tag on a parent covers its children', () => {
    expect(layered().write(CODE, '// Implements: REQ-01\n').problems()).toEqual([]);
    const p = keyed().append(KEYS, '\nA. It SHALL open.\nB. It SHALL close.\n').edit(TEST, 'REQ-002', 'REQ-002-A');
    expect(p.lint().findings).toMatchObject([{ rule: 'not-validated', id: 'REQ-002-B' }]);
  });

  test('a REQ with no requirement elements is itself the requirement', () => {
    const p = project({
      'docs/REQ/REQ-01_a.md': '# REQ-01: A\n\n- REQ.01.06.01: works\n',
      [CODE]: '// Implements: REQ.01.06.01\n',
      [TEST]: '',
    });
    expect(p.lint().findings).toMatchObject([{ rule: 'not-validated', id: 'REQ-01' }]);
  });

  test('what is retired needs none', () => {
    expect(keyed().append(KEYS, '\n### REQ-003: Smoke (deprecated)\n').problems()).toEqual([]);
  });

  test('a settings file can implement, but is not source unless it does', () => {
    const p = project({ [KEYS]: '### REQ-001: Heat\n### REQ-002: Vent\n', 'docs/site.yml': 'a: 1\n' });
    expect(p.lint().summary).toMatchObject({ sourceFiles: 0, notes: [expect.stringContaining('did not run')] });
    expect(p.write('deploy.yml', '# Implements: REQ-001\n').problems()).toEqual(['not-implemented requirements.md:2']);
  });

  test('a Rust test module is test code', () => {
    const p = project({
      [KEYS]: '### REQ-001: Heat\n',
      'src/lib.rs':
        '// Implements: REQ-001\nfn a() {}\n#[cfg(test)]\nmod tests {\n    // Validates: REQ-001\n    #[test]\n    fn b() {}\n}\n',
    });
    expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [] } });
  });

  test('require-tag accepts a tag on a method, a suite or an overload', () => {
    const p = keyed()
      .append(
        CODE,
        'export class A {\n  // Implements: REQ-001\n  b() {}\n}\n// Implements: REQ-001\nexport function c(): void;\nexport function c() {}\nconst d = () => {};\nexport { d };\n',
      )
      .append(TEST, "describe('REQ-001', () => { it('a', () => {}); });\nit('b', () => {});\n");
    expect(p.problems(COVERAGE, { rules: { 'require-tag': 'warn' } })).toEqual([
      'require-tag kiln.test.ts:7',
      'require-tag kiln.ts:13',
    ]);
  });
});

describe('links', () => {
  const linking = (link) =>
    keyed()
      .add({ 'docs/a b/é.md': '# One\n\n# One\n\n<a id="Here"></a>\n', 'docs/page.md': `${link}\n` })
      .problems(undefined, { paths: ['docs', 'src'] });

  test.each([
    '[a](a%20b/%C3%A9.md#one-1)',
    '[a](<a b/é.md#here>)',
    '[a](requirements.md#REQ-001)',
    '[a](requirements#req-002-vent)',
    '[a](/docs/requirements.md) [b](/pricing) [c](../src/) [d](../src/kiln.ts#L2)',
    '[a](https://example.com/gone.md) [b](mailto:a@example.com) [c]({base}/x.md) [d](../../../issues)',
    '`[a](gone.md)` <!-- [a](gone.md) -->',
  ])('%j is sound', (link) => expect(linking(link)).toEqual([]));

  test.each([
    ['[a](Requirements.md)', 'broken-link'],
    ['![a](gone.png)', 'broken-link'],
    ['[a]: gone.md', 'broken-link'],
    ['<a href="gone.md">a</a>', 'broken-link'],
    ['[a](#gone)', 'broken-anchor'],
    ['[a](C:\\work\\a.md)', 'absolute-link'],
  ])('%j is a %s', (link, rule) => expect(linking(link)).toEqual([`${rule} page.md:1`]));

  test('with no path given, only a document that defines or cites something is checked', () => {
    const p = keyed().write('docs/page.md', '[a](gone.md)\n');
    expect(p.problems()).toEqual([]);
    expect(p.append('docs/page.md', '\nImplements: REQ-001\n').problems()).toEqual(['broken-link page.md:1']);
    expect(
      p
        .write('docs/page.md', '[a](gone.md)\n')
        .config({ docs: ['docs'] })
        .problems(),
    ).toEqual(['broken-link page.md:1']);
  });
});
