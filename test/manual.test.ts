// The manual as a user has it: inside the installed package.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from './helpers/project.js';

const read = (file) => fs.readFileSync(path.join(REPOSITORY, file), 'utf8');
const listed = execSync('git ls-files --cached --others --exclude-standard', {
  cwd: REPOSITORY,
  encoding: 'utf8',
}).split('\n');
const inPackage = ['README.md', 'LICENSE', ...JSON.parse(read('package.json')).files];
const shipped = listed.filter(
  (file) => inPackage.some((each) => `${file}/`.startsWith(`${each}/`)) && fs.existsSync(path.join(REPOSITORY, file)),
);
const pages = shipped.filter((file) => /^(?:README|docs\/.*)\.md$/.test(file));

test('every link leads to a file and a heading that the package has', () => {
  const copy = project(Object.fromEntries(shipped.map((file) => [file, fs.readFileSync(path.join(REPOSITORY, file))])));
  copy.write('docs/requirements.md', '### REQ-001: Be a project\n').config({ docs: ['README.md', 'docs'] });
  expect(copy.problems(/^(?!broken-|absolute-link)/)).toEqual([]);
});

test("no page names a file of the repository that the package lacks, but the contributors' own", () => {
  const named = pages
    .filter((page) => page !== 'docs/architecture.md')
    .flatMap((page) =>
      [...read(page).matchAll(/[`( ]((?:fixtures|scripts|bench|rules|test)\/[\w/.-]*\w)/g)].map(([, file]) => file),
    );
  const isIn = (files, file) => files.some((each) => `${each}/`.startsWith(`${file}/`));
  expect(named.filter((file) => isIn(listed, file) && !isIn(shipped, file))).toEqual([]);
});

test("the README's example prints what it shows", () => {
  const [, args, shown] = /^\$ npm ci && node dist\/cli\.cjs (.*)\n([^]*?)^```/m.exec(read('README.md'));
  expect(
    execSync(`node dist/cli.cjs ${args} || true`, {
      cwd: REPOSITORY,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
    }),
  ).toBe(shown);
});

test.each(
  read('docs/formats.md')
    .split(/^## /m)
    .filter((section) => section.includes('```')),
)('an example of another format is read, and covered (%#)', async (section) => {
  const files = Array.from(section.matchAll(/^`([\w./]+)`\n\n```\w+\n([^]*?)^```/gm), ([, path, text]) => [path, text]);
  const p = project(Object.fromEntries(files)).config({ needs: ['code'] });
  expect((await p.json('coverage')).summary).toMatchObject({ requirements: 2, covered: 2 });
});
