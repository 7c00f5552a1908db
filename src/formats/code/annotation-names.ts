import { isOneOf } from '../../model/patterns.js';

// Which annotations, and which of their named arguments, can claim a requirement. One that is not known can.
const wordSet = (...lists: string[]): ReadonlySet<string> => new Set(lists.flatMap((list) => list.split(' ')));

const TRACES = wordSet('req reqs requirement requirements covers verifies satisfies implements trace traces');
const GIVES_DATA =
  'param params parameter parameters parametrize parameterized source data case cases row rows each patch mock ' +
  'given when then and but step example examples fixture fixtures usefixtures value values arguments default';
const SWITCHES_OFF =
  'skip skipif ignore ignored disabled xfail deprecated obsolete suppress filterwarnings reason todo';
const MAPS =
  'mapping route path get post put delete query sql json xml column table serde serialized schema header pattern ' +
  'component template styles selector option argument arg inject error panic expected message doc cfg';
const NO_CLAIM = wordSet(GIVES_DATA, SWITCHES_OFF, MAPS);

/** These hold a word for data, and take none. */
const DESCRIBES_TEST = /^(?:ParameterizedTest|UseCases?|TestCase(?:Id|ID|Key)s?)$|mark\.(?:test|use)_cases?$/;
const DATA_LIBRARY = /(?:^|\.)(?:patch|mock|parameterized)\.|^(?:app|router|click)\./;

const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());

/** Only the last part of a name counts, since `com.example.Covers` gives no example. */
export function annotationClaims(name: string): boolean {
  const words = wordsOf(/\w*$/.exec(name)?.[0] ?? '');
  if (DESCRIBES_TEST.test(name) || TRACES.has(words.at(-1) ?? '')) return true;
  return !DATA_LIBRARY.test(name) && !words.some((word) => NO_CLAIM.has(word));
}

const LABELS_TEST = /^(?:Category|DisplayName|TestName)$/;
/** The arguments that hold data or a reason in any annotation. */
const DATA_ARGUMENT = isOneOf('skip ignore reason arguments', 'examples? default(?:_?value)? template expected\\w*');

/** Whether a named argument claims, in an annotation that otherwise does or does not. */
export const argumentClaims = (name: string, otherwise: boolean): boolean =>
  LABELS_TEST.test(name) || (otherwise && !DATA_ARGUMENT.test(name));
