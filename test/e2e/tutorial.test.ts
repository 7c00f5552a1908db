import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../helpers/project.js';
import { packed } from './installing.js';

/** A fence, with the path of the file that it shows, if it shows one. */
const STEP = /^(?:`([^`\n]+)`\n\n)?```(\w+)\n([^]*?)^```$/gm;

test('the tutorial runs from the packed package, and prints what it shows', () => {
  const [p, tarball] = [project(), packed(REPOSITORY)];
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'test'],
    [`GIT_${role}_EMAIL`, 'test@example.com'],
  ]);
  const env = { ...process.env, ...Object.fromEntries(identity), NO_COLOR: '1' };
  const type = (command) =>
    spawnSync('sh', ['-ec', `exec 2>&1\n${command.replace(/\/path\/to\/\S+\.tgz/, tarball)}`], {
      cwd: p.dir,
      env,
      encoding: 'utf8',
    });

  for (const [, file, language, body] of fs
    .readFileSync(path.join(REPOSITORY, 'docs/tutorial.md'), 'utf8')
    .matchAll(STEP)) {
    if (file) p.write(file, body);
    else if (language === 'sh') expect(type(body), body).toMatchObject({ status: 0 });
    else {
      const commands = body.match(/^\$ .*/gm);
      expect(commands.map((line) => `${line}\n${type(line.slice(2)).stdout}`).join('')).toBe(body);
    }
  }
  expect(p.git('log', '--format=%s')).toBe('Renumber the cap\nCharge for a ride\n');
  expect([p.git('status', '--short'), type('node --test src/price.test.mjs').status]).toEqual(['', 0]);
});
