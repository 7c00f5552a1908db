// Requirements that a team keeps as data: the rows of a table, or the items of JSON or YAML.
import { isYamlPath } from '../../model/data-formats.js';
import { stemOf } from '../../model/paths.js';
import type { DocumentRole } from '../../model/scheme.js';
import type { Convention } from '../convention.js';
import {
  isMatrix,
  isNamedForRequirements,
  liesAmongRequirements,
  mayBeList,
  mayHoldYamlRecords,
  RECORDS,
  recordsRoleOf,
} from '../data-files.js';
import { defineRecords } from './define.js';

const AS_KEY = /^ {0,2}(?:\w+[-_])?requirements:[ \t]*$/im;

const isByPath = (path: string): boolean => isNamedForRequirements(path) || liesAmongRequirements(path);

function recognise(path: string, text: string): DocumentRole | undefined {
  const isList = mayBeList(path) && (isByPath(path) || AS_KEY.test(text)) && mayHoldYamlRecords(text);
  return isList ? { ...recordsRoleOf(path), documentKind: 'requirements' } : undefined;
}

export const records: Convention = {
  name: RECORDS,
  claim(path, format) {
    if (format === 'data' && isMatrix(path)) return { ...recordsRoleOf(path), documentKind: 'record', isMatrix: true };
    if (format !== 'data' || !mayBeList(path) || !isByPath(path)) return undefined;
    // `req.json` is as often a request, and `prd.json` the settings for production.
    return { ...recordsRoleOf(path), ...(/requirements|srs/i.test(stemOf(path)) && { mustDefine: true }) };
  },
  expects: (path) => isYamlPath(path) && mayBeList(path) && isByPath(path),
  recognise,
  define: defineRecords,
};
