import { describe, expect, test } from 'vitest';
import { buildScheme } from '../../src/conventions/scheme.js';
import { membersOfRun } from '../../src/formats/ids/id-run.js';
import { factsOf, tagIds } from '../helpers/facts.js';

const { ids } = buildScheme();
const listed = (list) => tagIds('src/oven.ts', `// Implements: ${list}\n`).join(' ');

describe('the shape of an ID', () => {
  test.each([
    ['OVEN-01', 'OVEN'],
    ['BK-OVN-007', 'BK'],
    ['FR12', 'FR'],
    ['NFR-S3', 'NFR'],
    ['SDD007', 'SDD'],
    ['REQ_CFG_1', 'REQ'],
    ['FR68-UI', 'FR'],
    ['E2E-01', 'E2E'],
    ['OVEN-12a', 'OVEN'],
    ['OVEN-12B', 'OVEN'],
    ['OVEN-1.2.3', 'OVEN'],
    ['OVEN-Door-01', 'OVEN'],
    ['SWR.DOOR.01', 'SWR'],
    ['FR-DOOR.1', 'FR'],
    ['FR-DOOR.LATCH', 'FR'],
    ['FR 1.2', 'FR'],
    ['NFR 3', 'NFR'],
    ['ФТ-01', 'ФТ'],
    ['НФВ-ПІЧ-2', 'НФВ'],
  ])('%s is read whole, and is of the family %s', (id, family) => {
    expect([ids.read(`${id} and more`, 0), ids.shapeOf(id)?.family]).toEqual([id, family]);
  });

  test.each(['OVEN', 'E2E', 'A11Y-NOTES', 'Oven-01', 'oven-01', 'OVEN 12', 'фт-01', 'H2O'])('%s is none', (text) => {
    expect([ids.read(text, 0), ids.shapeOf(text)]).toEqual([undefined, undefined]);
  });

  test.each([
    ['OVEN-01-safe', 'OVEN-01'],
    ['OVEN-01.Then', 'OVEN-01'],
    ["OVEN-01's", 'OVEN-01'],
    ['REQ-001:Title', 'REQ-001'],
    ['FR-DOOR.Then', 'FR-DOOR'],
    ['FR 1.2.', 'FR 1.2'],
  ])('in %s it ends after %s', (text, id) => expect(ids.read(text, 0)).toBe(id));

  test.each([
    ['OVEN_01', 'OVEN-01'],
    ['FR 1.2', 'FR-1.2'],
    ['req-001', 'REQ-001'],
  ])('%s has the key %s', (id, key) => expect(ids.shapeOf(id).key).toBe(key));
});

describe('a list', () => {
  test.each([
    ['OVEN-1, OVEN-2; OVEN-3 and OVEN-4 & OVEN-5', 'OVEN-1 OVEN-2 OVEN-3 OVEN-4 OVEN-5'],
    ['OVEN-1 + OVEN-2 / OVEN-3', 'OVEN-1 OVEN-2 OVEN-3'],
    ['OVEN-1、OVEN-2，OVEN-3', 'OVEN-1 OVEN-2 OVEN-3'],
    ['**OVEN-1**, `OVEN-2`, [OVEN-3]', 'OVEN-1 OVEN-2 OVEN-3'],
    ['OVEN-1 (the door), OVEN-2', 'OVEN-1 OVEN-2'],
    ['OVEN-1 - warm up, OVEN-2 - cool down', 'OVEN-1 OVEN-2'],
    ['OVEN-1,\n//   OVEN-2', 'OVEN-1 OVEN-2'],
    ['\n// - OVEN-1 warms\n// - OVEN-2 cools', 'OVEN-1 OVEN-2'],
    ['OVEN‑1, OVEN–2', 'OVEN-1 OVEN-2'],
    ['FR-36/38', 'FR-36 FR-38'],
    ['REQ-PUB-01/02/4', 'REQ-PUB-01 REQ-PUB-02 REQ-PUB-04'],
    ['REQ-410-A+C', 'REQ-410-A REQ-410-C'],
    ['FR-3a/b', 'FR-3a FR-3b'],
    ['FR-1.1/2.3', 'FR-1.1 FR-2.3'],
    ['UC-8-1/9-2', 'UC-8-1 UC-9-2'],
    ['REQ-040, 043', 'REQ-040 REQ-043'],
    ['REQ-040, 200 loaves', 'REQ-040'],
    ['OVEN-1 unlike OVEN-2', 'OVEN-1'],
  ])('%j holds %s', (list, expected) => expect(listed(list)).toBe(expected));
});

describe('a range', () => {
  test.each([
    'FR-008..010',
    'FR-008...FR-010',
    'FR-008…10',
    'FR-008-FR-010',
    'FR-008 – FR-010',
    'FR-008〜010',
    'FR-008 through FR-010',
    'FR-008 to 010',
  ])('%s holds three IDs', (list) => expect(listed(list)).toBe('FR-008 FR-009 FR-010'));

  test.each([
    ['T043-T045', 'T043 T044 T045'],
    ['FR-1.1-1.3', 'FR-1.1 FR-1.2 FR-1.3'],
    ['FR-5..FR-2', 'FR-5 FR-2'],
    ['FR-1..NFR-4', 'FR-1 NFR-4'],
    ['FR-10 - 30 minutes at most', 'FR-10'],
    ['FR-10 - 50% power', 'FR-10'],
    ['FR-1 to 5', 'FR-1'],
  ])('%s holds %s', (list, expected) => expect(listed(list)).toBe(expected));

  test.each([
    ['FR-1..FR-90000', ['unreadable']],
    ['ISO-100–90000', []],
  ])('%s is too long to spell out, which is said only of a known family', (list, kinds) => {
    const { tags, problems = [] } = factsOf('src/oven.ts', `// Implements: ${list}\n`);
    expect([tags.length, problems.map(({ kind }) => kind)]).toEqual([2, kinds]);
  });
});

test.each([
  ['FR-001-004', 'FR-001 FR-002 FR-003 FR-004'],
  ['AC-05-06-09', 'AC-05 AC-06 AC-09'],
  ['FR-DOOR-09-10', 'FR-DOOR-09 FR-DOOR-10'],
  ['FR-004-001', ''],
  ['FR-002-002', ''],
  ['FR-01-004', ''],
  ['FR-1-4', ''],
  ['FR-001-900', ''],
  ['FR-001', ''],
])('the run %s may stand for %j', (id, members) => expect(membersOfRun(id).join(' ')).toBe(members));

describe('a longer name', () => {
  test.each([
    'REQ-DOOR-*',
    'REQ-DOOR-{n}',
    'REQ-DOOR-<number>',
    'OVEN-1.x',
    'OVEN-1.*, and more',
    'REQ-STARTER.md',
    'OVEN-01-door.md',
    'OVEN-01.test.ts',
  ])('%s is no ID', (text) => expect(factsOf('src/oven.ts', `// Implements: ${text}\n`).tags).toEqual([]));

  test.each(['OVEN-01.', 'OVEN-01. Then more', '**OVEN-01**', 'OVEN-01 *'])('%s is OVEN-01', (text) => {
    expect(listed(text)).toBe('OVEN-01');
  });
});
