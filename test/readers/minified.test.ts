import { expect, test } from 'vitest';
import { keyed } from '../helpers/samples.js';

const DEEP = `var a="REQ-007",u="http://example.test/REQ-008",b=${'['.repeat(3000)}${']'.repeat(3000)};`;
const LONG = 'var a="REQ-007";'.repeat(200);

test('a minified library with no tag in its comments is not parsed', () => {
  expect(keyed().write('src/library.js', `/*! A library */\n${DEEP}`).problems()).toEqual([]);
});

test.each([
  `// Implements: REQ-009\n${LONG}`,
  `/*Implements: REQ-009*/\n${LONG}`,
  `${LONG}/* Implements: REQ-009 */${LONG}`,
  `${LONG} // Implements: REQ-009`,
])('a tag in a file of long lines is still checked (%#)', (text) => {
  expect(keyed().write('src/library.js', text).lint().findings).toMatchObject([{ rule: 'unknown-id', id: 'REQ-009' }]);
});
