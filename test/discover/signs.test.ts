// Which spec a bare number means.
import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';

const spec = (...criteria) =>
  `# Requirements\n\n### Requirement 1: Basics\n\n${criteria.map((each, index) => `${index + 1}. THE app SHALL ${each}\n`).join('')}`;

const SPECS = {
  '.kiro/specs/oven-door/requirements.md': spec('lock the hatch while heating', 'light the lamp', 'log each opening'),
  '.kiro/specs/timer/requirements.md': spec('count down minutes', 'ring the bell at zero'),
};

async function meant(files) {
  const { references } = await project({ ...SPECS, ...files }).json('show');
  return references.filter(({ file }) => !file.startsWith('.kiro')).map(({ target }) => target?.scope ?? 'ambiguous');
}

const TAG = '// Requirements: 1.2\n';
const tasks = (name, file) => ({ [`.kiro/specs/${name}/tasks.md`]: `- [ ] Write ${file}\n` });

test.each([
  ['no sign', { 'src/a.ts': TAG }, ['ambiguous']],
  ['a name in its comment', { 'src/a.ts': `// Part of oven-door\n${TAG}` }, ['oven-door']],
  ['a name of one word before a task', { 'src/a.ts': `// timer Task 2.3\n${TAG}` }, ['timer']],
  ["a name in the file's header", { 'src/a.ts': `// Part of oven-door\n\n${TAG}` }, ['oven-door']],
  ['its words', { 'src/a.ts': '// Rings the bell (Req 1.2)\n' }, ['timer']],
  ['the name of the function below', { 'src/a.ts': `${TAG}function lightLamp() {}\n` }, ['oven-door']],
  ['its path', { 'src/timer/a.ts': TAG }, ['timer']],
  ['a package of that name', { 'timer/src/a.ts': TAG }, ['ambiguous']],
  [
    'a folder that both specs work in',
    { 'src/timer/a.ts': TAG, ...tasks('timer', 'src/timer/b.ts'), ...tasks('oven-door', 'src/timer/c.ts') },
    ['ambiguous'],
  ],
  ['the tasks that name its file', { 'src/a.ts': TAG, ...tasks('timer', 'src/a.ts') }, ['timer']],
  ['the tasks that name the file that it tests', { 'src/a.test.ts': TAG, ...tasks('timer', 'src/a.ts') }, ['timer']],
  [
    'another tag that one spec alone defines',
    { 'src/a.ts': `${TAG}\n// Requirements: 1.3\n` },
    ['oven-door', 'oven-door'],
  ],
  ['signs that disagree', { 'src/timer/a.ts': '// Lights the lamp (Req 1.2)\n' }, ['ambiguous']],
  [
    'one sign, in a file that has tags of another spec',
    { 'src/a.ts': `${TAG}\n// Implements: oven-door/1.1\n`, ...tasks('timer', 'src/a.ts') },
    ['ambiguous', 'oven-door'],
  ],
])('with %s', async (_, files, specs) => expect(await meant(files)).toEqual(specs));
