// The statements that switch off a script's test, suite or file, whatever happens.
import type { Inactivity } from '../../model/facts.js';
import { callIn, childrenOf, isFunction, isNode, nameIn, type Node, statementsOf } from './estree.js';
import { isRunner, type Runners } from './runners.js';

const STOPS: Partial<Record<string, Inactivity>> = {
  skip: 'skipped',
  todo: 'skipped',
  fixme: 'skipped',
  fail: 'fails',
};
const HOOK = /(?:^|\.)(?:before(?:Each|All)?|setup|suiteSetup)$/;

function mayReturn(statement: Node): boolean {
  const pending = [statement];
  for (let node; (node = pending.pop());) {
    if (node.type === 'ReturnStatement') return true;
    if (/Statement|Switch|Catch/.test(node.type) && node.type !== 'ExpressionStatement')
      for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}

/** Whether a call is made on the runner, or on the context that it hands to a function: not `player.skip()`. */
function isRunnersOwn(chain: string, { params = [] }: Node, runners: Runners): boolean {
  const [first = '', ...rest] = chain.split('.');
  if (rest.length === 0)
    return params.some(({ properties }) => properties?.some(({ value }) => isNode(value) && value.name === first));
  // In AVA, tape and Node, `t.fail()` is an assertion; Playwright's `testInfo` comes second.
  const contexts = rest[0] === 'fail' ? params.slice(1) : params;
  const isContext = (first === 'this' && rest[0] === 'skip') || contexts.some(({ name }) => name === first);
  return (rest.length === 1 && (isContext || runners.declaresTests(first))) || /^test\.(?:info\.)?\w+$/.test(chain);
}

function stopOf(call: Node, holder: Node, runners: Runners): Inactivity | undefined {
  const chain = runners.chainOf(call.callee);
  const [first, second] = call.arguments ?? [];
  if (HOOK.test(chain)) {
    const hook = call.arguments?.find(isFunction);
    return hook && stopIn(hook, runners);
  }
  const isReason = first?.type === 'TemplateLiteral' || typeof first?.value === 'string';
  // Jasmine's
  if (chain === 'pending') return holder.type !== 'Program' && isReason ? 'skipped' : undefined;
  if (!isRunnersOwn(chain, holder, runners)) return undefined;
  // `test.skip('heats')` declares a test, and so does `t.skip('heats', () => …)`.
  const isAlways = !first || first.value === true || (isReason && !second && !isRunner(chain));
  return isAlways ? STOPS[nameIn(call.callee)] : undefined;
}

/** The skip that a function or a program always comes to, itself or in a hook that it sets. */
export function stopIn(holder: Node, runners: Runners): Inactivity | undefined {
  for (const statement of statementsOf(holder)) {
    const call = callIn(statement);
    const stop = call && stopOf(call, holder, runners);
    if (stop || mayReturn(statement)) return stop;
  }
  return undefined;
}
