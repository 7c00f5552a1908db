// ReqIF, in which DOORS, Polarion and others export requirements.
import { dataFormatOf } from '../../model/data-formats.js';
import type { Convention } from '../convention.js';
import { recordsRoleOf, REQIF } from '../data-files.js';
import { defineObjects } from './define.js';

export const reqif: Convention = {
  name: REQIF,
  isNotation: true,
  claim: (path) => (dataFormatOf(path) === 'reqif' ? { ...recordsRoleOf(path), mustDefine: true } : undefined),
  define: defineObjects,
  // An export is often of one module, and its relations lead to others.
  judgeUnknown: () => 'doubt',
};
