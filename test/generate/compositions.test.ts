import { expect, test } from 'vitest';
import { compileAndRun, GENERATE, withRules } from '../helpers/generated.js';

const TYPES = `Config = currency: string × vat: number
Maybe<T> = Nothing + Just(T)
Result<T> = Failed(cause: string) + Done(outcome: T)
Chain<T> = End + Link(head: T, tail: Chain<T>)
Some<T> = first: T × others: T[]
Pair<T> = left: T × right: T
Lookup<T> = Missing + Hidden + Found(T)
Name = string`;

const withFence = (lines) => withRules(`\`\`\`adt\n${TYPES}\n${lines}\n\`\`\``);

const OWN_TEST = `import { expect, test } from 'vitest';
import * as made from './gen/index.js';

test('by hand', async () => {
  expect([made.maybeToList({ kind: 'Nothing' }), made.maybeToList({ kind: 'Just', value: 5 })]).toEqual([[], [5]]);
  expect(made.orNothing({ kind: 'Done', outcome: 5 })).toEqual({ kind: 'Just', value: 5 });
  expect(made.chainToList(made.someToChain({ first: 1, others: [2, 3] }))).toEqual([1, 2, 3]);
  expect(made.mapPriced(made.askPriced(), ({ vat }) => vat * 2)({ currency: 'EUR', vat: 21 })).toBe(42);
  expect(made.composeBackwards((name) => name.trim(), (name) => name.length)(' ab ')).toBe(2);
  expect(await made.composeLooked((name) => name.length, async (size) => size > 1)('ab')).toBe(true);
});
`;

test('services, conversions and pipelines compile, keep their laws, and do what they say', async () => {
  const p = withFence(`Priced<T> = Reader<Config, T>
Named = Reader<Name>
Maybe -> List
orNothing: Result<T> → Maybe<T>
Chain ⇒ List
Some -> Chain
List -> Chain
trim: string -> Name
measure: Name -> int
look_up: number -> Promise<boolean>
backwards = measure ∘ trim
twice = trim >> trim
looked = measure >> look_up`);
  expect(await p.run(...GENERATE)).toMatchObject({ code: 0, err: '' });
  const titles = compileAndRun(p.write('src/own.test.ts', OWN_TEST)).map(({ fullName }) => fullName);
  expect(titles).toEqual(
    expect.arrayContaining([
      'by hand',
      'mapPriced keeps the associative law',
      'maybeToList keeps the naturality law',
      'composeLooked runs its steps in order',
    ]),
  );
});

test.each([
  ['List -> Maybe', 'more than one way to fit a list'],
  ['Maybe -> Result', 'no natural way to turn Nothing into Result'],
  ['Maybe -> Lookup', 'more than one natural way to turn Nothing'],
  ['Pair -> List', 'more than one way to list'],
  ['Chain -> Maybe', 'no natural way to turn Link'],
  ['a: Name -> Config\nb: Name -> int\nboth = a >> b', 'a gives Config, and b takes Name'],
  ['a: Name -> Config\nboth = a >> b', 'does not declare b'],
  ['a: Name -> Name\nall = a >> a ∘ a', 'mixes'],
  ['Name -> Config', 'a function with no name'],
  ['Priced<T> = Reader<Config, U>', 'write it as'],
  ['Priced = Reader<Unknown>', "Cannot find name 'Unknown'"],
])('%j is refused', async (lines, cause) => {
  const p = withFence(lines);
  expect([await p.run(...GENERATE), p.has('src/gen')]).toMatchObject([
    { code: 1, err: expect.stringContaining(cause) },
    false,
  ]);
});
