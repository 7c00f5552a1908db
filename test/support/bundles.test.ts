// The built command line and API run from bundles, and load each library from node_modules when they first need it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.js';
import { CACHE_FILE } from '../../src/engine/cache.js';
import { BIN, fixture, project, REPOSITORY } from '../helpers/project.js';

const CLEAN = expect.objectContaining({
  status: 0,
  stdout: expect.stringMatching(/^No problems in 4 doc/),
  stderr: '',
});

/** A copy of the built package that has never run. What is written to its own node_modules hides the real library. */
function installation() {
  const outer = project();
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), outer.path('node_modules'), 'junction');
  const copy = Object.assign(project(), { dir: outer.path('package') }).add({
    'package.json': fs.readFileSync(path.join(REPOSITORY, 'package.json')),
  });
  fs.cpSync(path.join(REPOSITORY, 'dist'), copy.path('dist'), {
    recursive: true,
    filter: (file) => path.basename(file) !== 'types',
  });
  const cwd = fixture('lockers').dir;
  return Object.assign(copy, {
    cwd,
    check: (args = [], env = {}) =>
      spawnSync(process.execPath, [copy.path('dist/cli.cjs'), ...args], { cwd, env, encoding: 'utf8' }),
  });
}

/** Runs the built command line, and names the installed packages whose JavaScript it loaded. */
function traced(p, args, env = {}) {
  const spy = project({
    'spy.cjs': `process.on('exit', () => require('fs').writeSync(3, JSON.stringify(Object.keys(require.cache))));`,
  });
  const { status, output } = spawnSync(process.execPath, ['--require', spy.path('spy.cjs'), BIN, ...args], {
    cwd: p.dir,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const names = JSON.parse(output[3]).flatMap((file) => /node_modules.([\w-]+)\b.*\.[cm]?js$/.exec(file)?.[1] ?? []);
  return { code: status, out: output[1], err: output[2], packages: [...new Set(names)] };
}

test('the bundles give what the source gives, and a check loads neither TypeScript nor remark', async () => {
  const p = fixture('faulty').add({
    '.gitignore': 'out/\n',
    'trace-lint.config.json': '{ /* a comment */ "preset": "all", "ignore": ["**/*.old.ts"] }',
    'src/broken.ts': '// Implements: REQ.01.27.01\nexport const = ;\n',
    'docs/10_SPEC/SPEC-01_loans.yaml': 'id: SPEC-01\ntraceability:\n  req: REQ.01.27.91\n',
    'docs/notes.md': '---\ntags: [a]\n---\n\n# Notes\n\n[up](#note)\n\n@req: REQ.01.27.01\n',
    'docs/12_IPLAN/IPLAN-02_x.md': '---\nartifact_type: IPLAN\n---\n# IPLAN-02: X\n\n```bash\nif true; then\n```\n',
  });
  const { packages, ...built } = traced(p, ['--format', 'json']);
  expect(built).toEqual(await p.run('--format', 'json'));
  expect(JSON.parse(built.out).findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['syntax-error', 'broken-anchor', 'shell-syntax', 'unknown-id']),
  );
  expect(packages).toEqual(expect.arrayContaining(['gray-matter', 'yaml', 'satteri', 'oxc-parser']));
  expect(packages.filter((name) => /^(?:typescript|remark|ajv)$/.test(name))).toEqual([]);
});

test('the reference parsers take over when a native binary will not load', () => {
  const { out, packages } = traced(fixture('lockers'), [], { NAPI_RS_NATIVE_LIBRARY_PATH: 'no-such-binary' });
  expect(out).toMatch(/^No problems in 4 documents/);
  expect(packages).toEqual(expect.arrayContaining(['typescript', 'remark']));
});

test.each([
  ['gray-matter', []],
  ['yaml', ['--cache']],
  ['ignore', []],
])('when %s does not load, the run stops and no file is blamed', (name, args) => {
  const copy = installation();
  fs.writeFileSync(path.join(copy.cwd, '.gitignore'), 'out/\n');
  fs.appendFileSync(path.join(copy.cwd, 'docs/notes.md'), '---\ntraceability:\n  req: &first REQ.01.27.01\n---\n');
  expect(copy.write(`node_modules/${name}/index.js`, "throw new Error('torn')").check(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `trace-lint: The library ${name} could not be loaded: torn. Install trace-lint again.\n`,
  });
  expect(copy.remove('node_modules').check(args).stdout).toMatch(/^No problems/);
});

test('the API works where Node cannot require an ES module', () => {
  const script = `const { lint } = await import(${JSON.stringify(pathToFileURL(path.join(REPOSITORY, 'dist/index.js')))});
    console.log(JSON.stringify(lint()));`;
  const p = fixture('faulty');
  const args = ['--no-experimental-require-module', '--input-type=module', '--eval', script];
  expect(JSON.parse(spawnSync(process.execPath, args, { cwd: p.dir, encoding: 'utf8' }).stdout)).toEqual(p.lint());
});

test.each([...COMMANDS.keys()])('the built command line has the command %s', (name) => {
  expect(traced(project(), [name, '--help'])).toMatchObject({ code: 0, out: expect.stringContaining(`lint ${name}`) });
});

test.each(['--fix', '--update-baseline'])('the built command line has %s', async (flag) => {
  const p = fixture('faulty');
  const args = ['docs', flag, '--dry-run'];
  expect(traced(p, args)).toMatchObject(await p.run(...args));
});

test('a plain check runs without the commands', () => {
  expect(installation().remove('dist/commands.cjs').check()).toEqual(CLEAN);
  expect(fs.readFileSync(path.join(REPOSITORY, 'dist/check.cjs'), 'utf8')).not.toContain('randexp');
});

test('no other command loads a server', () => {
  const holding = (text) =>
    ['check', 'commands', 'servers'].filter((name) =>
      fs.readFileSync(path.join(REPOSITORY, `dist/${name}.cjs`), 'utf8').includes(text),
    );
  expect([holding('textDocument/hover'), holding('tools/list')]).toEqual([['servers'], ['servers']]);
});

test('a check writes nothing into the installation', () => {
  const copy = installation();
  const listing = () => fs.readdirSync(copy.path('dist'), { recursive: true });
  const before = listing();
  expect(copy.check()).toEqual(CLEAN);
  expect(listing()).toEqual(before);
});

test.runIf('enableCompileCache' in Module)("compiled code is kept in Node's own cache", () => {
  const temporary = project();
  expect(installation().check([], { TMPDIR: temporary.dir })).toEqual(CLEAN);
  expect(fs.readdirSync(temporary.dir)).toEqual(['node-compile-cache']);
});

test('facts cached by one build are not used by another of the same version, or after a parser is updated', () => {
  const copy = installation();
  const cacheAfterCheck = () => (
    copy.check(['--cache']),
    fs.readFileSync(path.join(copy.cwd, CACHE_FILE), 'utf8').split('\n')[0]
  );
  const [, , key] = cacheAfterCheck().split(' ');
  expect(cacheAfterCheck()).toContain(key);
  copy.write('node_modules/remark/package.json', '{ "version": "15.99.0" }');
  expect(cacheAfterCheck()).not.toContain(key);
  copy.remove('node_modules').write('dist/build-hash', 'another');
  expect(cacheAfterCheck()).not.toContain(key);
});
