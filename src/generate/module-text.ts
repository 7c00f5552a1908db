// The text of a requirement's module, of its tests and of the index.
import { tagText } from '../conventions/index.js';
import { unique } from '../model/collections.js';
import { literal } from './literals.js';
import type { Made } from './pieces.js';
import { roundingCode } from './rounding.js';

const paragraphs = (parts: readonly string[]): string => `${parts.filter(Boolean).join('\n\n')}\n`;

export function moduleText(made: readonly Made[]): string {
  const functions = made.flatMap(({ rule, piece: { constants, summary, declaration } }) => [
    constants.join('\n'),
    ['/**', ...summary.map((line) => ` * ${line}`), ' *', ` * Implements: ${tagText(rule)}`, ' */', declaration].join(
      '\n',
    ),
  ]);
  return paragraphs([...functions, ...unique(made.flatMap(({ piece }) => piece.roundings)).map(roundingCode)]);
}

export function testText(made: readonly Made[], stem: string): string {
  const names = made.map(({ piece }) => piece.name).sort();
  const imported = names.length > 2 ? `{\n${names.map((name) => `  ${name},\n`).join('')}}` : `{ ${names.join(', ')} }`;
  const suites = made.map(({ rule, piece }) => {
    const tests = piece.tests.map(({ title, assertions }) =>
      [`  it(${literal(title)}, () => {`, ...assertions.map((line) => `    ${line}`), '  });'].join('\n'),
    );
    return `// Validates: ${tagText(rule)}\ndescribe(${literal(piece.name)}, () => {\n${tests.join('\n\n')}\n});`;
  });
  return paragraphs([
    `import { describe, expect, it } from 'vitest';\nimport ${imported} from ${literal(`./${stem}.js`)};`,
    ...suites,
  ]);
}

export const indexText = (stems: readonly string[]): string =>
  stems.map((stem) => `export * from ${literal(`./${stem}.js`)};\n`).join('');

export const exportsOf = (text: string): string[] => text.match(/(?<=^export (?:const|function) )[^\s:(]+/gm) ?? [];
