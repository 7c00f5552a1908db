import { describe, expect, test } from 'vitest';
import { disagreementsOf } from '../../scripts/disagreements.mjs';
import { GRAMMAR_NAMES, grammarOf, referenceOf } from '../../scripts/tree-sitter-reference.mjs';
import { commentsOf } from '../../src/formats/code/file-comments.js';
import { languageOf } from '../../src/formats/code/languages.js';
import { extensionOf } from '../../src/model/paths.js';
import { blanked, type Span, spanAt, textOf } from '../../src/model/text.js';
import { BEYOND_THE_GRAMMARS, SAMPLES } from '../helpers/comment-samples.js';

function scan(name: string, text: string): { comments: Span[]; strings: Span[] } {
  const strings: Span[] = [];
  const comments = commentsOf(text, name, languageOf(name, extensionOf(name)) ?? '', strings);
  return { comments, strings };
}

test('each grammar has a sample', () =>
  expect(new Set(Object.keys(SAMPLES).map(grammarOf))).toEqual(new Set(GRAMMAR_NAMES)));

test.each(Object.entries(SAMPLES))('%s is read as tree-sitter reads it', async (name, text) => {
  const reference = await referenceOf(text, grammarOf(name));
  expect(reference.hasError).toBe(false);
  expect(reference.comments).not.toEqual([]);
  expect(disagreementsOf(text, scan(name, text), reference)).toEqual([]);
});

test('the comparison sees each kind of disagreement', async () => {
  const text = 'f("(") # a\n';
  const whole = [{ start: 0, end: 2 }];
  const found = disagreementsOf(text, { comments: whole, strings: whole }, await referenceOf(text, 'python'));
  expect(new Set(found.map(({ kind }) => kind)).size).toBe(5);
});

test.each(Object.entries({ ...SAMPLES, ...BEYOND_THE_GRAMMARS }))('%s has comments only where marked', (name, text) => {
  const { comments } = scan(name, text);
  const words = [...text.matchAll(/YES|NO/g)];
  const misread = words.filter(({ 0: word, index }) => (word === 'YES') !== (spanAt(comments, index) !== undefined));
  expect(words).not.toEqual([]);
  expect(misread.map(({ index }) => text.slice(Math.max(0, index - 30), index + 3))).toEqual([]);
});

describe('strings', () => {
  test('are split only round the comments in them', () => {
    const text = 'f("a${g("b") /* c */}d")';
    expect(scan('a.kt', text).strings.map((span) => textOf(text, span))).toEqual(['"a${g("b") ', '}d"']);
  });

  test.each([
    ['a.rb', 'f(<<~A) { g }\n(\nA\n'],
    ['a.sh', 'f <<A | { g; }\n(\nA\n'],
  ])("leave the code after a here-document's opener in %s", (name, text) =>
    expect(blanked(text, scan(name, text).strings).replace(/[^(){}]/g, '')).toMatch(/^(?:\(\))?\{\}$/),
  );

  test.each([
    ...['a.py', 'a.toml', 'a.tf'].map((name) => [name, 'a = "b\n# c']),
    ...['a.java', 'a.kt', 'a.scala', 'a.swift', 'a.dart', 'a.go', 'a.c', 'a.cs'].map((name) => [name, 'a = "b\n// c']),
    ['a.py', 'a = f"{b\n# c'],
    ['a.kt', 'a = "${b\n// c'],
  ])('that are left open do not hide the next line in %s: %j', (name, text) =>
    expect(scan(name, text).comments).toEqual([{ start: text.indexOf('\n') + 1, end: text.length }]),
  );
});

describe('hostile text', () => {
  const PIECES = [
    ...['"${', '"#{', '"$(', '"\\(', 'f"{(', '$"{', '"{$', '/*', '((', '${', '`', '$a$', 'as $a$ as $b$ '],
    ...['<<a ', 'a <<b\n', '<<<a\n', 'a /b', '%(', '--[=', "1'", 'url(', '?><', '<a b="', '<script>', 'a: [', 'a: |\n'],
    ...[' ', '\n', '#', '"', "'", '\\', 'a', '$', '"a"\n', '"a"\n#\n', '"""a"""\n'],
  ];
  const EXTENSIONS = 'py kt scala swift dart groovy rs c cs php rb ex sh ps1 lua sql scss yaml tf html'.split(' ');

  // A linear scan of such a text takes milliseconds, and a quadratic one takes seconds.
  test.each(EXTENSIONS.map((extension) => `a.${extension}`))('is read in linear time as %s', (name) => {
    for (const piece of PIECES) {
      const started = performance.now();
      scan(name, piece.repeat(100_000 / piece.length));
      expect(performance.now() - started, JSON.stringify(piece)).toBeLessThan(3000);
    }
  });
});
