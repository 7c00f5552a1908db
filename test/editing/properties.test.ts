import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, LAYERED, REQ, TASKS } from '../helpers/samples.js';

const RUNS = { seed: 20_260_301, numRuns: 40 };

const replacing = (file, from, to) => (files) =>
  Object.keys(files)
    .filter((each) => each.endsWith(file.split('/').at(-1)))
    .forEach((each) => (files[each] = files[each].replace(from, to)));
const moving = (from, to) => (files) => delete Object.assign(files, { [to]: files[from] })[from];

const FAULTS = [
  replacing(TASKS, '@brd: BRD.01.01.01\n', ''),
  replacing(TASKS, '## Traceability\n', ''),
  replacing(TASKS, '### TASKS.01.18.01', '### TASK-7: Old\n\n### TASKS.01.03.01'),
  replacing(TASKS, 'REQ.01.27.02', 'REQ-01:002'),
  replacing(REQ, '../../01_BRD', '/home/dev/kiln/docs/01_BRD'),
  replacing(REQ, '@brd: BRD.01.01.01', '@brd: BRD.01.01'),
  replacing(CODE, 'REQ.01.27.01', 'REQ.01.27.11'),
  moving(REQ, 'docs/07_REQ/REQ-01_firing.md'),
  moving(TASKS, 'docs/11_TASKS/TASKS-09_firing/TASKS-01_firing.md'),
];

const SAVES = [
  (text) => text,
  (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  (text) => text.replaceAll('\n', '\r'),
  (text) => text.replaceAll('\n\n', '\r\n\n'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text.replaceAll('kiln SHALL', 'four à émail SHALL'), 'latin1'),
];

const saves = fc.infiniteStream(fc.constantFrom(...SAVES));
const saved = (files, ways) =>
  project(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, ways.next().value(text)])));

test('fixing twice equals fixing once, and leaves nothing fixable', async () => {
  const property = fc.asyncProperty(fc.shuffledSubarray(FAULTS), saves, fc.boolean(), async (faults, ways, unsafe) => {
    const files = { ...LAYERED };
    for (const plant of faults) plant(files);
    const p = saved(files, ways);
    const args = ['--fix', ...(unsafe ? ['--unsafe-fixes'] : [])];
    expect((await p.json(...args)).findings.filter(({ fixable }) => fixable)).toEqual([]);
    const once = p.contents();
    await p.run(...args);
    expect(p.contents()).toEqual(once);
  });
  await fc.assert(property, RUNS);
});

// Validates: REQ.85.27.02
test('renaming there and back restores every byte', async () => {
  const number = fc.integer({ min: 10, max: 999 });
  const renames = fc.oneof(
    number.map((n) => ['REQ.01.27.01', `REQ.01.01.${n}`]),
    fc.tuple(fc.constantFrom('BRD', 'REQ', 'TASKS'), number).map(([layer, n]) => [`${layer}-01`, `${layer}-${n}`]),
  );
  const property = fc.asyncProperty(renames, saves, async ([from, to], ways) => {
    const p = saved(LAYERED, ways);
    await p.run('drift', '--accept');
    const before = p.contents();
    expect([(await p.run('rename', from, to)).code, p.problems()]).toEqual([0, []]);
    expect(p.contents()).not.toEqual(before);
    await p.run('rename', to, from);
    expect(p.contents()).toEqual(before);
  });
  await fc.assert(property, RUNS);
});
