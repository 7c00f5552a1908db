// Recognises the calls that declare tests and suites in Vitest, Jest, Mocha, Playwright, Deno and `node:test`.
import type { CodeSymbol } from '../../model/facts.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { textOf } from '../../model/text.js';
import { isFunction, isNode, type Node, nodeSpan } from './estree.js';

const NAME_END = /(?:\.|$)/;
const RUNNER = sequence([
  /^/,
  anyOf(/[xf]?(?:it|test|describe|context|specify|suite)/, /[a-z]\w*Test|(?:t|Deno)\.test/),
  NAME_END,
]);
const SUITE = /^(?:[xf]?(?:describe|context|suite)|\w+\.describe)(?:\.|$)/;
const NOT_A_TEST = sequence([
  /\./,
  anyOf(/before\w*|after\w*/, 'use|extend|configure|step|slow|setTimeout|info|expect|scoped'),
  NAME_END,
]);
const SKIPPED = /^x|\.(?:skip|todo|fixme|ignore)(?:\.|$)/;

const WRAPPER = sequence([
  /^/,
  anyOf(/req(?:uirements?)?|covers|verifies|validates|satisfies|traces/, /story|feature|scenario/),
  /$/,
]);

/** Whether a function's name says that it ties tests to requirements. */
export const isWrapper = (name: string): boolean => WRAPPER.test(name);

const STRING = anyOf(/'(?:[^'\\\n]|\\.){0,999}'/, /"(?:[^"\\\n]|\\.){0,999}"/, /`[^`]{0,999}`/);
/** `it('heats')` */
const WITHOUT_BODY = sequence([/(?:it|est|ify|ibe|uite|only|ent)\s*\(\s*/, STRING, /\s*,?\s*\)/]);
/** Matches in any code in which `testCall` could find a test that does not run: by a word, or by its lack of a body. */
export const SIGN_OF_SKIP = sequence([anyOf(/skip|todo|fixme|ignore|runIf|\bx\w{2,12}\s*[.(]/, WITHOUT_BODY)]);

/** What the names in a call's chain, joined by dots, say about it. */
export function testKindOf(chain: string): Pick<CodeSymbol, 'kind' | 'skipped' | 'parameterised'> | undefined {
  if (!RUNNER.test(chain) || NOT_A_TEST.test(chain)) return undefined;
  return {
    kind: SUITE.test(chain) ? 'suite' : 'test',
    ...(SKIPPED.test(chain) && { skipped: true }),
    ...(/\.(?:each|for)\b/.test(chain) && { parameterised: true }),
  };
}

/** `test.skip.each([…])` is `test.skip.each`. A condition that is a constant counts as a plain `skip`. */
function chainOf(callee: Node | undefined): string {
  const names: string[] = [];
  let condition: unknown;
  for (let node = callee; node && names.length < 8; node = node.object ?? node.callee ?? node.tag) {
    if (node.type === 'CallExpression') condition = node.arguments?.[0]?.value;
    const name = node.name ?? node.property?.name;
    const never = (name === 'skipIf' && condition === true) || (name === 'runIf' && condition === false);
    if (name !== undefined) names.unshift(never ? 'skip' : name);
  }
  return names.join('.');
}

function hasSkipOption(options: Node): boolean {
  return (options.properties ?? []).some(
    ({ key, value }) => /^(?:skip|todo|ignore)$/.test(key?.name ?? '') && isNode(value) && Boolean(value.value),
  );
}

/** Whether the body's first statement is a skip with no condition, such as `t.skip()`. */
function skipsItself(body: Node | undefined): boolean {
  const block = body?.body;
  const first = isNode(block) && Array.isArray(block.body) ? block.body[0]?.expression : undefined;
  if (first?.type !== 'CallExpression' || !/^(?:skip|todo|fixme)$/.test(first.callee?.property?.name ?? ''))
    return false;
  const [reason, second] = first.arguments ?? [];
  return (
    !reason ||
    reason.value === true ||
    (typeof reason.value === 'string' && !second && first.callee?.object?.name !== 'it')
  );
}

/** `requirement(…)` stands for a suite, and `covers(…)(…)` or `covers(…).it(…)` for a test. */
function unwrapped(chain: string, { callee, arguments: given = [] }: Node): string {
  const [first = '', ...rest] = chain.split('.');
  // `itOnLinux.covers('FR-7')('warms', …)` is a runner that a project has set up.
  if (/^(?:it|test)[A-Z]/.test(first) && rest.length > 0 && callee?.type === 'CallExpression' && given.some(isFunction))
    return ['it', ...rest].join('.');
  if (!isWrapper(first) || !given.some(isFunction)) return chain;
  if (RUNNER.test(rest.join('.'))) return rest.join('.');
  if (!rest.every((name) => /^(?:skip|only|todo)$/.test(name))) return chain;
  return [callee?.type === 'CallExpression' ? 'it' : 'describe', ...rest].join('.');
}

export function testCall(call: Node, text: string, isInTest: boolean): Omit<CodeSymbol, 'start' | 'end'> | undefined {
  const [title, ...rest] = call.arguments ?? [];
  const chain = isInTest ? chainOf(call.callee) : unwrapped(chainOf(call.callee), call);
  const test = title && testKindOf(chain);
  if (!test) return undefined;
  const literal = typeof title.value === 'string' ? title.value : undefined;
  const isText = literal !== undefined || title.type === 'TemplateLiteral';
  const body = rest.find(isFunction);
  if (!body && (!isText || /^\w+Test|^context/.test(chain))) return undefined;
  if (!isText && isFunction(title)) return undefined;

  const { start, end } = nodeSpan(title);
  const label = isText ? { start: start + 1, end: end - 1 } : { start, end };
  const name = literal ?? textOf(text, label);
  const skipped =
    (rest.length === 0 && /(?:it|est|ify|ibe|uite|only|ent)$/.test(chain)) ||
    rest.some(hasSkipOption) ||
    skipsItself(body);
  const computed = literal === undefined && (!isText || name.includes('${'));
  return { ...test, name, label, ...(skipped && { skipped }), ...(computed && { parameterised: true }) };
}
