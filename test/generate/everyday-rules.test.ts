import { expect, test } from 'vitest';
import { compileAndRun, GENERATE, rule, withRules } from '../helpers/generated.js';

const list = (length) => Array.from({ length }, () => 'a');

/** A rule's lines, the values that it takes, and those that it refuses. */
const RULES = [
  [
    ['Format: email', 'Required: no'],
    ['a.b+c@d.example.org', '', null],
    ['a@b', 'a..b@c.org', 'a b@c.org', ' '],
  ],
  [
    ['Type: integer', 'Range: 1 to 9', 'Optional: yes', 'Error: "No"'],
    [1, null],
    [0, 1.5],
  ],
  [['Allowed: red, green', 'Required: false', 'Unique: no'], ['red', ''], ['blue']],
  [
    ['Format: a valid URL'],
    ['http://localhost:80/a#b', 'https://[::1]/'],
    ['example.com', 'javascript:run()', 'http://a b', ''],
  ],
  [['Format: UUID v4'], ['9B2E4F1C-7A3D-4C58-B6E0-1F2A3B4C5D6E'], ['9b2e4f1c-7a3d-1c58-b6e0-1f2a3b4c5d6e']],
  [['Format: date (YYYY-MM-DD)'], ['2000-02-29', '2031-12-31'], ['1900-02-29', '2031-06-31', '2031-1-01']],
  [
    ['Minimum: 1 item', 'Maximum: 3 items', 'Valid example: ["a", "b"]'],
    [list(1), list(3)],
    [[], list(4), null, 2],
  ],
  [['Max items: 2', 'Required: no'], [[], list(2), null], [list(3)]],
  [
    ['Type: list', 'Check: len(tags) <= 2'],
    [[], list(2)],
    [list(3), 'ab'],
  ],
  [['Type: integer', 'Maximum: 5 items'], [5], [6]],
  [['Check: must be a valid email and at most 20 characters'], ['a@example.org'], ['a', 'a.long.name@example.org']],
  [['Check: code contains a digit and an uppercase letter and len(code) >= 4'], ['abC1'], ['abc1', 'abCD', 'C1']],
  [['Format: letters and spaces, 2 to 5 characters'], ['a b'], ['a', 'a1', 'abcdef']],
  [['Check: starts with "A." and no spaces'], ['A.1'], ['AB1', 'A. 1']],
  [['Format: 2 to 3 uppercase letters or digits'], ['A1', 'AB1'], ['A', 'a1', 'ABC1']],
  [
    ['Format: 5 digits, optionally followed by a dash and 4 more digits'],
    ['12345', '12345-6789'],
    ['12345-', '123456'],
  ],
  [['Format: "K." followed by 2 letters, then 1 digit'], ['K.aB1'], ['KxaB1', 'K.a1']],
  [['Pattern: BK-###'], ['BK-123'], ['BK-12', 'AB-123']],
  [['Format: DD.MM.YYYY'], ['29.02.2032'], ['29.02.2031', '01-01-2031']],
  [['Format: HH:MM'], ['00:00'], ['24:00']],
  [['Allowed: letters, spaces and hyphens', 'Length: max 4'], ['a b-'], ['a1', 'abcde']],
  [['Allowed: A+ / A- / AB+'], ['A-'], ['A', 'AB-']],
  [['Allowed: 12, 24 or 36 months'], [24], [18]],
  [
    ['Minimum: more than 0', 'Check: in steps of 0.1'],
    [0.3, 7],
    [0, 0.35],
  ],
  [
    ['Type: decimal, 2 places', 'Maximum: $5'],
    [4.35, 0.07],
    [4.351, 6],
  ],
  [
    ['Range: 3 to 9', 'Multiple of: 4'],
    [4, 8],
    [3, 6],
  ],
  [['Check: at least one number and one special character'], ['1!'], ['1 a', '!']],
  [['Required: yes', 'Trim: yes', 'Maximum: 2 characters'], [' ab '], ['  ', 'abc', null]],
  [['Format: 2 uppercase letters', 'Transform: uppercase', 'Required: no'], ['ab', ''], ['a1']],
  [['Allowed: letters, hyphens and apostrophes', 'Required: optional'], ['Ö’é-a', null], ['a1']],
  [
    ['Range: 1 to 8 inclusive', 'Check: 2 or more'],
    [2, 8],
    [1, 9],
  ],
  [['Check: has an uppercase letter and must not contain "a.b"'], ['Éaxb'], ['é', 'A a.b']],
  [['Pattern: [A-Z0-9]{2,3}'], ['A1'], ['A', 'A1b']],
  [['Check: a whole number and at least 3'], [3], [2, 3.5]],
  [
    ['Check: age >= 18 and country == "NL" and agreed is true'],
    [{ age: 18, country: 'NL', agreed: true }],
    [
      { age: 17, country: 'NL', agreed: true },
      { age: 18, country: 'BE', agreed: true },
      { age: 18, country: 'NL' },
    ],
  ],
  [
    ['Check: check_in < check_out and 1 <= guests <= 4', 'Error: "No"'],
    [{ checkIn: 1, checkOut: 2, guests: 4 }],
    [
      { checkIn: 2, checkOut: 2, guests: 4 },
      { checkIn: null, checkOut: 2, guests: 4 },
      { checkIn: 1, checkOut: 2, guests: 5 },
    ],
  ],
];

test('optional values, named formats, counts and joined conditions take and refuse the right values', async () => {
  const p = withRules(RULES.map(([lines], index) => rule(`BR-${index + 1}: Value ${index}`, ...lines)).join('\n'));
  expect(await p.run(...GENERATE)).toMatchObject({ code: 0, err: '' });
  const cases = RULES.map(([, good, bad], index) => {
    const passing = `${JSON.stringify([...good, ...bad])}.filter((each) => !made.validateValue${index}(each))`;
    return `test('own ${index}', () => expect(${passing}).toEqual(${JSON.stringify(good)}));`;
  });
  p.write(
    'src/own.test.ts',
    `import { expect, test } from 'vitest';\nimport * as made from './gen/index.js';\n${cases.join('\n')}`,
  );
  expect(compileAndRun(p).filter(({ title }) => title.startsWith('own'))).toHaveLength(RULES.length);
});

test.each([
  [['Required: yes', 'Optional: yes', 'Minimum: 1'], 'both required and optional'],
  [['Required: only for firms', 'Format: email'], 'required: only for firms'],
  [['Maximum: 3 items', 'Format: email'], 'a list and also its items'],
  [['Maximum: 3 items', 'Unique: yes'], 'a list and also its items'],
  [['Type: list', 'Maximum: 5 MB'], 'a limit is one number'],
  [['Type: string', 'Max items: 3'], 'no list'],
  [['Format: XX-####'], 'no regex'],
  [['Format: INV-YYYY-####'], 'no regex'],
  [['Minimum: under 5'], 'a limit is one number'],
  [['Range: 3 to 9', 'Step: 2'], 'from its minimum'],
  [['Allowed: Post, Courier or Click and Collect'], 'no plain list'],
  [['Format: email or URL'], 'no regex'],
  [['Check: name contains a digit and len(code) > 3'], 'conditions on name and on code'],
  [['Check: a > 5 and b < a and b > 9 and a < 7'], 'no values were found'],
  [['Check: a > 5 and a == "x" and b > 1'], 'two kinds of value'],
  [['Check: a > 5 and b > 1', 'Required: no'], 'no part of a rule on several values'],
  [['Check: a valid email and not from example.org'], 'no regex'],
])('%j is refused', async (lines, cause) => {
  expect(await withRules(rule('BR-001: Value', ...lines)).run(...GENERATE)).toMatchObject({
    code: 1,
    err: expect.stringContaining(cause),
  });
});

test('an input of a formula may have several words', async () => {
  const lines = [
    'Formula: total = unit price × count',
    'Inputs: unit price (at least 0), count',
    'Example: unit price = 2, count = 3 → 6',
  ];
  const p = withRules(rule('F-001: Total', ...lines));
  await p.run(...GENERATE);
  expect(p.read('src/gen/req-001.ts')).toContain('= unitPrice * count');
});

test('a half that a subtraction leaves is rounded up', async () => {
  const lines = [
    'Formula: charge = (miles - 300) * 0.35',
    'Inputs: miles',
    'Rounding: 2 decimals',
    'Example: miles = 300.7 → 0.25',
  ];
  expect(await withRules(rule('F-001: Charge', ...lines)).run(...GENERATE)).toMatchObject({ code: 0, err: '' });
});
