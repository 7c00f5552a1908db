import { expect } from 'vitest';
import { buildScheme } from '../../src/conventions/scheme.js';
import { roleOf } from '../../src/conventions/roles.js';
import { isTestPath } from '../../src/formats/code/languages.js';
import { readFile } from '../../src/readers/read-file.js';

const scheme = buildScheme();

export function readWith(parser, path, text, symbols = 'all') {
  const options = { scheme, parser, allOutlines: true, symbols };
  return readFile({ ...options, path, text, isTest: isTestPath(path) }, roleOf(path, scheme));
}

/** A file's facts. Every use also holds the two parser sets to the same result. */
export function factsOf(path, text) {
  const facts = readWith('native', path, text);
  expect(readWith('reference', path, text)).toEqual(facts);
  return facts;
}

export const tagIds = (path, text) =>
  factsOf(path, text)
    .tags.filter((tag) => !tag.inProse && tag.kind !== 'mention')
    .map((tag) => tag.id);
export const definedIds = (path, text) => factsOf(path, text).definitions.map((definition) => definition.id);
