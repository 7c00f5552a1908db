// Requirements that a team keeps in YAML of its own: `- id: KLN_0001`, with a title.
import { stemOf } from '../../model/paths.js';
import { anyOf, holdsOneOf, sequence } from '../../model/patterns.js';
import type { DocumentRole } from '../../model/scheme.js';
import type { Convention } from '../convention.js';
import { defineEntries, NOTATION } from './define.js';

const ID_FIELD = /(?:req_?|requirement_?)?id:\s{0,9}["']?[A-Z]/;
const ID_AS_KEY = /[A-Z][A-Z_-]*\d[\w.-]*:/;
const HOLDS_ID = sequence([/^[ \t{-]{0,80}/, anyOf(ID_FIELD, ID_AS_KEY)], 'm');
const WORD = anyOf('requirements?|reqs?|srs|prd|nfrs?');
/** In the file's name, or as a whole folder's. */
const IN_PATH = new RegExp(`(?:^|[/_.-])${WORD}(?:[_.-][^/]*)$|(?:^|/)${WORD}/`, 'i');
const AS_KEY = /^ {0,2}(?:\w+[-_])?requirements:[ \t]*$/im;
/** These describe or check the form of requirements. */
const ABOUT_FORM = /schema|template|example|sample|config|lint/i;
/** These follow requirements that stand elsewhere. */
const TRACKS = holdsOneOf('trac(?:e|ing) matrix coverage status map report', 'result index lock baseline waiver allow');

const mayBeList = (path: string): boolean =>
  !TRACKS.test(stemOf(path)) && !ABOUT_FORM.test(stemOf(path)) && !path.includes('.github/');

function recognise(path: string, text: string): DocumentRole | undefined {
  const isList = mayBeList(path) && (IN_PATH.test(path) || AS_KEY.test(text)) && HOLDS_ID.test(text);
  return isList ? { kind: 'document', format: 'yaml', notation: NOTATION, documentKind: 'requirements' } : undefined;
}

export const yamlList: Convention = {
  name: NOTATION,
  isNotation: true,
  expects: (path) => /\.ya?ml$/i.test(path) && mayBeList(path) && IN_PATH.test(path),
  recognise,
  define: defineEntries,
};
