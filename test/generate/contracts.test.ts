import { expect, test } from 'vitest';
import { compileAndRun, GENERATE, rule, withRules } from '../helpers/generated.js';
import { layered } from '../helpers/samples.js';

const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

const ADT = `Fare = Foot + Car(metres: number)
Booking = route: string × fare: Fare × note?: text × stops: List<string>
Tree<T> = Leaf
  + Node(left: Tree<T>, value: T, right: Tree<T>)
Page[T] = items: T[] × first: T? × rest: Tree<T[]> × size: int -- a comment
Pair<A, B> = left: A × right: B
Platform = Booking + Walk
Route = string`;

const DECLARATIONS = `/** Implements: REQ-001 */
interface Desk<T> { book(route: Route, extra?: T): Promise<Booking>; }
declare enum Deck { Upper = 'upper' }
export function price(fare: Fare, deck: Deck): number;
function find(id: string): Booking;
function find(id: number): Booking;`;

const SCHEMA = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'Passenger',
  type: 'object',
  required: ['name', 'age', 'code'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', minLength: 2, maxLength: 9 },
    age: { type: 'integer', minimum: 0, exclusiveMaximum: 120 },
    code: { $ref: '#/$defs/code' },
    paid: { type: 'number', multipleOf: 0.01 },
    mail: { type: 'string', format: 'email' },
    bags: { type: 'array', maxItems: 2, items: { enum: ['small', 'large'] } },
  },
  $defs: { code: { type: 'string', pattern: '^[A-Z]{3}$' } },
};

const STATES = `stateDiagram-v2
  direction LR
  [*] --> Held
  Held --> Paid : pay
  Held --> Lapsed
  note right of Held
    Lapsed --> Paid
  end note
  Paid --> [*]`;

const BEHAVIOUR = `import { expect, test } from 'vitest';
import * as g from './index.js';
import { DeskStub, price } from './req-001.stubs.js';

test('behaviour', () => {
  const booking: g.Booking = { route: 'a', fare: { kind: 'Car', metres: 4 }, stops: [] };
  const platform: g.Platform = { kind: 'Booking', value: booking };
  const passenger: g.Passenger = { name: 'Al', age: 119, code: 'ABC', paid: 19.99 };
  // @ts-expect-error An age is a number.
  const wrong: g.Passenger = { ...passenger, age: '1' };
  expect([passenger, wrong, { ...passenger, age: 120 }, platform].map(g.isPassenger)).toEqual([true, false, false, false]);
  expect(g.mapPage({ items: [1], first: 2, rest: { kind: 'Leaf' }, size: 1 }, String)).toMatchObject({ items: ['1'], first: '2', size: 1 });
  expect([g.BOOKING_TRANSITIONS, g.BOOKING_FINAL_STATES]).toEqual([{ Held: ['Paid', 'Lapsed'], Paid: [], Lapsed: [] }, ['Paid']]);
  expect(() => price(booking.fare, g.Deck.Upper)).toThrow('price is not written yet');
  expect(() => new DeskStub().book('a')).toThrow('Desk.book');
});
`;

test('contracts pass strict tsc and their own tests, and cover nothing', async () => {
  const fences = [fence('adt', ADT), fence('ts', DECLARATIONS), fence('json', JSON.stringify(SCHEMA, null, 2))];
  const p = withRules(`${fences.join('\n')}\n#### Booking states\n\n${fence('mermaid', STATES)}`);
  expect(await p.run(...GENERATE, '--stubs')).toMatchObject({ code: 0, err: '' });
  expect((await p.json('coverage')).requirements).toMatchObject([{ implementedBy: [], validatedBy: [] }]);
  const tests = compileAndRun(p.write('src/gen/behaviour.test.ts', BEHAVIOUR));
  const titles = (name) => tests.filter(({ fullName }) => fullName.startsWith(name)).map(({ title }) => title);
  expect([titles('canChangeBooking').length, titles('mapTree').length]).toEqual([9, 3]);
  expect(tests.filter(({ status }) => status === 'todo').map(({ title }) => title)).toEqual([
    'price',
    'find',
    'Desk.book',
  ]);
  expect(p.read('src/gen/req-001.test.ts')).toMatch(/"age":119.*true[^]*"age":120.*false/);
}, 120_000);

test('stubs are written once, and types alone get no test file', async () => {
  const p = withRules(fence('ts', 'function sail(): void;'));
  await p.run(...GENERATE, '--stubs');
  await p.write('src/gen/req-001.stubs.ts', '// mine\n').run(...GENERATE, '--stubs', '--force');
  expect([p.read('src/gen/req-001.stubs.ts'), p.has('src/gen/req-001.test.ts')]).toEqual(['// mine\n', false]);
}, 60_000);

test.each([
  ['adt', 'A = b: Missing', "Cannot find name 'Missing'"],
  ['adt', 'A = B + B', 'a different name'],
  ['adt', 'A = B(kind: string) + C', 'a different name'],
  ['adt', 'A = b: string where b is short', '"where"'],
  ['adt', 'A<T> = next: A<T> × held: T', 'no finite value'],
  ['ts', 'type A = 1;\nprocess.exit();', 'taken for an example'],
  ['ts', 'enum A { B = process.exit() }', 'taken for an example'],
  ['json', '{"type": "object", "properties": {"a": {"minimun": 1}}}', 'minimun'],
  ['json', '{"type": "object", "properties": {"a": {"$ref": "#"}}}', 'refers to itself'],
  ['mermaid', 'stateDiagram-v2\nstate A {\nB --> C\n}', 'nested states'],
])(
  '%s: %j is refused',
  async (language, text, reason) => {
    const p = withRules(fence(language, text));
    expect(await p.run(...GENERATE)).toMatchObject({ code: 1, err: expect.stringContaining(reason) });
    expect(p.has('src')).toBe(false);
  },
  60_000,
);

test('an illustration beside rules does not fail the run', async () => {
  const p = withRules(`${rule('BR-001: Age', 'Minimum: 1')}\n\n${fence('ts', 'type A = Missing;')}`);
  expect(await p.run(...GENERATE)).toMatchObject({ code: 0, err: expect.stringContaining('would not compile') });
}, 60_000);

test('a CTR document with a byte-order mark and CRLF gives its fences, and goes stale with them', async () => {
  const path = 'docs/08_CTR/CTR-01_api.md';
  const p = layered().write(
    path,
    `\uFEFF# CTR-01: Api\n\n${fence('adt', 'Size = Small + Large')}`.replaceAll('\n', '\r\n'),
  );
  await p.run('generate', 'CTR-01', '--out', 'src/gen');
  expect([p.read('src/gen/ctr-01.ts'), p.of('stale-generated')]).toEqual([
    expect.stringContaining("kind: 'Large'"),
    [],
  ]);
  expect(p.edit(path, 'Large', 'Big').of('stale-generated')).toHaveLength(1);
});
