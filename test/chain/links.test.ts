import { describe, expect, test } from 'vitest';
import { CASES, CODE, found, guessed, HAZARDS, rows, SRS, stated, TEST } from './sample.js';

const LINK = '**Mitigates:** HAZ-01';
const UNLINKED = ['warning missing-parent SWR-02', 'warning not-refined HAZ-01'];

describe('a link', () => {
  test.each([
    '**Mitigates**: HAZ-01',
    '- Answers: `HAZ-01`',
    '*Guards against:* [HAZ-01](hazards.md)',
    '**Owner:** lifts | **Hazard:** HAZ-01 (trapping)',
    '**Hazards:**\n\n- HAZ-01: The door shuts on a rider\n',
    '**Why:** see HAZ-01',
    '**Why:** a rider could be caught between the doors (HAZ-01).',
    '\n| Field | Value |\n|---|---|\n| Hazard | HAZ-01 |\n',
    '**危険**：HAZ-01',
  ])('may be written as %j', (field) => expect(found(stated().edit(SRS, LINK, field))).toEqual([]));

  test.each([
    'This has to do with HAZ-01.',
    '**Note:** HAZ-01 is handled by the hardware',
    '**Note:** not HAZ-01',
    '<!-- **Mitigates:** HAZ-01 -->',
    '\n```\nMitigates: HAZ-01\n```\n',
  ])('is not made by %j', (text) => expect(found(stated().edit(SRS, LINK, text))).toEqual(UNLINKED));

  test.each([
    [HAZARDS, '| ID | Hazard | Answer |\n|---|---|---|\n| HAZ-01 | The door shuts on a rider | SWR-02 |\n'],
    ['docs/traceability.md', '| Hazard | Requirement |\n|---|---|\n| HAZ-01 | SWR-02 |\n'],
    ['docs/rtm.md', '| Need | Requirement | Hazard |\n|---|---|---|\n| UN-01 | SWR-02 | HAZ-01 |\n'],
    ['docs/traceability.csv', 'Requirement;Hazard\r\nSWR-02;HAZ-01\r\n'],
    ['docs/matrix.csv', 'Requirements,Title,Hazard\n"SWR-01, SWR-02",The door,HAZ-01\n'],
  ])('may stand in %s', (file, text) => expect(found(stated().edit(SRS, LINK, '').write(file, text))).toEqual([]));

  test('to nothing is an error, and its item is not also without a parent', () => {
    expect(found(stated().edit(SRS, 'HAZ-01', 'HAZ-07'))).toEqual(['error unknown-id HAZ-07', UNLINKED[1]]);
  });

  test('to nothing in a matrix is found too', () => {
    const p = stated().write('docs/traceability.csv', 'Requirement,Hazard\nSWR-02,HAZ-07\n');
    expect(found(p)).toEqual(['error unknown-id HAZ-07']);
  });

  test('to nothing is only a warning among guessed notes', () => {
    expect(
      found(guessed().edit(SRS, 'HAZ-01', 'HAZ-01, HAZ-07').append(HAZARDS, '| HAZ-02 | The car falls down |\n')),
    ).toContain('warning unknown-id HAZ-07');
  });

  test('to a gone ID of its own series is no fault', () => {
    expect(found(stated().append(SRS, '**Replaces:** SWR-09\n'))).toEqual([]);
  });

  test('is suspect once what it rests on is reworded, and warns once that is retired', async () => {
    const p = stated();
    await p.run('drift', '--accept');
    expect(p.edit(HAZARDS, 'a rider', 'a pram').problems()).toEqual(['suspect-link software-requirements.md:14']);
    expect(stated().edit(HAZARDS, 'The door', '[Withdrawn] The door').problems()).toContain(
      'deprecated-reference software-requirements.md:14',
    );
  });
});

describe('a test case', () => {
  test.each([stated, guessed])('carries its test to the requirement (%#)', async (make) => {
    expect((await rows(make()))['SWR-02']).toMatchObject({ status: 'covered', validatedBy: [{ via: 'TC-01' }] });
  });

  test.each(['**Verified by:** TC-01', '**Verification:** Unit test (TC-01)', '**Traces to:** TC-01'])(
    'may be named by the requirement, as in %j',
    async (field) => {
      const p = guessed().edit(CASES, '**Verifies:** SWR-02', 'Put a foot in.').append(SRS, field);
      expect((await rows(p))['SWR-02'].status).toBe('covered');
    },
  );

  test('carries its test to the criteria of the requirement', async () => {
    const p = stated().edit(SRS, 'when blocked.', 'when blocked.\n\nA. It SHALL stop.\nB. It SHALL open.');
    expect(found(p)).toEqual([]);
    expect((await rows(p))['SWR-02-B'].status).toBe('covered');
  });

  test('carries no skipped test, and no code', async () => {
    const p = stated().edit(TEST, "test('reopens'", "test.skip('reopens'").edit(CODE, 'SWR-02', 'TC-01');
    expect((await rows(p))['SWR-02']).toMatchObject({ status: 'uncovered', implementedBy: [] });
  });
});

test.each([
  ['## US-01: Doors\n\n**Requirements:** SWR-02', 'US-01', 'covered'],
  ['## WORK-01: Doors\n\n**Traces to:** SWR-02', 'WORK-01', 'covered'],
  ['## ARC-01: Doors\n\n**Satisfies:** SWR-02', 'ARC-01', 'unimplemented'],
])('a tag on %j makes the requirement %s', async (text, id, status) => {
  const p = guessed().write('docs/plan.md', `# Plan\n\n${text}\n`).edit(CODE, 'SWR-02', id);
  expect((await rows(p))['SWR-02'].status).toBe(status);
});
