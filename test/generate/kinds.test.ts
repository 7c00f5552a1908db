import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { whyRefused } from '../../src/generate/pieces.js';
import { allowedIn } from '../../src/generate/validators/allowed.js';
import { compileAndRun, DOC, GENERATE, rule, withRules } from '../helpers/generated.js';
import { fixture } from '../helpers/project.js';

const RULES = [
  rule('BR-001: Vessel name length', 'Minimum: 3 characters', 'Maximum: 30 characters'),
  rule('BR-002: Gate', 'Max attempts: 3', 'Lockout duration: 15 minutes', 'Error: "Wait {remaining} minutes"'),
  rule('BR-003: Rate limiting', 'Max requests: 2 per hour per user', 'Error: "Back in {remaining} minutes"'),
  rule('BR-004: Plate normalization', 'Transform: Convert to uppercase', 'Trim: Yes', 'Example: " a1" → "A1"'),
  rule('BR-005: Notice format', 'Template: "{ship_name} sails at {time}."', 'Example: "Skua sails at noon."'),
  rule('BR-006: Deck check', 'Allowed: 1,000, 5,000 or 10,000', 'Autogenerate: check_deck(deck) -> Optional[str]'),
  rule('BR-007: Berth', 'Required: yes', 'Unique: per ship'),
  rule('F-001: Release', 'Formula: at = held + (n * 2) days - 30 minutes', 'Inputs: held (datetime), n (int)'),
  rule('F-002: Digest', 'Formula: key = SHA256(route + ":" + seat)', 'Inputs: route (string), seat (int)'),
].join('\n');

const BEHAVIOUR = `import { expect, test } from 'vitest';
import * as g from './gen/index.js';
const at = (minutes) => new Date(minutes * 60_000);

test('behaviour', () => {
  expect(['ab', 'Skua', 'a'.repeat(31), undefined].map(g.validateVesselNameLength)).toEqual([
    'Vessel name must be at least 3 characters', undefined, 'Vessel name must be at most 30 characters', 'Vessel name is required',
  ]);
  const gate = new g.GateTracker();
  for (const minute of [0, 1, 2, 10]) gate.recordFailure('a', at(minute));
  gate.recordSuccess('a', at(3));
  expect([4.5, 17].map((minute) => gate.check('a', at(minute)))).toEqual(['Wait 13 minutes', undefined]);
  gate.recordFailure('a', at(18));
  expect(gate.stateOf('a', at(18))).toBe('active');
  const rate = new g.RateLimiter();
  expect([0, 20, 45, 60, 61].map((minute) => rate.request('a', at(minute)))).toEqual([
    undefined, undefined, 'Back in 15 minutes', undefined, 'Back in 19 minutes',
  ]);
  expect(g.normalizePlate(' a b1 ')).toBe('A B1');
  expect(g.formatNotice({ shipName: '$& {time}', time: 9 })).toBe('$& {time} sails at 9.');
  expect([5000, 5].map((deck) => !g.checkDeck(deck))).toEqual([true, false]);
  expect(['', null, 'b'].map((berth) => !g.validateBerth(berth, () => false))).toEqual([false, false, true]);
  expect(g.calculateRelease(new Date('2031-12-31T00:00Z'), 1)).toEqual(new Date('2032-01-01T23:30Z'));
  expect(g.calculateDigest('north', 7)).toBe('bb36279232a897b6ac03a9194f403b6ff79905a3071403e66ea828a544481742');
});
`;

test('each kind of rule passes strict tsc and its own tests, and does what it says', async () => {
  const p = withRules(RULES).write('src/behaviour.test.ts', BEHAVIOUR);
  expect(await p.run(...GENERATE)).toMatchObject({ code: 0, err: '' });
  expect(p.problems()).toEqual([]);
  compileAndRun(p);
}, 120_000);

const fieldsOf = (lines) =>
  lines.map((line) => {
    const [, name, value] = /^(.*?): (.*)$/.exec(line);
    return { name: name.toLowerCase(), value, lines: [] };
  });
const refusal = (lines) => whyRefused(lines[0].startsWith('Formula') ? 'F' : 'BR', fieldsOf(lines));

test.each([
  ['1,000, 5,000 or 10,000', [1000, 5000, 10000]],
  ['`"a"` or `b`', ['a', 'b']],
  ['1,2,4', [1, 2, 4]],
  ['red, green and blue.', ['red', 'green', 'blue']],
  ['"a, b", "c", or "d"', ['a, b', 'c', 'd']],
  ['"a" or "b"', ['a', 'b']],
  ['draft | in progress | on hold', ['draft', 'in progress', 'on hold']],
  ['en-US, image/png, .jpg, C++', ['en-US', 'image/png', '.jpg', 'C++']],
  ...['basic (default), pro', 'any except US, CA', '1-5', '1-5, 9', 'letters, digits and hyphens', '100,200', 'yes/no']
    .concat(['Mon-Fri, Sun', '5 kg, 10 kg', 'true, false', '18+, 21+', '"a" except "b"', 'any', '*', 'a, b; any case'])
    .map((text) => [text, undefined]),
])('Allowed: %s', (value, allowed) => expect(allowedIn({ name: 'allowed', value, lines: [] })).toEqual(allowed));

test.each([
  [['Minimum: 1 uppercase']],
  [['Maximum: 10K']],
  [['Maximum: 1.000 EUR']],
  [['Minimum: 50 cents', 'Maximum: $100']],
  [['Minimum: 8', 'Error: "Use 8 characters"']],
  [['Allowed: 1.1, 1.10']],
  [['Template: ORD-{seq} (zero-padded)']],
  [['Formula: y = a - b%', 'Inputs: a, b']],
  [['Formula: y = a / b', 'Inputs: a, b', 'Output: y (percentage)']],
  [['Formula: y = a * b', 'Inputs: a, b (percent)']],
  [['Formula: y = a / 3', 'Inputs: a', 'Output: y (in cents, rounded to the nearest cent)']],
  [['Maximum: 100 daily']],
  [['Check: age >= 18 or income > 500']],
  [['Check: never above 5']],
  [['Check: words: at most 5']],
  [['Check: age > 5 and User.exists(x) must be false']],
  [['Check: never contains [ ]']],
  [['Check: contains [A-Z] and [0-9]']],
  [['Format: digits 4-6']],
  [['Format: not unique']],
  [['Format: regex [a-z]+ only']],
  [['Format: lowercase']],
  [['Allowed: a, b', 'Allowed: c, d']],
  [['Minimum: 1', 'Error: "Low" (HTTP 400)']],
  [['Max attempts: 3']],
  [['Max requests: 5 per month']],
  [['Max requests: 5 per minute per month']],
  [['Transform: title case']],
  [['Template: "{a.b}"']],
  [['Formula: y = a / 2', 'Inputs: a', 'Output: y (integer)']],
  [['Formula: y = a', 'Inputs: a', 'Output: y (capped at 10)']],
  [['Formula: y = a', 'Inputs: a (default 5)']],
  [['Formula: if member y = a', 'Inputs: a']],
  [['Formula: y = t + 1 months', 'Inputs: t (date)']],
  [['Formula: y = t + 3 business days', 'Inputs: t (date)']],
  [['Formula: y = t + 1 + 2 hours', 'Inputs: t (date)']],
  [['Formula: y = SHA256(a + b)', 'Inputs: a (int), b (int)']],
  [['Formula: y = SHA256(a)', 'Inputs: a', 'Output: y (base64)']],
])('%j is refused', (lines) => expect(refusal(lines)).toBeTypeOf('string'));

test('a clause that is added to any line of a good rule gets it refused', () => {
  const good = [
    ['Minimum: 3', 'Maximum: 9 kg', 'Type: integer', 'Error: "No"'],
    ['Range: 1 to 9', 'Required: yes'],
    ['Length: 5', 'Format: regex [a-z]+', 'Unique: per account'],
    ['Pattern: /^a+$/', 'Unique: yes', 'Format: letters and digits'],
    ['Allowed: red, green'],
    ['Length: 6 digits'],
    ['Minimum: $5', 'Maximum: 9 USD'],
    ['Transform: remove spaces and hyphens, uppercase'],
    ['Formula: y = a * (1 - b%)', 'Inputs: a, b (percent)'],
    ['Allowed: ["a", "b"]'],
    ['Allowed: 1, 2 or 4'],
    ['Check: len(name) >= 2', 'Check: name contains [A-Z]', 'Check: User.exists(name) must be false'],
    ['Max attempts: 3', 'Lockout duration: 2 minutes', 'Reset on success: Yes'],
    ['Max requests: 3 per minute'],
    ['Max requests: 3 per minute per kiosk'],
    ['Transform: lowercase', 'Trim: yes'],
    ['Template: "Hello {name}"'],
    ['Formula: y = 2 * a', 'Inputs: a (float)', 'Constraints: a > 0', 'Output: y (float)', 'Rounding: 2 decimals'],
    ['Formula: y = t + 2 hours', 'Inputs: t (datetime)', 'Output: y (datetime)'],
    ['Formula: y = SHA256(a)', 'Inputs: a (string)', 'Output: y (hex string)'],
  ];
  expect(good.map(refusal)).toEqual(good.map(() => undefined));
  const clause = fc.constantFrom(
    'except on Sundays',
    'unless approved',
    'if the user is new',
    'but not 7',
    'only for guests',
    'or 12 for staff',
  );
  const joined = fc.constantFrom(' #', ', #', '; #', ' (#)', ' - #', '. #');
  fc.assert(
    fc.property(fc.constantFrom(...good), fc.nat(), joined, clause, (lines, at, joint, words) => {
      const changed = lines.map((line, index) =>
        index === at % lines.length ? line + joint.replace('#', words) : line,
      );
      expect(refusal(changed), changed.join(' / ')).toBeTypeOf('string');
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a wrapped line is part of its field', async () => {
  const p = withRules('- BR-001: Age\n  - Minimum: 18\n  unless a parent agrees');
  expect((await p.run(...GENERATE)).err).toContain('"minimum: 18 unless a parent agrees"');
});

describe('a module that is there already', () => {
  const exported = (p) => p.read('src/gen/req-001.ts').match(/(?<=^export \w+ )\w+/gm);
  const stale = (p) => p.of('stale-generated').length;

  test('of version 1 keeps its names, and is never stale', async () => {
    const p = fixture('stored/stamp-1');
    const names = exported(p);
    expect(stale(p.edit(DOC, 'Minimum: 1', 'Minimum: 2'))).toBe(0);
    expect((await p.edit(DOC, 'Fare calculation', 'Price').run(...GENERATE)).code).toBe(0);
    expect([exported(p), names.at(-1)]).toEqual([names, 'calculateFareCalculation']);
  });

  test('gives no name to another rule that took the number', async () => {
    const p = fixture('stored/stamp-2');
    await p.edit(DOC, '- BR-001:', '- BR-001: Deck\n  - Maximum: 9\n- BR-002:').run(...GENERATE);
    expect(exported(p).filter((name) => name.startsWith('validate'))).toEqual(['validateDeck', 'validateCabin']);
  });

  test('of version 2 is stale when a rule changes, and not when prose does', async () => {
    const p = fixture('stored/stamp-2');
    expect(stale(p.edit(DOC, 'Cabins\n', 'Cabins\n\nThey are small.\n').append(DOC, '  - Note: rough\n'))).toBe(0);
    expect(stale(p.edit(DOC, 'miles * 2', 'miles * 3'))).toBe(1);
    await p.run(...GENERATE);
    expect(stale(p)).toBe(0);
    expect(stale(p.edit(DOC, 'REQ-001', 'REQ-002'))).toBe(0);
    expect(stale(p.edit(DOC, 'miles * 3', 'miles * 4'))).toBe(1);
  });
});
