// StrictDoc: `.sdoc` files and their Markdown form, and `@relation(…)` in code.
import { extensionOf } from '../../model/paths.js';
import type { Convention } from '../convention.js';
import { opensLikeAny } from '../declared.js';
import { defineNodes } from './define.js';
import { defineHeadings } from './markdown.js';
import { NOTATION } from './nodes.js';
import { readRelationMarkers } from './tags.js';

export const strictDoc: Convention = {
  name: NOTATION,
  isNotation: true,
  extensions: ['sdoc'],
  manifests: ['strictdoc.toml', 'strictdoc_config.py'],
  claim: (path, format) =>
    format === 'text' && extensionOf(path) === 'sdoc' ? { kind: 'document', format, notation: NOTATION } : undefined,
  define: (document) => (document.role.notation === NOTATION ? defineNodes(document) : defineHeadings(document)),
  clues: [/@relation[({]/],
  tags: readRelationMarkers,
  // The tests of a tool that reads these markers hold samples of them.
  judgeUnknown: ({ id }, items, file) => (file.isTest && !opensLikeAny(id, items) ? 'no-tag' : 'fault'),
  writeMarker: ({ id }, { onSymbol }) => `@relation(${id}, scope=${onSymbol ? 'function' : 'file'})`,
};
