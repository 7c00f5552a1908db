// What its path says about a file of data, or one that is not read.
import { dataFormatOf } from '../model/data-formats.js';
import { nameOf, stemOf } from '../model/paths.js';
import { anyOf, holdsOneOf, sequence } from '../model/patterns.js';
import type { DocumentRole } from '../model/scheme.js';
import { REQUIREMENTS_NAME } from '../formats/words.js';
import { MATRIX_NAME } from './field-links.js';

/** The convention that reads a team's own tables, JSON and YAML. */
export const RECORDS = 'records';
export const REQIF = 'ReqIF';

const IN_NAME = new RegExp(`(?<![a-z])${REQUIREMENTS_NAME}(?![a-z])`, 'i');
const AS_FOLDER = new RegExp(`(?:^|/)${REQUIREMENTS_NAME}/`, 'i');
/** These describe or check the form of requirements. */
const ABOUT_FORM = /schema|template|example|sample|config|lint/i;
/** These follow requirements that stand elsewhere. */
const TRACKS = holdsOneOf('trac(?:e|ing) matrix coverage status map report', 'result index lock baseline waiver allow');

export const isNamedForRequirements = (path: string): boolean =>
  IN_NAME.test(stemOf(path).replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' '));

export const liesAmongRequirements = (path: string): boolean => AS_FOLDER.test(path);

/** An office program keeps a file such as `~$plan.xlsx` beside one that is open. */
export const isLockFile = (path: string): boolean => /^(?:~\$|\.~lock\.|\._)/.test(nameOf(path));

/** Whether anything but the config may make a file of data a list of requirements. */
export const mayBeList = (path: string): boolean =>
  !TRACKS.test(stemOf(path)) && !ABOUT_FORM.test(stemOf(path)) && !path.includes('.github/') && !isLockFile(path);

/** Among documents, a shorter name will do. Elsewhere a `trace` or a `matrix` is as often a measurement. */
const MATRIX_IN_DOCUMENTS = /(?:^|\/)(?:docs?|requirements)\/(?:.*\/)?(?:matrix|trace|links)\.\w+$/i;

/** Whether a table is named as a traceability matrix. */
export const isMatrix = (path: string): boolean =>
  /^(?:csv|workbook)$/.test(dataFormatOf(path) ?? '') &&
  (MATRIX_NAME.test(stemOf(path)) || MATRIX_IN_DOCUMENTS.test(path)) &&
  !ABOUT_FORM.test(stemOf(path)) &&
  !isLockFile(path);

const ID_FIELD = /(?:\w{0,20}(?:id|Id|ID)|ref|key):\s{0,9}["']?[A-Z]/;
const ID_AS_KEY = /[A-Z][A-Z_-]*\d[\w.-]*:/;
const HOLDS_ID = sequence([/^[ \t{-]{0,80}/, anyOf(ID_FIELD, ID_AS_KEY)], 'm');

export const mayHoldYamlRecords = (text: string): boolean => HOLDS_ID.test(text);

/** For a file of data, or of YAML. */
export function recordsRoleOf(path: string): DocumentRole {
  const format = dataFormatOf(path);
  return { kind: 'document', format: format ? 'data' : 'yaml', notation: format === 'reqif' ? REQIF : RECORDS };
}
