import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { BRD, keyed, KEYS, layered, REQ } from '../helpers/samples.js';

describe('--fix gives no requirement a parent that it did not have', () => {
  const PRD = 'docs/02_PRD/PRD-01_kiln/PRD-01_kiln.md';
  const element = (id, tag = '') => `### ${id}: Thing\n\nIt SHALL work.\n\n${tag}\n\n`;
  const needs = `# BRD-01: Kiln\n\n${element('BRD.01.01.01')}${element('BRD.01.01.02')}`;
  const features = `# PRD-01: Kiln\n\n${[1, 2].map((n) => element(`PRD.01.01.0${n}`, `@brd: BRD.01.01.0${n}`)).join('')}`;
  const requirements = (...tags) =>
    `# REQ-01: Firing\n\n${tags.map((tag, index) => element(`REQ.01.27.0${index + 1}`, tag)).join('')}`;

  async function parentsAfterFix(files) {
    const p = project({ [BRD]: needs, ...files });
    await p.run('--fix');
    expect(p.problems()).toEqual([]);
    const rows = (await p.json('coverage')).requirements;
    return rows.map(({ upstream }) =>
      upstream
        .map(({ id }) => id)
        .sort()
        .join(' '),
    );
  }

  test('in a new Traceability section', async () => {
    const text = requirements('@brd: BRD.01.01.01', '@brd: BRD.01.01.02', '');
    expect(await parentsAfterFix({ [REQ]: text })).toEqual(['BRD.01.01.01', 'BRD.01.01.02', '']);
  });

  test('in a cumulative tag', async () => {
    const text = requirements('@prd: PRD.01.01.01', '@prd: PRD.01.01.02', '');
    expect(await parentsAfterFix({ [PRD]: features, [REQ]: text })).toEqual([
      'BRD.01.01.01 PRD.01.01.01',
      'BRD.01.01.02 PRD.01.01.02',
      '',
    ]);
  });

  test("where one element's tag overrides its document's", async () => {
    const text = `${requirements('@prd: PRD.01.01.01', '')}## Traceability\n\n@prd: PRD.01.01.02\n`;
    expect(await parentsAfterFix({ [PRD]: features, [REQ]: text })).toEqual([
      'BRD.01.01.01 PRD.01.01.01',
      'BRD.01.01.02 PRD.01.01.02',
    ]);
  });
});

describe('rename refuses an ID that is defined twice', () => {
  const MORE = 'docs/more-requirements.md';
  const TWIN = REQ.replace('firing.md', 'glazing.md');
  const cool = (id) => `\n### ${id}: Cool\n\nThe kiln SHALL cool.\n`;
  const four = ['REQ-001', 'REQ-002', 'REQ-003', 'REQ-004'].map(cool).join('');
  const node = '[REQUIREMENT]\nUID: K-1\nSTATEMENT: It shall.\n\n';
  const twins = () => layered().write(TWIN, `# REQ-01: Glazing\n${cool('REQ.01.27.01')}`);

  test.each([
    ['in one file', () => keyed().append(KEYS, cool('REQ-001')), 'REQ-001', 'REQ-009'],
    ['in two files', () => keyed().write(MORE, cool('REQ-001')), 'REQ-001', 'REQ-009'],
    ['among many', () => project({ [KEYS]: four, [MORE]: four.replace(/cool/gi, 'glaze pots') }), 'REQ-003', 'REQ-009'],
    ['in a layer', () => layered().append(REQ, cool('REQ.01.27.01')), 'REQ.01.27.01', 'REQ.01.27.09'],
    ['as a document', twins, 'REQ-01', 'REQ-02'],
    ['in two documents of one number', twins, 'REQ.01.27.01', 'REQ.01.27.09'],
    ['in StrictDoc', () => project({ 'a.sdoc': `[DOCUMENT]\nTITLE: Kiln\n\n${node}${node}` }), 'K-1', 'K-9'],
  ])('%s', async (_, make, id, newId) => {
    const p = make();
    const before = p.contents();
    const { code, err } = await p.run('rename', id, newId);
    expect([code, err]).toEqual([2, expect.stringMatching(/is defined twice, at (\S+:\d+) and (?!\1,)\S+:\d+,/)]);
    expect(p.contents()).toEqual(before);
  });

  test('but not its neighbour', async () => {
    expect((await keyed().write(MORE, cool('REQ-001')).run('rename', 'REQ-002', 'REQ-009')).code).toBe(0);
  });
});
