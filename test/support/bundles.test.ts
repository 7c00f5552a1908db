// The built command line runs bundled copies of the source and its libraries, and keeps their compiled code.
import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CACHE_FILE } from '../../src/engine/cache.js';
import { Bundles } from '../../src/support/bundles.js';
import { BIN, fixture, project, REPOSITORY } from '../helpers/project.js';

const BUNDLES = path.join(REPOSITORY, 'dist/bundles');
const COMPILED = 'dist/bundles/compiled';
const CLEAN = expect.objectContaining({
  status: 0,
  stdout: expect.stringMatching(/^No problems in 4 doc/),
  stderr: '',
});

/** A copy of the built package that has never run. */
function installation() {
  const copy = project({ 'package.json': fs.readFileSync(path.join(REPOSITORY, 'package.json')) });
  fs.cpSync(path.join(REPOSITORY, 'dist'), copy.path('dist'), {
    recursive: true,
    filter: (file) => !/^(?:compiled|types)$/.test(path.basename(file)),
  });
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), copy.path('node_modules'), 'junction');
  const cwd = fixture('lockers').dir;
  return Object.assign(copy, {
    cwd,
    check: (args = [], env = {}) =>
      spawnSync(process.execPath, [copy.path('dist/cli.cjs'), ...args], { cwd, env, encoding: 'utf8' }),
    compiled: () => fs.readdirSync(copy.path(COMPILED)).map((name) => `${COMPILED}/${name}`),
    stamps: () => copy.compiled().map((file) => fs.statSync(copy.path(file)).ctimeMs),
  });
}

/** Runs the built command line, and names the installed packages whose JavaScript it loaded. */
function traced(p, args, env = {}, bin = BIN) {
  const spy = project({
    'spy.cjs': `process.on('exit', () => require('fs').writeSync(3, JSON.stringify(Object.keys(require.cache))));`,
  });
  const { status, output } = spawnSync(process.execPath, ['--require', spy.path('spy.cjs'), bin, ...args], {
    cwd: p.dir,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const names = JSON.parse(output[3]).flatMap((file) => /node_modules.([\w-]+)\b.*\.[cm]?js$/.exec(file)?.[1] ?? []);
  return { code: status, out: output[1], err: output[2], packages: [...new Set(names)] };
}

test('the bundles give what the source gives, and need no installed JavaScript for a check', async () => {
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
  expect(packages).toEqual([]);
});

const LIBRARIES = fs.readdirSync(BUNDLES).flatMap((file) => /^(?!program\.)(.+)\.cjs$/.exec(file)?.[1] ?? []);

test.each(LIBRARIES)('the bundle of %s has the shape of the installed library', (name) => {
  const [bundled, installed] = [new Bundles(BUNDLES).load(name), createRequire(import.meta.url)(name)];
  expect(typeof bundled).toBe(typeof installed);
  expect(typeof bundled === 'function' || Object.keys(bundled).length > 0).toBe(true);
  for (const key of Object.keys(bundled)) expect(typeof bundled[key], key).toBe(typeof installed[key]);
});

test('the reference parsers take over when a native binary will not load', () => {
  const { out, packages } = traced(fixture('lockers'), [], { NAPI_RS_NATIVE_LIBRARY_PATH: 'no-such-binary' });
  expect(out).toMatch(/^No problems in 4 documents/);
  expect(packages).toEqual(expect.arrayContaining(['remark', 'typescript']));
});

test('a native library at another version than the bundled one runs its own code', () => {
  const copy = installation();
  const { version } = JSON.parse(copy.read('node_modules/satteri/package.json'));
  copy.edit('dist/bundles/satteri.cjs', `'${version}'`, "'0.0.0'");
  const { out, packages } = traced(fixture('lockers'), [], {}, copy.path('dist/cli.cjs'));
  expect([out, packages]).toEqual([expect.stringMatching(/^No problems in 4 documents/), ['satteri']]);
});

test.each([
  ['gray-matter', []],
  ['yaml', ['--cache']],
  ['ignore', []],
])('when %s does not load, the run stops and no file is blamed', (name, args) => {
  const copy = installation();
  fs.writeFileSync(path.join(copy.cwd, '.gitignore'), 'out/\n');
  fs.appendFileSync(path.join(copy.cwd, 'docs/notes.md'), '---\ntraceability:\n  req: REQ.01.27.01\n---\n');
  const whole = copy.read(`dist/bundles/${name}.cjs`);
  expect(copy.write(`dist/bundles/${name}.cjs`, "throw new Error('torn')").check(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `trace-lint: The library ${name} could not be loaded: torn. Install trace-lint again.\n`,
  });
  expect(copy.write(`dist/bundles/${name}.cjs`, whole).check(args).stdout).toMatch(/^No problems/);
});

test('the API falls back on the bundles where Node cannot require an ES module', () => {
  const script = `const { lint } = await import(${JSON.stringify(pathToFileURL(path.join(REPOSITORY, 'dist/index.js')))});
    console.log(JSON.stringify(lint()));`;
  const p = fixture('faulty');
  const args = ['--no-experimental-require-module', '--input-type=module', '--eval', script];
  expect(JSON.parse(spawnSync(process.execPath, args, { cwd: p.dir, encoding: 'utf8' }).stdout)).toEqual(p.lint());
});

test('compiled code is kept by the first check, and used by the next', () => {
  const copy = installation();
  copy.check(['--version']);
  expect(copy.has(COMPILED)).toBe(false);
  expect(copy.check()).toEqual(CLEAN);
  expect(copy.compiled()).toContain(`${COMPILED}/program-${process.version}-${process.arch}`);
  const written = copy.stamps();
  expect([copy.check(), copy.check(['--parser', 'reference'])]).toEqual([CLEAN, CLEAN]);
  expect(copy.stamps()).toEqual(written);
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['overwritten in the middle', (bytes) => bytes.fill(0x55, 200, bytes.length - 200)],
])('compiled code that is %s is replaced quietly', (_, damage) => {
  const copy = installation();
  copy.check();
  for (const file of copy.compiled()) copy.write(file, damage(fs.readFileSync(copy.path(file))));
  const damaged = copy.stamps();
  expect(copy.check()).toEqual(CLEAN);
  expect(copy.stamps().filter((stamp, index) => stamp === damaged[index])).toEqual([]);
});

test('a bundle that is patched without a change of length runs as patched', () => {
  const copy = installation();
  copy.check();
  copy.edit('dist/bundles/program.cjs', 'No problems', 'NO PROBLEMS');
  expect(copy.check().stdout).toMatch(/^NO PROBLEMS/);
});

test('first checks at once leave only whole files', async () => {
  const copy = installation();
  const run = () => promisify(execFile)(process.execPath, [copy.path('dist/cli.cjs')], { cwd: copy.cwd, env: {} });
  await Promise.all([run(), run(), run()]);
  const written = copy.stamps();
  expect(copy.check()).toEqual(CLEAN);
  expect([copy.stamps(), copy.compiled().filter((file) => file.endsWith('.tmp'))]).toEqual([written, []]);
});

test('nothing is kept where it is turned off, or cannot be written', () => {
  const copy = installation();
  expect(copy.check([], { NODE_DISABLE_COMPILE_CACHE: '1' })).toEqual(CLEAN);
  expect(copy.has(COMPILED)).toBe(false);
  expect(copy.write(COMPILED, 'a file in its place').check()).toEqual(CLEAN);
});

test('facts cached by one build are not used by another of the same version', () => {
  const copy = installation();
  const cacheAfterCheck = () => (
    copy.check(['--cache']),
    fs.readFileSync(path.join(copy.cwd, CACHE_FILE), 'utf8').split('\n')[0]
  );
  const [, , key] = cacheAfterCheck().split(' ');
  expect(cacheAfterCheck()).toContain(key);
  copy.write('dist/build-hash', 'another');
  expect(cacheAfterCheck()).not.toContain(key);
});

test('each bundled package is credited with its licence', () => {
  const licences = fs.readFileSync(path.join(BUNDLES, 'LICENSES.txt'), 'utf8');
  for (const name of ['commander', 'js-yaml', 'satteri'])
    expect(licences).toMatch(new RegExp(`^${name} \\d.*\n\n.`, 'm'));
});
