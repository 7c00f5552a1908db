import fs from 'node:fs';
import js from '@eslint/js';
import markdown from '@eslint/markdown';
import { ESLint as ESLint10 } from 'eslint';
import { builtinRules as rules10 } from 'eslint/use-at-your-own-risk';
import { ESLint as ESLint9 } from 'eslint9';
import { builtinRules as rules9 } from 'eslint9/use-at-your-own-risk';
import { remark } from 'remark';
import ts from 'typescript-eslint';
import { describe, expect, onTestFinished, test } from 'vitest';
import trace from '../../.eslintrc-plugin/index.js';
import { markdownPlugin } from '../../.eslintrc-plugin/markdown.js';
import remarkTraceLint from '../../src/integrations/remark.js';
import { fixture } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, TASKS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';

const UNTIDY_MARKDOWN = `---
title: Notes
---

# Notes 😀

### Notes é

#Missing space, [no label][gone], (reversed)[link], ** spaced **, [empty](), ![](a.png) and <b>HTML</b>.

- [ ] **Bold** first, at https://example.com
  1. [x] \`code\` first, [down](#nowhere)
- [x] plain

> | a | b |
> |---|---|
> | 1 | 2 | 3 |

<!-- eslint-disable-next-line markdown/no-multiple-h1 -->
# Second

# Third

[unused]: a.md

\`\`\`
code
\`\`\`
`;

test.each([
  ['as ours is set', UNTIDY_MARKDOWN, { frontmatter: 'yaml' }],
  ['with CRLF', UNTIDY_MARKDOWN.replaceAll('\n', '\r\n'), { frontmatter: 'yaml' }],
  ['with TOML that is not asked for', '+++\na = 1\n+++\n', { frontmatter: 'yaml' }],
  ['without front matter', UNTIDY_MARKDOWN, { frontmatter: false }],
  ['with maths', '$a$\n', { frontmatter: 'yaml', math: true }],
])("the Markdown tree is that of ESLint's own parser, %s", (_, body, languageOptions) => {
  const treeBy = ({ languages }) => languages.gfm.parse({ body }, { languageOptions }).ast;
  expect(treeBy(markdownPlugin)).toEqual(treeBy(markdown));
});

describe.each([
  [9, ESLint9, rules9],
  [10, ESLint10, rules10],
])('ESLint %i', (major, ESLint, coreRules) => {
  const eslintIn = (p, config = trace.configs.recommended, more = {}) =>
    new ESLint({ cwd: p.dir, overrideConfigFile: true, overrideConfig: config, ...more });
  const messages = async (results) => (await results).flatMap((result) => result.messages);
  const ruleIds = async (results) => (await messages(results)).map(({ ruleId }) => ruleId);

  test('reports what the command line does, at the same places', async () => {
    expect(ESLint.version).toMatch(new RegExp(`^${major}\\.`));
    const p = fixture('faulty').write('src/view.jsx', '/* é */ // Implements: REQ.01.27.09\nexport const a = <p />;\n');
    const place = ({ line, column, endLine, endColumn, message }) =>
      [line, column, endLine, endColumn, message].join(' ');
    const found = (await messages(eslintIn(p).lintFiles(['.']))).map(
      (each) => `${each.ruleId} ${each.severity} ${place(each)}`,
    );
    const expected = p
      .lint()
      .findings.map((each) => `trace-lint/${each.rule} ${each.severity === 'error' ? 2 : 1} ${place(each)}`);
    expect(found.sort()).toEqual(expected.sort());
  });

  test('one running instance sees buffers, and files that change, come and go', async () => {
    const p = keyed();
    const eslint = eslintIn(p);
    const lintBuffer = (file = CODE) => ruleIds(eslint.lintText(FAULT, { filePath: file }));
    expect(await lintBuffer()).toEqual(['trace-lint/unknown-id']);
    expect(await lintBuffer('src/new/unsaved.ts')).toEqual(['trace-lint/unknown-id']);
    p.edit(KEYS, 'REQ-002', 'REQ-009');
    expect(await lintBuffer()).toEqual([]);
    p.edit(KEYS, 'REQ-009', 'REQ-002');
    expect(await lintBuffer()).toEqual(['trace-lint/unknown-id']);
    p.write('docs/more/cool.md', '### REQ-009: Cool\n');
    expect(await lintBuffer()).toEqual([]);
    p.remove('docs/more');
    expect(await lintBuffer()).toEqual(['trace-lint/unknown-id']);
    p.config({ rules: { 'unknown-id': 'off' } });
    expect(await lintBuffer()).toEqual([]);
  });

  test('fixes what is safe, in the line ends of the file, and suggests what is a guess', async () => {
    const p = layered();
    const whole = p.read(TASKS).replaceAll('\n', '\r\n');
    const [fixed] = await eslintIn(p, undefined, { fix: true }).lintText(whole.replace('@brd: BRD.01.01.01\r\n', ''), {
      filePath: TASKS,
    });
    expect(fixed.output).toBe(whole);
    const [message] = await messages(eslintIn(p).lintText('\r\n// Implements: REQ.01.27.03\r\n', { filePath: CODE }));
    expect([message.fix, message.suggestions]).toMatchObject([
      undefined,
      [{ desc: 'Did you mean REQ.01.27.02?', fix: { range: [17, 29], text: 'REQ.01.27.02' } }],
    ]);
  });

  test.each(['before', 'after'])('spreads into a config %s the rules that it has', async (order) => {
    const own = [js.configs.recommended, ...ts.configs.recommended, ...markdown.configs.recommended];
    const config =
      order === 'before' ? [...trace.configs.recommended, ...own.slice(0, -1)] : [...own, ...trace.configs.recommended];
    const p = keyed().write('src/a.js', `${FAULT}debugger;\n`).append(KEYS, '\n[a](gone.md)\n');
    const found = await ruleIds(eslintIn(p, config).lintFiles([KEYS, 'src/a.js']));
    expect(found.sort()).toEqual([
      ...(order === 'after' ? ['markdown/heading-increment'] : []),
      'no-debugger',
      'trace-lint/broken-link',
      'trace-lint/unknown-id',
    ]);
  });

  // Validates: REQ.83.27.02
  describe('alongside', () => {
    const faulty = () => keyed().append(CODE, FAULT).append(KEYS, '\n```js\ndebugger;\n```\n\n[a](gone.md)\n');
    const OURS = ['trace-lint/broken-link', 'trace-lint/unknown-id'];
    const foundWith = async (p, ...yours) =>
      (await ruleIds(eslintIn(p, trace.alongside(...yours)).lintFiles(['.']))).sort();
    const loud = { create: (context) => (context.report({ node: context.sourceCode.ast.body[0], message: 'x' }), {}) };
    const preset = { plugins: { theirs: { rules: { loud } } }, rules: { 'theirs/loud': 'error' } };

    test.each([{}, { files: ['**/*'] }, { files: ['src/**', 'docs/**'] }])(
      'rules for %j stay in the files that they reached before',
      async (scope) => {
        const p = faulty().write('src/a.js', 'a();\n').append(CODE, '// eslint-disable-next-line gone/rule\n');
        expect(await foundWith(p, { ...preset, ...scope })).toEqual(['theirs/loud', ...OURS]);
      },
    );

    test.each([{ files: ['**/*.ts'] }, { files: [['src/**', '**/*.ts']] }, { basePath: 'src', files: ['*.ts'] }])(
      'their parser and rules stay for %j',
      async (scope) => {
        const parser = { meta: { name: 'theirs' }, parseForESLint: ts.parser.parseForESLint };
        const eslint = eslintIn(faulty(), trace.alongside([[preset], { ...scope, languageOptions: { parser } }]));
        expect((await eslint.calculateConfigForFile(CODE)).languageOptions.parser).toBe(parser);
        expect((await ruleIds(eslint.lintFiles([CODE]))).sort()).toEqual(['theirs/loud', 'trace-lint/unknown-id']);
      },
    );

    test('their Markdown language and rules stay', async () => {
      const off = { rules: { 'markdown/no-html': 'off' } };
      expect(await foundWith(faulty(), markdown.configs.recommended, off)).toEqual([
        'markdown/heading-increment',
        ...OURS,
      ]);
    });

    test('their processor still lints code blocks, and no longer hides the document', async () => {
      const p = faulty().append(KEYS, '\n```ts\nnot code(\n```\n');
      expect(await foundWith(p, js.configs.recommended, markdown.configs.processor)).toEqual(['no-debugger', ...OURS]);
    });

    test('their levels for our rules, and their ignores, hold', async () => {
      expect(await foundWith(faulty(), { rules: { 'trace-lint/unknown-id': 'off' } })).toEqual([
        'trace-lint/broken-link',
      ]);
      expect(await foundWith(faulty(), { ignores: ['docs'] })).toEqual(['trace-lint/unknown-id']);
    });

    test.each([
      [Promise.resolve([]), 'await'],
      [{ extends: [preset] }, 'defineConfig'],
    ])('what is no flat config yet is refused: %#', (config, advice) => {
      expect(() => trace.alongside(config)).toThrow(advice);
    });
  });

  test('no core rule crashes on Markdown, or reports in it', async () => {
    const rules = Object.fromEntries([...coreRules.keys()].map((name) => [name, 'error']));
    const p = keyed().write('notes.md', UNTIDY_MARKDOWN.replace(/<!--.*/, ''));
    expect(await messages(eslintIn(p, [{ rules }, ...trace.configs.recommended]).lintFiles(['notes.md']))).toEqual([]);
  });

  test.each([
    ['a.js', `'\u2028';\r\n'\u2029'; ${FAULT}`, [4, 19]],
    ['a.md', '\u2028\n\u2029 [a](gone.md) REQ-001\n\nImplements: REQ-001', [2, 7]],
  ])('lines in %s end where ESLint ends them', async (filePath, text, place) => {
    const [{ line, column }] = await messages(eslintIn(keyed()).lintText(text, { filePath }));
    expect([line, column]).toEqual(place);
  });

  test('a component gets the rules where it has a parser, and is left alone where it has none', async () => {
    const p = keyed().write('src/Kiln.vue', `<template><p /></template>\n<script>\n${FAULT}</script>\n`);
    const parser = { parseForESLint: (text, options) => ts.parser.parseForESLint(text.replace(/./g, ' '), options) };
    const vue = { files: ['**/*.vue'], languageOptions: { parser } };
    expect(await messages(eslintIn(p).lintFiles(['src']))).toEqual([]);
    const found = () => messages(eslintIn(p, [vue, ...trace.configs.recommended]).lintFiles(['src']));
    expect(await found()).toMatchObject([{ ruleId: 'trace-lint/unknown-id', line: 3, severity: 2 }]);

    const before = process.cwd();
    onTestFinished(() => process.chdir(before));
    process.chdir(p.config({ overrides: [{ files: './src/*.vue', rules: { 'unknown-id': 'warn' } }] }).dir);
    expect(await messages(eslintIn(p).lintFiles(['src']))).toEqual([]);
    expect(await found()).toMatchObject([{ severity: 1 }]);
  });

  test('our processor lints a document and its code blocks', async () => {
    const p = keyed().append(KEYS, `\n\`\`\`js\n${FAULT}debugger;\n\`\`\`\n\n[a](gone.md)\n`);
    const config = [
      js.configs.recommended,
      ...markdown.configs.processor,
      ...trace.configs.recommended,
      { files: ['**/*.md'], processor: 'trace-lint/markdown' },
    ];
    expect(await ruleIds(eslintIn(p, config).lintFiles([KEYS]))).toEqual(['no-debugger', 'trace-lint/broken-link']);
  });

  test("other Markdown rules find what they find with ESLint's own parser", async () => {
    const rules = Object.fromEntries(Object.keys(markdown.rules).map((name) => [`markdown/${name}`, 'error']));
    const own = { files: ['**/*.md'], plugins: { markdown }, rules };
    const p = keyed().write('notes.md', UNTIDY_MARKDOWN);
    const found = (...config) =>
      messages(eslintIn(p, [...trace.configs.recommended, ...config]).lintFiles(['notes.md']));
    const expected = await found({ ...own, language: 'markdown/gfm' });
    expect(new Set(expected.map(({ ruleId }) => ruleId)).size).toBeGreaterThan(8);
    expect(await found(own)).toEqual(expected);
  });

  test.each([
    ['block quotes', `\n${'>'.repeat(50_000)} deep\n`, ['trace-lint/unreadable-file']],
    ['block quotes between CRs', `\r${'>'.repeat(50_000)} deep\r`, ['trace-lint/unreadable-file']],
    ['emphasis', `\n${'*a '.repeat(20_000)}b${' a*'.repeat(20_000)}\n`, []],
  ])('deeply nested %s do not stop the run', async (_, text, expected) => {
    const p = keyed().append(KEYS, `${text}\n[a](gone.md)\n`);
    expect(await ruleIds(eslintIn(p).lintFiles([KEYS]))).toEqual([...expected, 'trace-lint/broken-link']);
  });

  test('`all`, or the rule by itself, turns require-tag on', async () => {
    const p = keyed().append(CODE, 'export function cool() {}\n');
    const byItself = [...trace.configs.recommended, { rules: { 'trace-lint/require-tag': 'error' } }];
    const found = await Promise.all(
      [trace.configs.recommended, trace.configs.all, byItself].map((config) =>
        ruleIds(eslintIn(p, config).lintFiles([CODE])),
      ),
    );
    expect(found).toEqual([[], ['trace-lint/require-tag'], ['trace-lint/require-tag']]);
  });

  test('takes its levels, overrides and baseline from the project', async () => {
    const p = keyed().append(CODE, '// Implements: REQ-008\n');
    await p.run('--update-baseline');
    p.append(CODE, FAULT)
      .write('lib/a.ts', FAULT)
      .config({ rules: { 'unknown-id': 'warn' }, overrides: [{ files: 'lib', rules: { 'unknown-id': 'error' } }] });
    const before = process.cwd();
    onTestFinished(() => process.chdir(before));
    process.chdir(p.dir);
    const found = await messages(eslintIn(p).lintFiles(['lib/a.ts', CODE]));
    expect(found.map(({ severity, line }) => [severity, line])).toEqual([
      [2, 1],
      [1, 7],
    ]);
  });

  test('says once, and without crashing, when it cannot check', async () => {
    const [bad, empty] = [keyed().config({ rulez: {} }), keyed().remove('docs')];
    expect(await messages(eslintIn(bad).lintFiles([CODE]))).toMatchObject([
      { severity: 2, message: expect.stringContaining('unknown key "rulez"') },
    ]);
    expect(await messages(eslintIn(empty).lintFiles([CODE]))).toMatchObject([
      { message: expect.stringContaining('Nothing to check') },
    ]);
  });
});

test('the remark plugin gives findings as messages', async () => {
  const p = layered();
  const value = fs.readFileSync(p.path(TASKS), 'utf8').replace('REQ.01.27.02', 'REQ.01.27.09');
  const { messages } = await remark().use(remarkTraceLint).process({ cwd: p.dir, path: TASKS, value });
  expect(messages).toMatchObject([{ source: 'trace-lint', ruleId: 'unknown-id', fatal: true, line: 8, column: 21 }]);
});
