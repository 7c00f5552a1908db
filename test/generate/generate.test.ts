import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseArithmetic } from '../../src/generate/formulas/arithmetic-parser.js';
import { codeOf, valueOf } from '../../src/generate/formulas/arithmetic.js';
import { commentText, literal } from '../../src/generate/literals.js';
import { compileAndRun, DOC, GENERATE, rule, withRules } from '../helpers/generated.js';
import { project } from '../helpers/project.js';

const AMOUNT = rule('BR-001: Amount', 'Minimum: 5', 'Error: "Too small"');

const RULES = String.raw`
- BR-001: Email
  - Format: regex ^[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}$
  - Error: "It's no */ \"address\" ${'${x}'} C:\new"
  - Invalid examples: "a@b", "REQ-777"
- BR-002: Payment amount
  - Minimum: $0.01
  - Maximum: 10,000.00
  - Error: Out of range
- BR-003: User name
  - Minimum: 3 characters
  - Maximum: 200
  - Pattern: alphanumeric and underscore only
  - Error: "Bad name"
- BR-004: Card type
  - Allowed: ["Visa", "A, or B"]
  - Error: "Not supported"
- BR-005: Unique email
  - Check: User.exists(email) must be false
  - Error message: "Taken"
- BR-006: Password
  - Specification:
    - len(password) >= 12
    - has_upper: password contains [A-Z]
    - has_number: password contains [0-9]
  - Error Message: "Weak"
- BR-007: 3D */ @implements REQ-404, Validates: REQ-405
  - Format: regex [A-Z]{2}/\d
  - Error: "No"
- BR-008: Seats
  - Type: integer
  - Check: 0 < seats <= 9
  - Error: "1 to 9"
- BR-009: Größe
  - Allowed: 1, 2 or 4
  - Error: "No size"
- F-001: Compound interest
  - Formula: A = P(1 + r/n)^(nt)
  - Inputs:
    - P: principal amount
    - r: annual interest rate (decimal)
    - n: times per year (integer, at least 1)
    - t: time in years
  - Output: A (final amount, rounded to 2 decimals)
  - Example: P = 1000, r = 5%, n = 12, t = 1 → 1051.16
- F-002: Discount
  - Formula: price = original_price * (1 - discount)
  - Inputs: original_price (float), discount (float, 0.0 to 1.0)
  - Output: price (rounded to 2 decimals)
  - Constraints: original_price must be positive
- F-003: Odd one
  - Formula: y = max(-class^2, round(sqrt(abs(result)), 1)) + 10% of result / 3
  - Inputs: class, result
- F-004: Boxes
  - Formula: boxes = items / 12
  - Inputs: items (int, >= 0)
  - Output: boxes, rounded up to a whole number
`;

const BEHAVIOUR = String.raw`import { expect, test } from 'vitest';
import * as g from './gen/index.js';

test('validators', () => {
  expect(['a@b.co', 'a@b'].map(g.validateEmail)).toEqual([undefined, 'It\'s no */ "address" ${'${x}'} C:\\new']);
  expect([0, 0.01, 10000, 10000.01, NaN].map((n) => !g.validatePaymentAmount(n))).toEqual([false, true, true, false, false]);
  expect(['ab', 'a_b', 'a-b', 'a'.repeat(201)].map((s) => !g.validateUserName(s))).toEqual([false, true, false, false]);
  expect(['A, or B', 'B'].map(g.validateCardType)).toEqual([undefined, 'Not supported']);
  expect([g.validateUniqueEmail('a', () => true), g.validateUniqueEmail('a', () => false)]).toEqual(['Taken', undefined]);
  expect(['Abcdefghijk1', 'abcdefghijk1', 'A1😀😀😀😀😀'].map(g.validatePassword)).toEqual([undefined, 'Weak', 'Weak']);
  expect([0, 1, 1.5, 9].map((n) => !g.validateSeats(n))).toEqual([false, true, false, true]);
  expect([4, 3].map(g.validateGröße)).toEqual([undefined, 'No size']);
  expect(g.PAYMENT_AMOUNT_MAX).toBe(10000);
});
test('formulas', () => {
  expect(g.calculateCompoundInterest(1000, 0.05, 1, 5)).toBe(1276.28);
  expect(g.calculateDiscount(2.01, 0.5)).toBe(1.01);
  expect(() => g.calculateDiscount(0, 0.5)).toThrow('originalPrice must be a number, above 0');
  expect(() => g.calculateDiscount(1, 1.5)).toThrow(RangeError);
  expect(g.calculateOddOne(3, 30)).toBeCloseTo(6.5);
  expect([0, 12, 13].map(g.calculateBoxes)).toEqual([0, 1, 2]);
});
`;

test('the output is traced, passes strict tsc and its own tests, and behaves as the rules say', async () => {
  const p = withRules(RULES).write('src/behaviour.test.ts', BEHAVIOUR);
  expect(await p.run(...GENERATE)).toMatchObject({ code: 0, err: '' });
  // The title of BR-007 holds two tags. They are tags in the document, and text in the code.
  expect(p.problems()).toEqual(['unknown-id requirements.md:29', 'unknown-id requirements.md:29']);

  const tests = compileAndRun(p);
  expect(tests.filter(({ fullName }) => fullName.startsWith('validateUserName')).map(({ title }) => title)).toEqual([
    'accepts a valid value',
    'refuses a value of the wrong format',
    'accepts a value at the minimum length',
    'refuses a value past the minimum length',
    'accepts a value at the maximum length',
    'refuses a value past the maximum length',
    'refuses the empty string',
    'refuses a missing value',
  ]);
}, 120_000);

test('rules in a yaml fence, below a layered element, are generated and traced', async () => {
  const fence =
    '```yaml\nBR-001: Age\n  Minimum: 18\n  Error: "Too young"\n\nF-001: Double\n  Formula: y = 2x\n  Inputs: x\n```';
  const p = project({ 'docs/REQ/REQ-01_age.md': `# REQ-01: Age\n\n### REQ.01.27.01: Check\n\n${fence}\n` });
  expect((await p.run('generate', 'REQ.01.27.01', '--out', 'src')).code).toBe(0);
  expect(p.read('src/req-01-27-01.ts')).toContain('const result = 2 * x;');
  expect(p.problems()).toEqual([]);
});

test.each([
  ['Unique: per account', "typeof value === 'string' && !isTaken(value);"],
  ['Length: exactly 5', 'PIN_MIN_LENGTH = 5;\nexport const PIN_MAX_LENGTH = 5;'],
  ['Range: between 0% and 25%', 'PIN_MIN = 0;\nexport const PIN_MAX = 25;'],
])('%s', async (line, constants) => {
  const p = withRules(rule('BR-001: PIN', line, 'Error: "No"'));
  await p.run(...GENERATE);
  expect(p.read('src/gen/req-001.ts')).toContain(constants);
});

describe('a rule that cannot become code is named, and gets no stub', () => {
  const formula = (text, ...lines) => ['F-001: Vague', `Formula: y = ${text}`, 'Inputs: a, b', ...lines];
  const check = (...lines) => ['BR-002: Vague', ...lines, 'Error: "No"'];
  test.each([
    [check(), 'lacks a "Format:"'],
    [check('Format: a valid address'), '"format: a valid address"'],
    [check('Minimum: 3', 'Lockout: 15 minutes'), '"lockout: 15 minutes"'],
    [check('Minimum: 3', 'Must be odd'), '"Must be odd"'],
    [check('Minimum: 4 digits'), '"minimum: 4 digits"'],
    [check('Minimum: 1 KB', 'Maximum: 5 MB'), 'needs one unit'],
    [check('Minimum: 9', 'Maximum: 5'), 'no value meets'],
    [check('Minimum: 3', 'Format: regex ^a+$'), 'both as text and as a number'],
    [check('Allowed: any known country'), '"allowed: any known country"'],
    [check('Format: regex ^(a$'), 'no regular expression'],
    [check('Format: regex ^[[:alpha:]]+$'), 'JavaScript does not know'],
    [check('Minimum: 3', 'Example: 2'), 'refuses its own valid example'],
    [formula('process.exit(a)'), '"process"'],
    [formula('constructor(a)'), '"constructor"'],
    [formula('a; b'), '";"'],
    [formula('a % b'), '"b"'],
    [formula('a + 10%'), 'without saying of what'],
    [formula('1/2a'), 'two ways'],
    [formula('min(a, 1,000)'), 'comma inside a number'],
    [formula('(a'), 'ends too soon'],
    [formula('a', 'Output: y, rounded half to even'), 'rounding that is not known'],
    [formula('a', 'Constraints: a must be sensible'), 'constraint'],
    [formula('a + b', 'Example: 1, 2 → 4'), 'gives 3 for its own example'],
    [['F-001: Vague', 'Formula: y = t + 60', 'Inputs: t (datetime)'], 'to a time'],
    [['F-001: Vague', 'Formula: y = t + 60'], 'lacks an "Inputs:"'],
  ])('%j', async (lines, reason) => {
    const p = withRules(`${AMOUNT}\n${rule(...lines)}`);
    const { code, err } = await p.run(...GENERATE);
    expect(code).toBe(1);
    expect(err).toContain(`${DOC}:6: ${lines[0].split(':')[0]} was not generated`);
    expect(err).toContain(reason);
    expect(p.read('src/gen/req-001.ts')).toContain('validateAmount');
    expect(p.read('src/gen/req-001.ts')).not.toContain('Vague');
  });

  test('a constraint, or a rule that opts out, is no fault', async () => {
    const p = withRules([AMOUNT, rule('C-001: Timeout'), rule('BR-002: Lockout', 'Autogenerate: No')].join('\n'));
    expect(await p.run(...GENERATE)).toMatchObject({ code: 0, err: expect.stringMatching(/C-001.*\n.*BR-002/) });
  });
});

describe('files', () => {
  test('a dry run writes nothing, and a second run gives the same bytes', async () => {
    const p = withRules(RULES);
    expect((await p.run(...GENERATE, '--dry-run')).out).toContain('+export function validateEmail');
    expect(p.has('src')).toBe(false);
    await p.run(...GENERATE);
    const first = p.contents();
    expect((await p.run(...GENERATE)).out).toContain('Unchanged: src/gen/index.ts');
    expect(p.contents()).toEqual(first);
  });

  test.each([
    ['was edited', (p) => p.append('src/gen/req-001.ts', '// mine\n')],
    ['was not written by this command', (p) => p.write('src/gen/index.ts', 'export {};\n')],
  ])('one that %s is overwritten only with --force', async (cause, change) => {
    const p = withRules(AMOUNT);
    await p.run(...GENERATE);
    const before = change(p).edit(DOC, ': 5', ': 6').contents();
    expect(await p.run(...GENERATE)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
    expect(p.contents()).toEqual(before);
    expect((await p.run(...GENERATE, '--force')).code).toBe(0);
    expect(p.read('src/gen/req-001.ts')).toContain('AMOUNT_MIN = 6');
  });

  test('a checkout with CRLF is no edit', async () => {
    const p = withRules(AMOUNT);
    await p.run(...GENERATE);
    p.write('src/gen/index.ts', p.read('src/gen/index.ts').replaceAll('\n', '\r\n'));
    expect((await p.run(...GENERATE)).code).toBe(0);
  });

  test('requirements share a folder and its index, unless their names clash', async () => {
    const p = withRules(`${AMOUNT}\n\n### REQ-002: Other\n\n${AMOUNT}`);
    await p.run(...GENERATE);
    const second = ['generate', 'REQ-002', '--out', 'src/gen'];
    expect((await p.run(...second)).err).toContain('req-001.ts already exports AMOUNT_MIN');
    await p.edit(DOC, 'Other\n\n- BR-001: Amount', 'Other\n\n- BR-001: Fee').run(...second);
    expect(p.read('src/gen/index.ts')).toContain("export * from './req-001.js';\nexport * from './req-002.js';\n");
    expect(p.problems()).toEqual([]);
  });
});

describe('properties', () => {
  const run = (property) => fc.assert(property, { seed: 1, numRuns: 300 });

  test('any text stays text in a string and in a comment', () => {
    const unit = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom(...'*/\\\'"`\n\u2028', 'a'.repeat(20)),
    );
    run(
      fc.property(fc.string({ unit }), (text) => {
        expect(new Function(`/* ${commentText(text)} */ return ${literal(text)};`)()).toBe(text);
      }),
    );
  });

  test("a formula's code has the value of its tree", () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom('a', 'b', '2', '0.5'),
        fc.tuple(tie('formula'), fc.constantFrom(...'+-*/^'), tie('formula')).map((parts) => parts.join(' ')),
        tie('formula').map((inner) => `-${inner}`),
        tie('formula').map((inner) => `(${inner})`),
      ),
    }));
    run(
      fc.property(formula, (text) => {
        const tree = parseArithmetic(text, ['a', 'b']);
        expect(new Function('a', 'b', `return ${codeOf(tree, ['a', 'b'])};`)(3, 7)).toBe(valueOf(tree, [3, 7]));
      }),
    );
  });

  test.each([
    ['-a^2', -9],
    ['2^a^2', 512],
    ['2a²', 18],
    ['a - b - 1', -5],
    ['b / 2 / 7', 0.5],
    ['200 * a%', 6],
    ['2^-1', 0.5],
  ])('%s is %d', (text, value) => expect(valueOf(parseArithmetic(text, ['a', 'b']), [3, 7])).toBe(value));
});
