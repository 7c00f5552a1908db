// For each rule, what it keeps quiet about, beside the like case that it reports.
import { describe, expect, test } from 'vitest';
import { found, under } from '../engine/own-scheme.js';
import { project } from '../helpers/project.js';
import { BRD, CODE, LAYERED, layered, REQ, TASKS } from '../helpers/samples.js';

/** The text that each finding of a rule points at. */
const pointedAt = (p, rule) =>
  p.of(rule, { preset: 'all' }).map(({ file, line, column, endColumn }) => {
    const lines = p.read(file).split('\n');
    return lines[line - 1].slice(column - 1, endColumn - 1);
  });
const withSection = (text) => layered().append(REQ, `\n${text}\n`);

test.each([
  ['alone', '@brd: BRD-01', ['BRD-01']],
  ['twice', '@brd: BRD-01\n@brd: BRD-01', ['BRD-01']],
  ['beside its elements', '@brd: BRD-01\n@brd: BRD.01.01.01', []],
])('tag-notation, for a whole document cited %s', (_, lines, expected) => {
  expect(pointedAt(layered().edit(REQ, '@brd: BRD.01.01.01', lines), 'tag-notation')).toEqual(expected);
});

test('tag-notation is quiet where the document has no element to cite', () => {
  const p = layered().write('docs/01_BRD/BRD-02_shop/BRD-02_shop.md', '# BRD-02: Shop\n\nPots are sold.\n');
  expect(p.edit(REQ, '@brd: BRD.01.01.01', '@brd: BRD.01.01.01, BRD-02').problems()).toEqual([]);
});

test.each([
  ['Default', []],
  ['Target', ['30 s']],
])('magic-number, under the column %s', (header, expected) => {
  const p = withSection(`## Configuration\n\n| Setting | ${header} |\n|---|---|\n| Soak | 30 s |`);
  expect(pointedAt(p, 'magic-number')).toEqual(expected);
});

test.each([
  ['## Wireframe', 0],
  ['## Looks\n\nThe firing screen:', 0],
  ['## Flow', 1],
  ['## Screens\n\nNone.\n\n## Flow\n\nHeat moves so:', 1],
])('text-diagram, after %j', (leadIn, count) => {
  const boxes = '+------+    +------+\n| Heat | -> | Vent |\n+------+    +------+';
  expect(pointedAt(withSection(`${leadIn}\n\n\`\`\`\n${boxes}\n\`\`\``), 'text-diagram')).toHaveLength(count);
});

describe.each([
  ['placeholder', 'Draft'],
  ['approved-placeholder', 'Approved'],
])('%s', (rule, status) => {
  const table = (row) => `| Kind | Reference |\n|---|---|\n| ${row} | TBD |`;

  test.each([
    ['a lower layer that is not written yet', `## Related\n\n${table('SPEC')}`, []],
    ['a downstream section', `## Downstream artifacts\n\n${table('Code')}`, []],
    ['a higher layer', `## Related\n\n${table('BRD')}`, ['TBD']],
    ['another row', `## Related\n\n${table('Owner')}`, ['TBD']],
    ['a top heading that only divides', '# Part two\n\n# Part three\n\nMore.', []],
    ['an empty section', '## Risks\n\n## Notes\n\nMore.', ['## Risks']],
  ])('for %s', (_, text, expected) => {
    const control = `## Document Control\n\n| Item | Details |\n|---|---|\n| Status | ${status} |\n\n## Needs\n\n`;
    expect(pointedAt(withSection(text).edit(REQ, '### REQ.01.27.01', `${control}### REQ.01.27.01`), rule)).toEqual(
      expected,
    );
  });
});

describe('layer-folder', () => {
  const STRAY = '# BRD-02: Shop\n\n### BRD.02.01.01: Sell pots\n';
  const messages = (p) => p.of('layer-folder').map(({ message }) => message);

  test.each([
    ['docs/07_REQ', "BRD-02 lies in 07_REQ, the REQ layer's folder. Move it to the BRD folder."],
    ['docs', "BRD-02 lies outside the BRD layer's folder. Move it to docs/01_BRD."],
  ])('reports a BRD in %s', (folder, message) => {
    expect(messages(layered().write(`${folder}/BRD-02_shop.md`, STRAY))).toEqual([message]);
  });

  test('is quiet where the layer has no folder', () => {
    expect(messages(project({ 'docs/BRD-02_shop.md': STRAY, [REQ]: LAYERED[REQ] }))).toEqual([]);
  });
});

describe('an element ID with no label', () => {
  test.each([
    ['is checked in a Traceability section', '## Traceability\n', 'BRD.01.01.09', ['unknown-id']],
    ['resolves there', '## Traceability\n', 'BRD.01.01.01', []],
    ['is prose elsewhere', 'above 900 degrees.\n', 'BRD.01.01.09', []],
  ])('%s', (_, after, id, expected) => {
    const p = layered().edit(REQ, after, `${after}\n| Source | Element |\n|---|---|\n| Business | ${id} |\n`);
    expect(p.lint().findings.map(({ rule }) => rule)).toEqual(expected);
  });
});

test.each([
  ['docs/TRACEABILITY_GUIDE.md', []],
  ['docs/07_REQ/REQ-TEMPLATE.md', []],
  ['docs/07_REQ/REQ-TEMPLATE.yaml', []],
  ['docs/04_BDD/BDD-TEMPLATE.feature', []],
  ['docs/kiln-notes.md', ['unknown-document kiln-notes.md:3']],
])('a made-up tag in %s', (file, expected) => {
  expect(layered().write(file, '# Tags\n\n@brd: BRD.07.01.01\n').problems()).toEqual(expected);
});

describe('several layer trees', () => {
  const trees = () => project({ ...under('east', LAYERED), ...under('west', LAYERED) });

  test('may use the same numbers', () => {
    expect(trees().lint()).toMatchObject({ findings: [], summary: { documents: 6 } });
  });

  test("are not covered by each other's code", () => {
    const p = trees().edit(`west/${CODE}`, '// Implements: REQ.01.27.02\n', '');
    expect(found(p)).toEqual([`warning not-implemented west/${REQ}:7`]);
  });

  test("do not resolve each other's tags", () => {
    const p = trees().append(`east/${BRD}`, '\n### BRD.01.01.02: Glaze pots\n\nPotters glaze.\n');
    for (const side of ['east', 'west'])
      for (const file of [REQ, TASKS]) p.edit(`${side}/${file}`, 'BRD.01.01.01', 'BRD.01.01.01, BRD.01.01.02');
    expect(found(p)).toEqual([`error unknown-id west/${REQ}:13`, `error unknown-id west/${TASKS}:7`]);
  });

  test('a lone one serves the whole project', () => {
    const files = Object.entries(LAYERED).map(([file, text]) => [file.replace(/^docs/, 'handbook/docs'), text]);
    expect(project(Object.fromEntries(files)).lint()).toMatchObject({ findings: [], summary: { notes: [] } });
  });
});
