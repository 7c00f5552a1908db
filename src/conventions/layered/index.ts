// Layered documents (BRD → REQ → TASKS → IPLAN and the layers between), and the YAML chain.
import type { Convention } from '../convention.js';
import { defineElements } from './define.js';
import { describeLayered } from './describe.js';
import { foldersOfTrees, gatherDocuments } from './documents.js';
import { LEGACY_FAMILIES } from './ids.js';
import { admitLayered, layeredNeedsCoverage } from './items.js';
import { claimLayered, layerPlaceOf } from './paths.js';
import { resolveLayered } from './resolve.js';
import { readLayerTags, signOfLabel } from './tags.js';

export const layered: Convention = {
  name: 'layered',
  isNotation: true,
  families: LEGACY_FAMILIES,
  skips: (name) => (name === '00_REF' ? 'reference material' : undefined),
  placeOf: layerPlaceOf,
  claim: claimLayered,
  define: defineElements,
  describe: describeLayered,
  signOfTag: signOfLabel,
  tags: readLayerTags,
  projects: foldersOfTrees,
  gather: gatherDocuments,
  admit: admitLayered,
  resolve: resolveLayered,
  needsCoverage: layeredNeedsCoverage,
};
