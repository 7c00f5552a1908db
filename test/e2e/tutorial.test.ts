import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../helpers/project.js';
import { followPage, shellIn } from '../helpers/transcript.js';
import { packed } from './installing.js';

test('the tutorial runs from the packed package, and prints what it shows', async () => {
  const [p, tarball] = [project(), packed(REPOSITORY)];
  const type = shellIn(p, (command) => command.replace(/\/path\/to\/\S+\.tgz/, tarball));
  await followPage('docs/tutorial.md', p, type);
  expect(p.git('log', '--format=%s')).toBe('Renumber the cap\nCharge for a ride\n');
  expect([p.git('status', '--short'), type('node --test src/price.test.mjs').status]).toEqual(['', 0]);
});
