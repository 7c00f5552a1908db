// tracey: `r[kiln.cool.rate]` defines a paragraph, and `r[impl kiln.cool.rate]` cites it.
import { memoize } from '../../model/collections.js';
import { anyOf, sequence } from '../../model/patterns.js';
import type { Item } from '../../model/project.js';
import type { Convention } from '../convention.js';
import { defineRequirements } from './define.js';
import { NOTATION, PREFIX, prefixOf } from './ids.js';
import { readReferences } from './tags.js';

const prefixesOf = memoize((items: readonly Item[]) => new Set(items.map(({ key }) => prefixOf(key))));

/** At the bracket: a verb; the usual prefix; or a dotted name with any prefix, where a comment's words begin. */
const OPENS_REFERENCE = sequence([
  /\[/,
  anyOf(/(?:impl|verify|depends|related) /, /(?<= r\[)\w/, String.raw`(?=[\w-]+\.)(?<=[/#*-] ${PREFIX}\[)`),
]);

export const tracey: Convention = {
  name: NOTATION,
  isNotation: true,
  define: defineRequirements,
  clues: [OPENS_REFERENCE],
  tags: readReferences,
  judgeUnknown({ formal, bare }, items) {
    const isOfSpec = prefixesOf(items).has(prefixOf(formal?.key));
    return isOfSpec ? 'fault' : bare ? 'no-tag' : 'doubt';
  },
  writeMarker: ({ id, key }, { isTest }) => `${prefixOf(key)}[${isTest ? 'verify' : 'impl'} ${id}]`,
};
