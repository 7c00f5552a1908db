// The strings, beside its title, with which a script's test claims requirements: wrappers, tags and annotations.
import { unique } from '../../model/collections.js';
import { isOneOf } from '../../model/patterns.js';
import type { Span } from '../../model/text.js';
import { endOf, isFunction, isNode, nameIn, type Node, startOf, unwrapped } from './estree.js';
import { isLabelledTitle, isWrapper } from './test-calls.js';

const TAKES_DATA = /^(?:each|for|skipIf|runIf|failsIf|todoIf|prop|extend|with)$/;
/** With no body to wrap, only a name that leaves no doubt will do: `req('FR-7')` may well look one up. */
const DECLARES_TRACE = isOneOf(
  'covers verifies tracesTo',
  '(?:traces?|covers|verifies)(?:Spec|Req|Requirement|Scenario)s?',
);
const TAG_OPTION = /^(?:tags?|reqs?|requirements?|covers)$/;
const TITLE_KEY = /^(?:name|title|desc(?:ription)?|label|case|scenario)$/;
/** `%s: warms up` or `[$req] warms up` */
const OPENS_WITH_CELL = /^\[?(?:%s|\$(\w+))[\]: ]/;
/** Playwright's own types of annotation, and those that point at a fault. */
const NO_CLAIM = /^(?:skip|fixme|fail|slow|issue|bug|todo)$/i;

const entriesOf = (node: Node): Node[] => node.elements?.filter(isNode) ?? [node];

/** The contents of a string, or of an array's strings. */
const stringsIn = (node: Node): Span[] =>
  entriesOf(node)
    .filter(({ type, value }) => type === 'TemplateLiteral' || typeof value === 'string')
    .map((string) => ({ start: startOf(string) + 1, end: endOf(string) - 1 }));

const valuesOf = ({ properties = [] }: Node, keys: RegExp): Node[] =>
  properties.flatMap(({ key, value }) => (keys.test(nameIn(key)) && isNode(value) ? [value] : []));

/** `{ type: 'requirement', description: 'FR-7' }`, or an array of such. */
const inAnnotations = (node: Node): Span[] =>
  entriesOf(node)
    .filter((annotation) => !NO_CLAIM.test(nameIn(valuesOf(annotation, /^type$/)[0])))
    .flatMap((annotation) => valuesOf(annotation, /^(?:type|description)$/).flatMap(stringsIn));

/** The calls that come before the last in `it.covers('FR-7').each(rows)('warms', …)`. */
export function callsLeadingTo(call: Node): Node[] {
  const calls: Node[] = [];
  for (let node = call.callee; node; node = node.object ?? node.callee)
    if (node.type === 'CallExpression') calls.push(node);
  return calls;
}

/** The rows of `it.each` are data, but for a title, what the title opens with, and a key that says it is a requirement. */
function inRows(table: Node, title: Node | undefined): Span[] {
  const [opening, key] = OPENS_WITH_CELL.exec(typeof title?.value === 'string' ? title.value : '') ?? [];
  return entriesOf(unwrapped(table)).flatMap((row) => {
    const cells = row.properties ? valuesOf(row, /./) : entriesOf(row);
    const named = row.properties
      ? [...valuesOf(row, TAG_OPTION), ...(key ? valuesOf(row, isOneOf(key)) : [])]
      : cells.slice(0, Number(opening !== undefined));
    const titles = (row.properties ? valuesOf(row, TITLE_KEY) : cells.slice(0, 1)).filter(isLabelledTitle);
    return unique([...named, ...titles]).flatMap(stringsIn);
  });
}

/** In the call that declares a test or a suite. */
export function claimsOfTest(call: Node): Span[] {
  const wrappers = callsLeadingTo(call).filter(({ callee }) => !TAKES_DATA.test(nameIn(callee)));
  const options = call.arguments?.slice(1) ?? [];
  const tables = callsLeadingTo(call).filter(({ callee }) => /^(?:each|for)$/.test(nameIn(callee)));
  return [
    ...tables.flatMap(({ arguments: [rows] = [] }) => (rows ? inRows(rows, call.arguments?.[0]) : [])),
    ...wrappers.flatMap((wrapper) => wrapper.arguments?.flatMap(stringsIn) ?? []),
    ...(isWrapper(nameIn(call.callee)) ? options.flatMap(stringsIn) : []),
    ...options.flatMap((each) => valuesOf(each, TAG_OPTION).flatMap(stringsIn)),
    ...options.flatMap((each) => valuesOf(each, /^annotations?$/).flatMap(inAnnotations)),
  ];
}

/** In a call within a test: `covers('FR-7', () => …)`, `traceSpec('FR-7')`, or `test.info().annotations.push(…)`. */
export function claimsInTest({ callee, arguments: given = [] }: Node, standsAlone: boolean): Span[] {
  const name = callee?.name ?? '';
  const onlyNames = standsAlone && DECLARES_TRACE.test(name) && given.every((each) => stringsIn(each).length > 0);
  if (onlyNames || (isWrapper(name) && given.some(isFunction))) return given.flatMap(stringsIn);
  // A step, such as Playwright's.
  if (isLabelledTitle(given[0]) && given.some(isFunction)) return stringsIn(given[0] as Node);
  return nameIn(callee) === 'push' && nameIn(callee?.object) === 'annotations' ? given.flatMap(inAnnotations) : [];
}
