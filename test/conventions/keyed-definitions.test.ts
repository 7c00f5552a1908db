import { describe, expect, test } from 'vitest';
import { bullets, defined, definedIn } from '../graph/inventory.js';
import { definedIds, factsOf } from '../helpers/facts.js';
import { project } from '../helpers/project.js';

const SRS = 'docs/requirements.md';
const definitionsIn = (text, path = SRS) => factsOf(path, `${text}\n`).definitions;
const table = (...rows) =>
  [rows[0], rows[0].replace(/[^|]+/g, '---'), ...rows.slice(1)].map((row) => `|${row}|`).join('\n');

describe('defining forms', () => {
  test.each([
    '## OVEN-01: Warm up',
    '### 2.1 OVEN-01 Warm up',
    '### Requirement: OVEN-01 — Warm up',
    '## Warm up (OVEN-01)',
    '- OVEN-01: Warm up',
    '- OVEN-01. Warm up',
    '1. OVEN-01 — Warm up',
    '- OVEN-01 Warm up',
    '- [ ] OVEN-01: Warm up',
    '- [~] **OVEN-01**: Warm up',
    '- 🔥 **OVEN-01**: Warm up',
    '- OVEN\\-01: Warm up',
    '- OVEN-01：Warm up',
    '- <a id="warm"></a>**OVEN-01**: Warm up',
    '> **OVEN-01:** Warm up',
    '<!-- OVEN-01 --> Warm up',
    '<details><summary><b>OVEN-01</b>: Warm up</summary>\n\nSlowly.\n\n</details>',
    '<table>\n<tr><th>ID</th><th>Description</th></tr>\n<tr><td>OVEN-01</td><td>Warm up</td></tr>\n</table>',
    table('ID|Owner|Requirement', 'OVEN-01|Ana|Warm up'),
    table('No|ID|Description', '1|OVEN-01|Warm up'),
    table(' | | ', 'ID|Owner|Description', 'OVEN-01|Ana|Warm up'),
    table('Key|What', 'OVEN-01|Warm up'),
    '| OVEN-01 | Warm up |',
  ])('%j defines OVEN-01', (text) => {
    expect(definitionsIn(text).map(({ id, title }) => `${id} ${title}`)).toEqual(['OVEN-01 Warm up']);
  });

  test.each([
    '**OVEN-01** is the one that matters.',
    '**OVEN-01 holds for gas too**',
    '- OVEN-01 needs another look',
    '- OVEN-01',
    'The door is covered by\nOVEN-01. Nothing else is.',
    '- OVEN-01, OVEN-02: Warm up',
    '## OVEN-01..05: Warming',
    '## OVEN-01 through OVEN-05',
    '## Changes to OVEN-01 this year',
    '- **REQ-DOOR-***: Doors',
    '- REQ-STARTER.md: Read it first',
    '- **REQ-XXX**: Title',
    '<!-- OVEN-01 -->',
    '```\n- OVEN-01: Warm up\n```',
    '<br>\n\n```html\n<summary>OVEN-01: Warm up</summary>\n```',
    table('ID|Status|Owner', 'OVEN-01|In progress|Night shift'),
  ])('%j defines nothing', (text) => expect(definitionsIn(text)).toEqual([]));

  test.each([
    ['**OVEN-01** shall warm up.', 'OVEN-01'],
    ['**OVEN-01** the oven shall warm up.', 'OVEN-01'],
    ['**OVEN-01 warming**: slowly.', 'OVEN-01'],
    ['- OVEN-01 — UTF-8 labels', 'OVEN-01'],
    ['- **FR 1.2**: Warm up\n- ФТ-01: Нагрев', 'FR 1.2,ФТ-01'],
    ['- **AC-1** warms\n- **AC-2** cools\n- **AC-3** rests', 'AC-1,AC-2,AC-3'],
    ['- **AC-1** warms\n- **AC-2** cools', ''],
  ])('%j defines %j', (text, ids) => expect(definedIds(SRS, `${text}\n`).join()).toBe(ids));

  test.each([
    ['reqs/OVEN-01.md', '# Warm up', ['OVEN-01']],
    ['reqs/OVEN-01-warm-up.md', '# OVEN-01: Warm up', ['OVEN-01']],
    ['reqs/warm.md', '---\nid: OVEN-01\n---\n\n# Warm up', ['OVEN-01']],
    ['reqs/warm.md', '# Warm up\n\nid: OVEN-01', []],
    ['reqs/OVEN-01.design.md', '# Warm up', []],
  ])('the file %s with %j defines %j', (path, text, ids) => expect(definedIds(path, `${text}\n`)).toEqual(ids));

  test.each([
    ['A. It SHALL warm.\nB. It SHALL beep.', 'REQ-001 REQ-001-A! REQ-001-B!'],
    ['C. It SHALL warm.\n\nE. It beeps.', 'REQ-001 REQ-001-C! REQ-001-E!'],
    ['### Assertions\n\nA. It warms.\nB. It beeps.', 'REQ-001 REQ-001-A! REQ-001-B!'],
    ['Options:\n\nA. Gas\nB. Wood', 'REQ-001!'],
  ])('with the clauses %j there are %s', async (text, ids) => {
    expect(await defined(project({ [SRS]: `# Oven\n\n## REQ-001: Warm up\n\n${text}\n` }))).toBe(ids);
  });
});

describe('sections', () => {
  test.each([
    ['Tasks', 'OVEN-01! OVEN-02!'],
    ['Out of scope', 'OVEN-01 OVEN-02'],
  ])('worded as requirements under %j, they are %s', async (heading, ids) => {
    const text = `# Oven\n\n## ${heading}\n\n- OVEN-01: It SHALL warm.\n- OVEN-02: It SHALL cool.\n`;
    expect(await definedIn({ [SRS]: text })).toBe(ids);
  });

  test('the risks in a requirements document need no coverage', async () => {
    const text = `# Oven\n\n${bullets('OVEN-01', 'OVEN-02')}\n## Risks\n\n${bullets('RSK-01', 'RSK-02')}`;
    expect(await defined(project({ [SRS]: text }))).toBe('OVEN-01! OVEN-02! RSK-01 RSK-02');
  });
});

describe('retirement', () => {
  const retired = (text) => definitionsIn(`# Oven\n\n${text}\n\n## REQ-002: Cool`).map((each) => each.retired ?? false);

  test.each([
    '- **REQ-001**: [Removed in 2.0] Warm up',
    '- **REQ-001**: DELETED',
    '- ~~**REQ-001**: Warm up~~',
    '## REQ-001: Warm up (superseded by REQ-002)',
    '## REQ-001: Warm up — obsolete',
    '## REQ-001: Warm up\n\nStatus: Withdrawn',
    '## REQ-001: Warm up\n\n**Owner**: Ana | **Status**: Deprecated',
    '## REQ-001: Warm up\n\nIt SHALL warm.\n\n- Owner: Ana\n- Status: Cancelled',
    table('ID|Requirement|Status', 'REQ-001|Warm up|Removed'),
  ])('%j is retired, and its neighbour is not', (text) => expect(retired(text)).toEqual([true, false]));

  test.each([
    '- **REQ-001**: Deleted recipes can be restored',
    '- **REQ-001**: List recipes (deleted by the baker)',
    '- **REQ-001**: Show the [deleted recipes](bin.md)',
    '## REQ-001: Warn of deprecated settings',
    '## REQ-001: Stop\n\nThe order SHALL then have these fields:\n\n- status: cancelled',
    '## REQ-001: Stop\n\nIt SHALL answer with status: cancelled.',
    '## REQ-001: Stop\n\n```yaml\nstatus: cancelled\n```',
    '## REQ-001: Stop\n\nStatus: Active\n\nStatus: cancelled is what the order shows.',
  ])('%j still holds', (text) => expect(retired(text)).toEqual([false, false]));
});
