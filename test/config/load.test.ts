import { describe, expect, test } from 'vitest';
import { CODE, keyed, KEYS, layered, REQ } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';
const faulty = () => keyed().append(CODE, FAULT);
const severities = (p, options) => p.lint(options).findings.map(({ severity }) => severity);

describe('the config', () => {
  test('takes comments, and rules by name or code; overrides and flags win in turn', () => {
    const p = faulty().write('lib/a.ts', FAULT);
    p.write(
      'trace-lint.config.json',
      '\ufeff{ // why\n "rules": { "XDOC-001": "warn" }, "overrides": [{ "files": "lib", "rules": { "unknown-id": "off" } }], }',
    );
    expect(severities(p)).toEqual(['warning']);
    expect(severities(p, { rules: { 'unknown-id': 'error' } })).toEqual(['error', 'error']);
  });

  test('sets what is ignored, what is a test, and what is nested', () => {
    expect(
      faulty()
        .config({ ignore: ['**/kiln.ts'] })
        .of('unknown-id'),
    ).toEqual([]);
    expect(keyed().write('checks/a.ts', '// Validates: REQ-001\n').config({ tests: 'checks' }).problems()).toEqual([]);
    const loose = layered().write('docs/07_REQ/REQ-02_glaze.md', '# REQ-02: Glaze\n');
    expect([
      loose.of('nested-folder').length,
      loose.config({ layers: { REQ: { nested: false } } }).of('nested-folder').length,
    ]).toEqual([1, 0]);
  });

  test('a glob that matches nothing is named in the summary', () => {
    expect(
      keyed()
        .config({ tests: ['e2e/**'] })
        .lint().summary.notes,
    ).toEqual([`the config's "e2e/**" matches no file that was read`]);
  });

  test.each([
    ['{ "soruces": [] }', 'unknown key "soruces". Did you mean "sources"?'],
    ['{ "layers": { "REQ": { "nestd": true } } }', 'Did you mean "nested"?'],
    ['{ "rules": { "unkown-id": "off" } }', 'unknown rule "unkown-id". Did you mean "unknown-id"?'],
    ['{ "rules": { "unknown-id": 2 } }', '"rules.unknown-id" must be "off", "warn" or "error"'],
    ['{ "rules": { "unknown-id": ["warn", { "max": 1 }] } }', 'has no option "max"'],
    ['{ "preset": "strict" }', '"preset" must be "recommended" or "all", not "strict"'],
    ['{ "docs": ["dcos"] }', '"dcos", which does not exist'],
    ['{ "version": 2 }', 'Upgrade trace-lint'],
    ['{\n  "docs" []\n}', 'not valid JSON at line 2, column 10'],
    ['[]', 'must hold a JSON object'],
  ])('%s is refused', async (text, message) => {
    expect(await keyed().write('trace-lint.config.json', text).run()).toMatchObject({
      code: 2,
      out: '',
      err: expect.stringContaining(message),
    });
  });

  test('--config names another file', async () => {
    const p = faulty().write('lenient.json', '{ "rules": { "unknown-id": "off" } }');
    expect([(await p.run('--config', 'lenient.json')).code, (await p.run('--config', 'gone.json')).code]).toEqual([
      0, 2,
    ]);
  });

  test('--config in a folder of its own still checks the project', async () => {
    const p = faulty().write('config/trace.json', '{ "docs": ["docs"], "sources": ["src"] }');
    expect((await p.json('--config', 'config/trace.json')).findings).toMatchObject([{ file: CODE }]);
  });
});

describe('suppressions', () => {
  test('cover the next line, the same line, or a stretch', () => {
    const next = '/* trace-lint-disable-next-line XDOC-001 -- soon */\n';
    const p = keyed().write(
      'src/a.ts',
      `${next}${FAULT}${FAULT}// trace-lint-disable\n${FAULT}// trace-lint-enable\n${FAULT}`,
    );
    expect(p.problems()).toEqual(['unknown-id a.ts:3', 'unknown-id a.ts:7']);
    expect(keyed().write('src/a.ts', '/* Implements: REQ-009 */ // trace-lint-disable-line\n').problems()).toEqual([]);
  });

  test('work in Markdown, but not from an example or a string', () => {
    const comment = '<!-- trace-lint-disable-next-line not-implemented, not-validated -->';
    expect(keyed().append(KEYS, `\n${comment}\n\n### REQ-003: Cool\n`).problems()).toEqual([]);
    expect(keyed().append(KEYS, `\n\`${comment}\`\n### REQ-003: Cool\n`).problems()).toHaveLength(2);
    expect(keyed().write('src/a.ts', `'// trace-lint-disable';\n${FAULT}`).problems()).toHaveLength(1);
  });

  test('a finding about the whole file is hidden from anywhere in it', () => {
    const p = layered().edit(REQ, '## Traceability', '<!-- trace-lint-disable missing-traceability-section -->');
    expect(p.problems()).toEqual([]);
  });

  test('an idle or misspelt one is reported, unless its rule could not run', () => {
    const p = keyed().append(KEYS, '\n<!-- trace-lint-disable not-validated, unkown-id -->\n');
    expect(p.of('unused-suppression')).toHaveLength(2);
    expect(p.of('unused-suppression', { paths: ['docs'] })).toMatchObject([
      { message: expect.stringContaining('no rule "unkown-id"') },
    ]);
  });
});
