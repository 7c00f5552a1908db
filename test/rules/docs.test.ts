import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../rules/index.js';
import { exampleFiles } from '../helpers/examples.js';
import { project, REPOSITORY } from '../helpers/project.js';

test('each rule has one file and one doc of its name', () => {
  const names = RULES.map(({ name }) => name).sort();
  expect(
    fs
      .readdirSync(`${REPOSITORY}/docs/rules`)
      .map((file) => file.replace('.md', ''))
      .sort(),
  ).toEqual(names);
  const files = fs
    .readdirSync(`${REPOSITORY}/rules`, { recursive: true })
    .map((file) => file.replace(/.*[\\/]|\.ts$/g, ''));
  expect(files).toEqual(expect.arrayContaining(names));
});

describe.each(RULES)('the doc of $name', ({ name }) => {
  const [, bad, good] = fs.readFileSync(`${REPOSITORY}/docs/rules/${name}.md`, 'utf8').split(/^## (?:Bad|Good)$/m);
  const options = { preset: 'all' };

  test('shows a bad example that is reported, and a good one that is not', () => {
    const example = project(exampleFiles(bad));
    expect(example.of(name, options)).not.toEqual([]);
    // The good example is the bad one with the files that it shows replaced.
    for (const [, file] of good.matchAll(/^Without `(.+)`:$/gm)) example.remove(file);
    expect(example.add(exampleFiles(good)).of(name, options)).toEqual([]);
  });
});
