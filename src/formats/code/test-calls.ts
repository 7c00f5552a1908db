// Recognises the calls that declare tests and suites in Vitest, Jest, Mocha, Playwright, Deno and `node:test`.
import type { OutlinedSymbol } from '../../model/code-outline.js';
import type { CodeSymbol, Inactivity } from '../../model/facts.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { textOf } from '../../model/text.js';
import { callIn, isFunction, isNode, nameIn, type Node, nodeSpan, statementsOf, unwrapped } from './estree.js';
import { inactivityOfChain, isRunner, NAME_END, type Runners } from './runners.js';
import { type Constants, cookedParts } from './static-values.js';
import { stopIn } from './test-stops.js';

const SUITE = /^(?:[xf]?(?:describe|context|suite)|\w+\.(?:describe|suite))(?:\.|$)/;
const NOT_A_TEST = sequence([
  /\./,
  anyOf(/before\w*|after\w*/, 'use|extend|configure|step|slow|setTimeout|info|expect|scoped'),
  NAME_END,
]);
/** `itOnLinux`, `adminTest` and `describeWithDatabase` */
const NAMED_AS_TEST = /^(?:(?:it|test)[A-Z_]|[a-z]\w*(?:Test|It)$)/;
const NAMED_AS_SUITE = /^(?:describe[A-Z_]|[a-z]\w*Describe$)/;
const MODIFIER = /^(?:skip|only|todo|fixme|fails?|failing|each|for|describe|serial|parallel|concurrent|skipIf|runIf)$/;

const WRAPPER = sequence([
  /^/,
  anyOf(/req(?:uirements?)?|covers|verifies|validates|satisfies|traces/, /story|feature|scenario/),
  /$/,
]);

/** Whether a function's name says that it ties tests to requirements. */
export const isWrapper = (name: string): boolean => WRAPPER.test(name);

const STRING = anyOf(/'(?:[^'\\\n]|\\.){0,999}'/, /"(?:[^"\\\n]|\\.){0,999}"/, /`[^`]{0,999}`/);
/** How the name of a runner ends: `it`, `xtest`, `adminTest`, `it.only`; but not `split` or `request`. */
const RUNNER_END = anyOf(/\b[xf]?(?:it|test|specify|describe|suite)/, /[a-z](?:It|Test)|\.(?:only|concurrent)/);
/** `it('heats')` */
const WITHOUT_BODY = sequence([/\(/, `(?<=${RUNNER_END}\\s*\\()`, /\s*/, STRING, /\s*,?\s*\)/]);
const WORD_OF_SKIP = anyOf(/skip(?:If)?|todo|fixme|ignore|runIf|fail(?:s|ing)?|expectFailure/);
/** `.skip`, `skip(`, `skip: true`, `['skip']` or `{ skip }`; but not a word of a title */
const NAME_OF_SKIP = WORD_OF_SKIP + anyOf(/(?<=\.\s*\w+)\b/, /['"`]?\s*[(:.}\]/]/, /\s*,(?<=[{,]\s*\w+\s*,)/);
/** Matches in any code in which `testCall` could find a test that proves nothing: by a word, or by its lack of a body. */
export const SIGN_OF_SKIP = sequence([
  anyOf(NAME_OF_SKIP, /pending\(|\bx(?:it|test|desc|cont|spec|suite)/, WITHOUT_BODY),
]);

/** What the names in a call's chain, joined by dots, say about it. */
export function testKindOf(chain: string): Pick<CodeSymbol, 'kind' | 'inactive'> | undefined {
  if (!isRunner(chain) || NOT_A_TEST.test(chain)) return undefined;
  const inactive = inactivityOfChain(chain);
  return { kind: SUITE.test(chain) ? 'suite' : 'test', ...(inactive && { inactive }) };
}

function inactivityOfOptions({ properties = [] }: Node): Inactivity | undefined {
  const isSet = (value: unknown): boolean =>
    isNode(value) && (Boolean(value.value) || value.type === 'TemplateLiteral');
  const names = properties.filter(({ value }) => isSet(value)).map(({ key }) => nameIn(key));
  return inactivityOfChain(['it', ...names].join('.'));
}

const isText = (node: Node): boolean => typeof node.value === 'string' || node.type === 'TemplateLiteral';

const mayBeFunction = ({ type }: Node): boolean => /^(?:Identifier|MemberExpression|CallExpression)$/.test(type);

function declaresTests(body: Node, runners: Runners): boolean {
  return statementsOf(body).some((statement) => {
    const call = callIn(statement);
    const chain = runners.chainOf(call?.callee);
    return !chain.startsWith('t.') && testKindOf(chain) !== undefined && call?.arguments?.[1] !== undefined;
  });
}

/** `REQ-7 locks the door`, `[REQ-7] locks the door` or `locks the door (REQ-7)` */
const ID = /[A-Z]{1,12}(?:-[A-Z]{1,20})*-?\d[\w.-]*/;
const LABELLED = sequence([anyOf(`^\\[?${ID.source}[\\]:,]* +\\S`, `\\S [([]${ID.source}[^()]*[)\\]]$`)]);

/** Whether a string is an ID with words beside it. An ID alone may be any data. */
export function isLabelledTitle(node: Node | undefined): boolean {
  const words = node?.type === 'TemplateLiteral' ? cookedParts(node).join('…') : node?.value;
  return typeof words === 'string' && LABELLED.test(words.slice(0, 400));
}

/** The chain that a project's own runner or wrapper stands for: `covers(…).it(…)` and `adminTest(…)` for `it`. */
function standsFor(chain: string, call: Node, body: Node, runners: Runners): string | undefined {
  const [first = '', ...rest] = chain.split('.');
  const [title] = call.arguments ?? [];
  const isChained = call.callee?.type === 'CallExpression';
  const areModifiers = rest.every((name) => MODIFIER.test(name));
  if (isWrapper(first)) {
    if (isRunner(rest.join('.'))) return rest.join('.');
    return areModifiers ? [isChained ? 'it' : 'describe', ...rest].join('.') : undefined;
  }
  const isNamedSo = NAMED_AS_TEST.test(first) || NAMED_AS_SUITE.test(first);
  // `itOnLinux.covers('FR-7')('warms', …)` may have any name in its chain.
  const mayBeRunner = runners.mayBeRunner(first) || (rest.length === 0 && declaresTests(body, runners));
  const isLikely = isNamedSo ? areModifiers || isChained : areModifiers && (mayBeRunner || isLabelledTitle(title));
  if (!isLikely || !title || !(isText(title) || (isNamedSo && isChained))) return undefined;
  return [NAMED_AS_SUITE.test(first) || declaresTests(body, runners) ? 'describe' : 'it', ...rest].join('.');
}

export interface TestCall extends Omit<OutlinedSymbol, 'start' | 'end'> {
  /** What gives its title. */
  title: Node;
  /** A project's own function declares it, and may add to its title. */
  isWrapped: boolean;
}

/** `Deno.test({ name: 'heats', fn() {} })` gives all in one object, and `test(function heats() {})` in one function. */
function argumentsOf({ arguments: given = [] }: Node): Node[] {
  const [first] = given;
  if (first?.type === 'FunctionExpression' && first.id) return [first.id, ...given];
  const valueOf = (key: string): Node[] =>
    (first?.properties ?? []).flatMap((each) => (nameIn(each.key) === key && isNode(each.value) ? [each.value] : []));
  return valueOf('name').length > 0 ? [...valueOf('name'), ...given, ...valueOf('fn')] : given;
}

export function testCall(
  call: Node,
  text: string,
  isInTest: boolean,
  runners: Runners,
  constants: Constants,
): TestCall | undefined {
  const [title, ...rest] = argumentsOf(call);
  if (!title || title.type.endsWith('FunctionExpression')) return undefined;
  const body = rest.find(isFunction);
  const written = runners.chainOf(call.callee);
  // Within a test, its context may have any name. Deno reports a `t.step`; Playwright leaves `test.step` out.
  const own = isInTest && body ? written.replace(/^(?:\w+\.test|t\.step)$|^test\.step(?=\.skip$)/, 't.test') : written;
  const chain = isRunner(own) || isInTest || !body ? own : standsFor(own, call, body, runners);
  const test = chain === undefined ? undefined : testKindOf(chain);
  // `test(name, check)` is a test; `test.skip(isSlow, 'reason')` and `context.set('a', b)` are none.
  const mayLackBody =
    !own.startsWith('context') &&
    (isText(title) || (!isInTest && !/\.(?:skip|fixme|fail)$/.test(own) && rest.some(mayBeFunction)));
  if (!test || (!body && !mayLackBody)) return undefined;

  if (chain !== own) runners.noteDeclaring(own.split('.')[0] ?? '');
  const { start, end } = nodeSpan(title);
  const label = isText(title) ? { start: start + 1, end: end - 1 } : { start, end };
  // What an unknown function is given may be data, so it holds no tag.
  const isGuess =
    test.kind === 'suite' && chain !== own && !/describe/i.test(own) && !isWrapper(own.split('.')[0] ?? '');
  const hasNoBody = rest.length === 0 && /(?:it|est|ify|ibe|uite|only|ent)$/.test(own);
  const inactive =
    test.inactive ??
    (hasNoBody
      ? 'skipped'
      : rest.map((each) => inactivityOfOptions(unwrapped(constants.get(each.name ?? '') ?? each))).find(Boolean)) ??
    (body && stopIn(body, runners));
  return {
    kind: test.kind,
    name: typeof title.value === 'string' ? title.value : textOf(text, label),
    label: isGuess ? { start: label.start, end: label.start } : label,
    title,
    isWrapped: chain !== own,
    ...(inactive && { inactive }),
    ...(test.kind === 'suite' && chain !== own && { isOptional: true }),
    ...(test.kind === 'test' && body?.params?.length === 0 && { isLeaf: true }),
  };
}
