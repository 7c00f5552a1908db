// The text of a requirement's module, of its tests, of its stubs and of the index.
import { tagText } from '../conventions/index.js';
import { unique } from '../model/collections.js';
import type { Contract, Stub, Suite } from './contracts/contract.js';
import { literal } from './literals.js';
import type { Made } from './pieces.js';

export interface Module {
  made: readonly Made[];
  contracts: readonly Contract[];
}

const paragraphs = (parts: readonly string[]): string => `${parts.filter(Boolean).join('\n\n')}\n`;

export function moduleText({ made, contracts }: Module): string {
  const pieces = made.map(({ piece }) => piece);
  const functions = made.flatMap(({ rule, piece: { constants, summary, declaration } }) => [
    constants.join('\n'),
    ['/**', ...summary.map((line) => ` * ${line}`), ' *', ` * Implements: ${tagText(rule)}`, ' */', declaration].join(
      '\n',
    ),
  ]);
  const parts = [
    unique([...pieces, ...contracts].flatMap(({ imports = [] }) => imports)).join('\n'),
    ...contracts.flatMap(({ declarations }) => declarations),
    ...functions,
    ...unique(pieces.flatMap(({ helpers = [] }) => helpers)),
  ];
  return paragraphs(parts.some(Boolean) ? parts : ['export {};']);
}

function importText(names: readonly string[], stem: string): string {
  const list = names.length > 2 ? `{\n${names.map((name) => `  ${name},\n`).join('')}}` : `{ ${names.join(', ')} }`;
  return `import ${list} from ${literal(`./${stem}.js`)};`;
}

function suiteText({ name, tests }: Suite): string {
  const cases = tests.map(({ title, assertions }) =>
    [`  it(${literal(title)}, () => {`, ...assertions.map((line) => `    ${line}`), '  });'].join('\n'),
  );
  return `describe(${literal(name)}, () => {\n${cases.join('\n\n')}\n});`;
}

/** Nothing, for a module of types alone: a runner fails on a file with no test. */
export function testText({ made, contracts }: Module, stem: string): string | undefined {
  const suites = contracts.flatMap((contract) => contract.suites);
  const names = unique([
    ...made.map(({ name }) => name),
    ...suites.flatMap(({ name, functions = [] }) => [name, ...functions]),
  ]).sort();
  if (names.length === 0) return undefined;
  const types = unique(suites.flatMap(({ types = [] }) => types)).map((name) => `type ${name}`);
  return paragraphs([
    `import { describe, expect, it } from 'vitest';\n${importText([...names, ...types], stem)}`,
    ...suites.map(suiteText),
    ...made.map(({ rule, name, piece: { tests } }) => `// Validates: ${tagText(rule)}\n${suiteText({ name, tests })}`),
  ]);
}

export function stubsText(stubs: readonly Stub[], exported: readonly string[], stem: string): string {
  const code = stubs.map((stub) => stub.code ?? '');
  const words = new Set(code.join('\n').match(/[\p{ID_Continue}$]+/gu));
  const used = unique(exported.filter((name) => words.has(name))).map((name) => `type ${name}`);
  return paragraphs([used.length > 0 ? importText(used, stem) : '', ...(code.some(Boolean) ? code : ['export {};'])]);
}

export const todoText = (stubs: readonly Stub[]): string =>
  paragraphs([
    "import { test } from 'vitest';",
    stubs.flatMap(({ names }) => names.map((name) => `test.todo(${literal(name)});`)).join('\n'),
  ]);

export const indexText = (stems: readonly string[]): string =>
  stems.map((stem) => `export * from ${literal(`./${stem}.js`)};\n`).join('');

export const exportsOf = (text: string): string[] =>
  text.match(/(?<=^export (?:const|function|class|type|interface|enum) )[^\s:(<]+/gm) ?? [];
