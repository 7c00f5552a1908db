import { expect, test } from 'vitest';
import { BRD, keyed, KEYS, layered, REQ, TEST } from '../helpers/samples.js';

async function reworded(p, file, from, to) {
  await p.run('drift', '--accept');
  return p.edit(file, from, to);
}

test('a reworded requirement is suspect, and does not count until it is accepted', async () => {
  const p = await reworded(keyed(), KEYS, 'SHALL heat', 'SHALL glow');
  const { requirements, summary, layers } = await p.json('coverage');
  expect(requirements.map(({ status, suspect }) => [status, suspect])).toEqual([
    ['covered', true],
    ['covered', false],
  ]);
  expect([summary, layers[0]]).toMatchObject([{ covered: 1, suspect: 1, percent: 50 }, { covered: 1 }]);
  expect(await p.run('coverage', '--min', '100')).toMatchObject({
    code: 1,
    err: expect.stringContaining('A suspect one does not count (1)'),
  });
  await p.run('drift', '--accept');
  expect((await p.run('coverage', '--min', '100')).code).toBe(0);
});

test.each([
  [['coverage'], /REQ-001 +suspect/],
  [['coverage', '--format', 'csv'], /REQ-001,Heat,suspect,/],
  [['coverage', '--format', 'markdown'], /\| REQ-001 \| Heat \| suspect \|/],
  [['coverage', '--format', 'html'], /<b>1<\/b><span class="status suspect">/],
  [['show', 'REQ-001'], /requirements.md:3, suspect\n/],
])('%j says so', async (args, pattern) => {
  expect((await (await reworded(keyed(), KEYS, 'SHALL heat', 'SHALL glow')).run(...args)).out).toMatch(pattern);
});

test.each([
  [REQ, '900', '800'],
  [BRD, 'their own', 'any'],
])('a business need is suspect after a change to %s', async (file, from, to) => {
  const { chains } = await (await reworded(layered(), file, from, to)).json('coverage');
  expect(chains).toMatchObject([{ covered: false, status: 'suspect' }]);
});

test('a business need above a failing test is failing', async () => {
  const cases = `<testcase classname="${TEST}" name="heats"/><testcase classname="${TEST}" name="vents"><failure/></testcase>`;
  const p = layered().write('junit.xml', `<testsuite name="${TEST}">${cases}</testsuite>`);
  const { chains, requirements } = await p.json('coverage', '--junit', 'junit.xml');
  expect([chains[0].status, requirements.map(({ met }) => met)]).toEqual(['failing', [['code', 'tests'], ['code']]]);
});

test('--output picks HTML by its name, unless a format is given', async () => {
  const p = keyed();
  await p.run('coverage', '--output', 'a.HTML');
  await p.run('coverage', '--output', 'b.html', '--format', 'text');
  expect([p.read('a.HTML').slice(0, 15), p.read('b.html').slice(0, 11)]).toEqual(['<!doctype html>', 'Requirement']);
});

test.each([
  ['git@github.com:pots/kiln.git', 'https://github.com/pots/kiln/blob/%/docs/requirements.md?plain=1#L'],
  [
    'https://ci:secret@gitlab.example.com/a/b/kiln.git/',
    'https://gitlab.example.com/a/b/kiln/-/blob/%/docs/requirements.md?plain=1#L',
  ],
  ['ssh://git@bitbucket.org:22/pots/kiln', 'https://bitbucket.org/pots/kiln/src/%/docs/requirements.md#lines-'],
  ['https://example.com/kiln.git', undefined],
  ['javascript://github.com/%0aalert(1)', undefined],
  ['../github/kiln', undefined],
])('with the remote %s, the report links to %s', async (remote, address) => {
  const p = keyed().commit().append(TEST, '\n');
  p.git('remote', 'add', 'origin', remote);
  const commit = p.git('rev-parse', 'HEAD').trim();
  const { out } = await p.run('coverage', '--format', 'html');
  const addresses = new Map(JSON.parse(/id="data">(.*)<\/script>/.exec(out)[1]).lineAddresses);
  expect([addresses.get(KEYS), addresses.has(TEST), out.includes('secret')]).toEqual([
    address?.replace('%', commit),
    false,
    false,
  ]);
  expect(out).toMatch(new RegExp(`${commit.slice(0, 10)}.*, with uncommitted changes in 1 file`));
});
