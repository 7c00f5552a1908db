import { expect, test } from 'vitest';
import { readSentence } from '../../src/generate/suggest/sentence.js';
import { DOC, GENERATE, withRules } from '../helpers/generated.js';
import { project } from '../helpers/project.js';

const read = (sentence) => {
  const reading = readSentence(sentence);
  return reading?.doubt ?? (reading && [reading.title, ...reading.lines.map((line) => line.join(': '))].join('; '));
};

test.each([
  ['A party SHALL have between 1 and 9 passengers.', 'Party passengers; Minimum: 1 passengers; Maximum: 9 passengers'],
  ['The name MUST NOT exceed 30 characters.', 'Name; Maximum: 30 characters'],
  ['The name must be no longer than 30 characters.', 'Name; Maximum: 30 characters'],
  ['The system SHALL validate that the price is greater than 0.', 'Price; Check: value > 0'],
  ['The system SHALL limit uploads to 5 MB.', 'Uploads; Maximum: 5 MB'],
  ['The status SHALL be one of: `open`, `shut`.', 'Status; Allowed: `open`, `shut`'],
  ['Each berth name MUST be unique per ship.', 'Berth name; Unique: per ship'],
  [
    'The API SHALL limit look-ups to 30 requests per minute per kiosk.',
    'Look-ups; Max requests: 30 per minute per kiosk',
  ],
  [
    'The fare SHALL be calculated as the base rate times miles.',
    'Fare; Formula: `fare = base_rate * miles`; Inputs: base_rate, miles',
  ],
  ['The fee SHALL be 2% of the amount.', 'Fee; Formula: `fee = 2% * amount`; Inputs: amount'],
  ['When the tide is low, the load SHALL be at most 40 tonnes.', 'it has a condition'],
  ['The load SHALL NOT be between 1 and 5.', 'it has a negation'],
  ['The system SHALL reject a load above 40.', 'it has a negation'],
  ['THEN the load SHALL be at most 40 tonnes.', 'it has a condition'],
  ['The system SHALL retain logs for at least 2 years to meet the law.', 'Logs retention; Minimum: 2 years'],
  ['The form SHALL enforce a minimum password length of 8 characters.', 'Password length; Minimum: 8 characters'],
  ['The load SHALL be at most 40 tonnes in winter.', 'it says more than one rule can hold'],
  ['The fare SHALL be calculated as base plus rate times miles.', 'it says more than one rule can hold'],
  [
    'The total SHALL equal the price times the quantity.',
    'Total; Formula: `total = price * quantity`; Inputs: price, quantity',
  ],
  ['The ferry SHALL be blue.', undefined],
  ['The load is at most 40 tonnes.', undefined],
])('%s', (sentence, reading) => expect(read(sentence)).toBe(reading));

test('--write adds each rule once, before the next heading, and generate takes it', async () => {
  const p = withRules('The code SHALL be unique.\n\n- BR-004: Old\n  - Minimum: 1\n\n---\n\n### REQ-002: Other');
  await p.run('suggest', '--write');
  const written = p.read(DOC);
  expect(written).toContain(
    'Minimum: 1\n\n- BR-005: Code\n  - Unique: yes\n  - Source: "The code SHALL be unique."\n\n---',
  );
  expect((await p.run('suggest', '--write')).out).toContain('Wrote 0 rules');
  expect([p.read(DOC), (await p.run(...GENERATE)).code]).toEqual([written, 0]);
});

test('a list item gets its rule within it, and a row is left to a person', async () => {
  const rows = '| ID | Text |\n|---|---|\n| FR-003 | The age MUST be at least 5. |\n';
  const p = project({
    [DOC]: `# Requirements\r\n\r\n- **FR-001**: The code MUST be unique.\r\n- **FR-002**: It MUST run.\r\n\r\n${rows.replaceAll('\n', '\r\n')}`,
  });
  expect((await p.run('suggest', '--write')).out).toMatch(/by hand:\n\nFR-003[^]*Wrote 1 rule/);
  expect(p.read(DOC)).toContain('unique.\r\n  - BR-001: Code\r\n    - Unique: yes\r\n');
  expect((await p.run('suggest', 'FR-001')).out).toBe('0 rules suggested, and 0 sentences left to a person.\n');
});
