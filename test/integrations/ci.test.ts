import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Ajv } from 'ajv';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { sarifReport } from '../../src/reporters/sarif.js';
import { BIN, project } from '../helpers/project.js';
import { CODE, keyed, KEYED, KEYS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';
const BASELINE = 'trace-lint.baseline.json';
const awkward = () =>
  keyed()
    .write('src/a,b 100%.ts', FAULT + FAULT)
    .append(KEYS, '\n[a](%3Cb%3E%0A::error::%01"&[x].md)\n');

describe('formats', () => {
  test('SARIF meets the 2.1.0 schema', async () => {
    const folder = path.dirname(createRequire(import.meta.url).resolve('@microsoft/jest-sarif/package.json'));
    const file = fs.readdirSync(folder, { recursive: true }).find((each) => /sarif-2\.1\.0.*\.json$/.test(each));
    const { $schema, id, ...schema } = JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8'));
    const ajv = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false });
    const sarif = JSON.parse((await awkward().run('--format', 'sarif')).out);
    expect([ajv.validate(schema, sarif), ajv.errors]).toEqual([true, null]);
    expect(ajv.validate(schema, { ...sarif, runs: [{}] })).toBe(false);
    const [{ tool, results }] = sarif.runs;
    expect(tool.driver.rules[results[1].ruleIndex].help.text).toMatch(/^# unknown-id/);
    expect(results[1].locations[0].physicalLocation.artifactLocation.uri).toBe('src/a%2Cb%20100%25.ts');
  });

  test('a GitHub command stays on its line', async () => {
    const lines = (await awkward().run('--format', 'github')).out.trimEnd().split('\n');
    expect(lines).toHaveLength(4);
    expect(lines[1]).toMatch(
      /^::error title=unknown-id,file=src\/a%2Cb 100%25\.ts,line=1,endLine=1,col=16,endColumn=23::REQ-009/,
    );
  });

  test('GitLab fingerprints differ, and survive moved lines', async () => {
    const p = awkward();
    const prints = async () =>
      JSON.parse((await p.run('--format', 'gitlab')).out).map(({ fingerprint }) => fingerprint);
    const before = await prints();
    p.write('src/a,b 100%.ts', `\n\n${FAULT}${FAULT}`);
    expect([new Set(before).size, await prints()]).toEqual([3, before]);
  });

  test('JUnit is well-formed, and --output writes it', async () => {
    const p = awkward();
    expect(await p.run('--format', 'junit', '--output', 'out/report.xml')).toMatchObject({
      code: 1,
      out: expect.stringMatching(/^3 errors/),
    });
    const [parser, failures] = [new SaxesParser(), []];
    parser.on('opentag', (tag) => tag.name === 'failure' && failures.push(tag.attributes.message));
    parser.write(p.read('out/report.xml')).close();
    expect(failures).toEqual([
      expect.stringContaining('<b>\\u000a::error::\\u0001"&[x].md'),
      expect.any(String),
      expect.any(String),
    ]);
  });
});

describe('a project below the top of its repository', () => {
  const below = () =>
    project(Object.fromEntries(Object.entries(KEYED).map(([file, text]) => [`app/${file}`, text])))
      .write('app/trace-lint.config.json', '{}')
      .append(`app/${CODE}`, FAULT);
  const report = (p, folder, format, env = {}) =>
    spawnSync(process.execPath, [BIN, '--format', format], {
      cwd: p.path(folder),
      encoding: 'utf8',
      env: { ...process.env, ...env },
    }).stdout;

  test.each(['github', 'gitlab', 'sarif'])('%s paths start at the top, from any folder', (format) => {
    const p = below().commit();
    expect(report(p, 'app', format)).toMatch(/[="]app\/src\/kiln\.ts/);
    expect(report(p, 'app/docs', format)).toBe(report(p, 'app', format));
  });

  test("with no repository, they start at the job's folder", () => {
    const p = below();
    expect(report(p, 'app', 'github', { GITHUB_WORKSPACE: p.dir })).toContain(`file=app/${CODE}`);
  });
});

test('SARIF has a fingerprint key of its own', async () => {
  const [result] = JSON.parse((await awkward().run('--format', 'sarif')).out).runs[0].results;
  expect(Object.keys(result.partialFingerprints)).toEqual(['traceLintFinding/v1']);
});

test("over GitHub's limit, SARIF keeps the most severe results and says so", () => {
  const result = awkward().lint();
  const many = (severity, length) => Array.from({ length }, () => ({ ...result.findings[0], severity }));
  const findings = [...many('info', 25_000), ...many('warning', 1), ...many('error', 1)];
  const [run] = JSON.parse(sarifReport({ ...result, findings }, () => ({ description: '', help: '' }))).runs;
  expect([run.results.length, run.results[0].level, run.results[1].level]).toEqual([25_000, 'error', 'warning']);
  expect(JSON.stringify(run.invocations)).toContain('2 findings are left out');
});

describe('the baseline', () => {
  async function baselined() {
    const p = keyed().append(CODE, FAULT).write('src/b.ts', FAULT).append(KEYS, '\n### REQ-001: Again\n');
    expect((await p.run('--update-baseline')).code).toBe(0);
    return p;
  }

  test('is sorted and versioned, and holds no line numbers', async () => {
    expect((await baselined()).read(BASELINE)).toBe(`{
  "version": 1,
  "findings": [
    {"file":"docs/requirements.md","rule":"duplicate-id","subject":"REQ-001","count":1},
    {"file":"src/b.ts","rule":"unknown-id","subject":"REQ-009","count":1},
    {"file":"src/kiln.ts","rule":"unknown-id","subject":"REQ-009","count":1}
  ]
}
`);
  });

  test('hides what it holds, counts what is stale, and lets one more of the same through', async () => {
    const p = (await baselined()).remove('src/b.ts').edit(KEYS, '# Kiln', '# Kiln\n\n');
    expect(p.lint()).toMatchObject({ findings: [], summary: { baseline: { hidden: 2, stale: 1 } } });
    expect(p.append(CODE, FAULT).problems()).toEqual(['unknown-id kiln.ts:7']);
  });

  test('a run over part of the project leaves the other entries alone', async () => {
    const p = await baselined();
    const before = p.read(BASELINE);
    for (const part of [CODE, 'docs']) {
      expect(p.lint({ paths: [part] }).summary.baseline.stale).toBe(0);
      await p.run(part, '--update-baseline');
      expect(p.read(BASELINE)).toBe(before);
    }
  });

  test.each([
    ['{ "version": 1, "findings": [', 'is damaged'],
    ['{ "version": 1, "findings": [{}] }', 'is damaged'],
    ['<<<<<<< ours\n', 'merge conflict'],
    ['{ "version": 2 }', 'Upgrade trace-lint'],
  ])('%j is refused and left as it is', async (text, message) => {
    const p = keyed().write(BASELINE, text);
    for (const args of [[], ['--update-baseline']])
      expect(await p.run(...args)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
    expect(p.read(BASELINE)).toBe(text);
  });
});
