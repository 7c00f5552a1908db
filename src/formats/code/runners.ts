// The names by which a script calls its test runner: the usual ones, and those that it imports or derives.
import { anyOf, isOneOf, sequence } from '../../model/patterns.js';
import { isNode, nameIn, type Node, unwrapped } from './estree.js';

export const NAME_END = /(?:\.|$)/;
const USUAL = sequence([/^/, anyOf(/[xf]?(?:it|test|describe|context|specify|suite)/, /(?:t|Deno)\.test/), NAME_END]);
const RUNNER_MODULE = isOneOf('node:test vitest bun:test @jest/globals @playwright/test mocha ava tape tap');
const IS_OFF = /^x|\.(?:skip|todo|fixme|ignore)(?:\.|$)/;
const IS_FAILING = /\.(?:fails?|failing|expectFailure)(?:\.|$)/;
/** These take a text and a function too. */
const NO_RUNNER = isOneOf(
  'given when then and but step defineStep before\\w* after\\w* bench\\w* mock\\w* on once route get post',
  'watch\\w* use[A-Z]\\w* register\\w* define\\w* create\\w* expect\\w* assert\\w* wait\\w* retry\\w*',
);

export const isRunner = (chain: string): boolean => USUAL.test(chain);

export function inactivityOfChain(chain: string): 'skipped' | 'fails' | undefined {
  if (IS_OFF.test(chain)) return 'skipped';
  return IS_FAILING.test(chain) ? 'fails' : undefined;
}

/** `test.skip.each([…])` is `test.skip.each`. A condition that is a constant counts as a plain `skip`. */
function namesIn(callee: Node | undefined): string[] {
  const names: string[] = [];
  let condition: unknown;
  for (let node = callee; node && names.length < 8; node = node.object ?? node.callee ?? node.tag) {
    node = unwrapped(node);
    if (node.type === 'CallExpression') condition = node.arguments?.[0]?.value;
    const name = node.type === 'ThisExpression' ? 'this' : (node.name ?? node.property?.name);
    const never = (name === 'skipIf' && condition === true) || (name === 'runIf' && condition === false);
    if (name !== undefined) names.unshift(never ? 'skip' : name);
  }
  return names;
}

export class Runners {
  /** What each name stands for: `later` for `it.skip`. It is empty for a runner's whole module. */
  readonly #aliases = new Map<string, string>();
  readonly #imported = new Set<string>();
  readonly #declaring = new Set<string>();

  /** The names in a call's chain, joined by dots, with the first spelled out. */
  chainOf(callee: Node | undefined): string {
    if (callee?.type === 'ConditionalExpression') return this.#eitherOf(callee);
    const [first = '', ...rest] = namesIn(callee);
    const names = [this.#aliases.get(first) ?? first, ...rest];
    return names.filter((name, index) => name !== '' && (index === 0 || name !== 'extend')).join('.');
  }

  /** Whether a name comes from another file, and so may be a runner that was extended there. */
  mayBeRunner(name: string): boolean {
    return this.#imported.has(name) && !NO_RUNNER.test(name);
  }

  /** Whether a name that is no usual one was seen to declare a test. */
  declaresTests(name: string): boolean {
    return this.#declaring.has(name);
  }

  noteDeclaring(name: string): void {
    this.#declaring.add(name);
  }

  /** Takes note of an import or a variable. */
  learn(node: Node): void {
    if (node.type === 'ImportDeclaration') {
      const module = nameIn(node.source ?? undefined);
      for (const { type, local, imported } of node.specifiers ?? [])
        this.#import(nameIn(local), module, type === 'ImportNamespaceSpecifier' ? '*' : nameIn(imported));
    }
    for (const { id, init } of node.declarations ?? []) if (id && init) this.#assign(id, unwrapped(init));
  }

  /** `original` is empty for the default export. */
  #import(name: string, module: string, original: string): void {
    const isRunnerModule = RUNNER_MODULE.test(module);
    if (isRunner(original)) this.#aliases.set(name, original);
    else if (isRunnerModule && original === '*') this.#aliases.set(name, '');
    else if (isRunnerModule && original === '') this.#aliases.set(name, 'test');
    else if (!isRunnerModule) this.#imported.add(name);
  }

  #assign(target: Node, value: Node): void {
    const module = value.callee?.name === 'require' ? nameIn(value.arguments?.[0]) : undefined;
    const parts = (target.properties ?? []).flatMap(({ key, value: local }) =>
      isNode(local) && local.name ? [[local.name, nameIn(key)] as const] : [],
    );
    const bound = target.name ? [[target.name, ''] as const] : parts;
    if (module !== undefined) return bound.forEach(([name, key]) => this.#import(name, module, key));
    // `test('…', …)` and `/a/.test(text)` give no runner, and `test.extend({…})` does.
    const called = value.type === 'CallExpression' ? nameIn(value.callee) : undefined;
    if (called !== undefined && !/^(?:extend|skipIf|runIf|each|for|mergeTests)$/.test(called)) return;
    const isFixture = called === 'mergeTests' || (called === 'extend' && this.mayBeRunner(namesIn(value)[0] ?? ''));
    const chain = isFixture && /test|base/i.test(namesIn(value)[0] ?? '') ? 'test' : this.chainOf(value);
    if (!isRunner(chain) || /^context\./.test(chain)) return;
    for (const [name, key] of bound) this.#aliases.set(name, isRunner(key) ? key : key ? `${chain}.${key}` : chain);
  }

  /** `isLinux ? it : it.skip` may run. */
  #eitherOf({ consequent, alternate }: Node): string {
    const chains = [consequent, alternate ?? undefined].map((each) =>
      this.chainOf(each?.consequent ? undefined : each),
    );
    return chains.find((chain) => !inactivityOfChain(chain)) ?? chains[0] ?? '';
  }
}
