// OpenFastTrace: items such as `dsn~cool-down~2`, with `Needs` and `Covers`, and tags such as `[impl->dsn~cool-down~2]`.
import type { Definition } from '../../model/facts.js';
import { isTestType } from '../../model/notations.js';
import type { Item } from '../../model/project.js';
import type { Convention, TagPlace } from '../convention.js';
import { defineItems } from './define.js';
import { NOTATION } from './ids.js';
import { readCoverageTags } from './tags.js';

function writeMarker({ id, definition }: Item, { isTest }: TagPlace): string {
  const fitting = definition.declared?.wants?.filter((type) => isTestType(type) === isTest) ?? [];
  const type = isTest ? (fitting[0] ?? 'utest') : (fitting.find((each) => /^(?:impl|src|code)/.test(each)) ?? 'impl');
  return `[${type}->${id}]`;
}

/** Where the heading above an item has an ID too, the two are one requirement, and a tag on either counts. */
function underHeadingIds(definitions: Definition[]): Definition[] {
  const items = definitions.filter(({ declared }) => declared?.notation === NOTATION);
  if (items.length === 0) return definitions;
  const headings = new Set(definitions.flatMap(({ declared, from }) => (declared ? [] : from)));
  for (const item of items) if (headings.has(item.from)) item.partOf = item.from;
  return definitions;
}

export const openFastTrace: Convention = {
  name: NOTATION,
  isNotation: true,
  extensions: ['rst'],
  define: defineItems,
  clues: [/->[ \t]{0,9}[A-Za-z]{1,40}~/],
  tags: readCoverageTags,
  relate: underHeadingIds,
  // The item says what is needed.
  needsCoverage: (_, children) =>
    children.some(({ definition }) => definition.declared?.notation === NOTATION) ? false : undefined,
  writeMarker,
};
