import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYED, KEYS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';

function run(p, options = {}) {
  let read = 0;
  const { findings } = p.lint({ staged: true, ...options, onProgress: (_, total) => (read = total) });
  return { read, faults: findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`) };
}

test('a check of the index reads only what was staged since the last one, and leaves nothing to ignore', () => {
  const p = keyed().commit();
  expect([run(p).read, run(p).read, p.git('status', '--short', '--ignored')]).toEqual([3, 0, '']);
  p.append(CODE, FAULT).git('add', '-A');
  const cold = run(p, { cache: false });
  expect(cold).toEqual({ read: 3, faults: [expect.stringContaining(`unknown-id ${CODE}`)] });
  expect(run(p)).toEqual({ ...cold, read: 1 });
});

// Validates: REQ.83.27.04
test('an edit that is not staged never stands in for what is, in the facts or in the lines', () => {
  const p = keyed().append(CODE, FAULT).commit();
  const staged = run(p, { cache: false }).faults;
  p.write(CODE, `\n\n\n${KEYED[CODE]}`).remove(KEYS);
  expect([run(p).faults, run(p)]).toEqual([staged, { read: 0, faults: staged }]);
});

test('--tracked and --staged share their facts, and each still sees its own files', () => {
  const p = keyed().commit().append(CODE, FAULT);
  const tracked = () => run(p, { staged: false, tracked: true }).faults.length;
  expect([tracked(), run(p).faults.length, tracked(), run(p).faults.length]).toEqual([1, 0, 1, 0]);
});

test('files that are checked out with other line ends are kept too', () => {
  const faulty = Array.from({ length: 30 }, (_, index) => [`src/part${index}.ts`, `\n${FAULT}`]);
  const p = keyed().add(Object.fromEntries(faulty)).commit();
  const { faults } = run(p, { cache: false });
  for (const [file, text] of faulty) p.write(file, text.replaceAll('\n', '\r\n'));
  expect([faults.length, run(p).faults, run(p)]).toEqual([30, faults, { read: 0, faults }]);
});

test('a change of the config is seen', () => {
  const p = keyed().append(CODE, '// Realises: REQ-009\n').commit();
  run(p);
  p.config({ ignore: ['test/**'] }).git('add', '-A');
  expect(run(p)).toEqual(run(p, { cache: false }));
});

test('a linked work tree, and each project of a repository, keep their own', () => {
  const inFolder = (folder) =>
    Object.entries({ ...KEYED, 'trace-lint.config.json': '{}' }).map(([file, text]) => [`${folder}/${file}`, text]);
  const p = project(Object.fromEntries([...inFolder('a'), ...inFolder('b')])).commit();
  p.git('worktree', 'add', '-q', 'linked');
  const reads = () => ['a', 'b', 'linked/a'].map((folder) => run(p, { cwd: p.path(folder) }).read > 0);
  expect([reads(), reads()]).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
});

test('--no-cache writes nothing', async () => {
  const p = keyed().commit();
  expect([(await p.run('--staged', '--no-cache')).code, fs.existsSync(p.path('.git/trace-lint'))]).toEqual([0, false]);
});
