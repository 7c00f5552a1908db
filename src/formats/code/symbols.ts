// Lists the functions, classes, methods, constants and tests of a script.
import type { Declarations, HelperCall, OutlinedSymbol } from '../../model/code-outline.js';
import type { CodeSymbol } from '../../model/facts.js';
import { holdsOffset, type Span, textOf } from '../../model/text.js';
import { titlesOfCall } from './computed-titles.js';
import { callIn, childrenOf, endOf, isFunction, isNode, nameIn, type Node, nodeSpan, startOf } from './estree.js';
import { spreadInactivity } from './inactivity.js';
import { isRunner, Runners } from './runners.js';
import { testCall } from './test-calls.js';
import { callsLeadingTo, claimsInTest, claimsOfTest } from './test-claims.js';
import { stopIn } from './test-stops.js';

type Declared = Omit<OutlinedSymbol, 'start' | 'end'>;

interface Place {
  parent: number | undefined;
  /** Inside a function or test, where only what holds a tag is worth listing. */
  inBody: boolean;
  isTestCode: boolean;
}

const KINDS: Partial<Record<string, CodeSymbol['kind']>> = {
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  ClassDeclaration: 'class',
  TSInterfaceDeclaration: 'type',
  TSTypeAliasDeclaration: 'type',
  TSEnumDeclaration: 'type',
};
const MEMBERS = new Set([
  'MethodDefinition',
  'PropertyDefinition',
  'AccessorProperty',
  'TSAbstractMethodDefinition',
  'TSAbstractPropertyDefinition',
]);

const valueKind = (value: unknown): CodeSymbol['kind'] =>
  isFunction(value) ? 'function' : isNode(value) && value.type === 'ClassExpression' ? 'class' : 'constant';

/** The node of `limit: number` ends after its type. */
const spanOfName = (node: Node): Span =>
  node.type === 'Identifier' && node.name
    ? { start: startOf(node), end: startOf(node) + node.name.length }
    : nodeSpan(node);

/** The symbol that a node declares. `owner` is the symbol round it. */
function declaredBy(node: Node, place: Place, owner: CodeSymbol | undefined, text: string): Declared | undefined {
  const named = (label: Node, kind: CodeSymbol['kind'], prefix = ''): Declared => ({
    name: prefix + (typeof label.value === 'string' ? label.value : textOf(text, spanOfName(label))),
    kind,
    label: spanOfName(label),
  });
  const kind = KINDS[node.type];
  if (kind && node.id) return named(node.id, kind);
  if (node.type === 'VariableDeclaration' || node.type === 'VariableDeclarator') {
    const only = node.declarations?.length === 1 ? node.declarations[0] : undefined;
    const { id, init } = only ?? node;
    const isLocal = place.inBody || owner?.kind === 'suite';
    return id?.type === 'Identifier' && (!isLocal || valueKind(init) !== 'constant')
      ? named(id, valueKind(init))
      : undefined;
  }
  const isObjectMethod = node.type === 'Property' && isFunction(node.value) && owner?.kind === 'constant';
  if (node.key && (MEMBERS.has(node.type) || isObjectMethod)) {
    return named(
      node.key,
      node.type.includes('Method') || isFunction(node.value) ? 'method' : 'constant',
      owner ? `${owner.name}.` : '',
    );
  }
  const { left, right } = node.type === 'ExpressionStatement' ? (node.expression ?? node) : node;
  const isCommonExport =
    node.type === 'ExpressionStatement' &&
    left?.property &&
    /^(?:module\.)?exports\./.test(textOf(text, nodeSpan(left)));
  return isCommonExport && left.property ? { ...named(left.property, valueKind(right)), exported: true } : undefined;
}

function markExports(program: Node, symbols: readonly CodeSymbol[]): void {
  const statements = Array.isArray(program.body) ? program.body : [];
  const names = new Set(
    statements.flatMap(({ type, specifiers = [], source, declaration }) => {
      if (type === 'ExportDefaultDeclaration') return [declaration?.name];
      return type === 'ExportNamedDeclaration' && !source ? specifiers.map(({ local }) => local?.name) : [];
    }),
  );
  for (const symbol of symbols) if (symbol.parent === undefined && names.has(symbol.name)) symbol.exported = true;
}

export interface Symbols extends Declarations {
  /** The strings, beside titles, that tests claim requirements with. `symbol` is an index. */
  claims: (Span & { symbol: number })[];
}

const MAY_DECLARE_TESTS = /^(?:Expression|For|ForOf|ForIn|While|If|Try|Block)Statement$/;

/** The function that a statement calls or passes on, which may declare tests. */
function helperCallIn(statement: Node, runners: Runners): HelperCall | undefined {
  const only = statement.type === 'ArrowFunctionExpression' && isNode(statement.body) ? statement.body : undefined;
  const call = statement.type === 'ExpressionStatement' ? callIn(statement) : only && callIn(only);
  if (!call || isRunner(runners.chainOf(call.callee))) return undefined;
  const passed = /^(?:forEach|map)$/.test(nameIn(call.callee)) ? call.arguments?.[0]?.name : undefined;
  const text = call.arguments?.map(({ value }) => value).find((value) => typeof value === 'string');
  return { name: passed ?? nameIn(call.callee), ...(text && { text }) };
}

/** Vitest runs the tests that a source file keeps under this condition. */
export const IN_SOURCE_TESTS = 'import.meta.vitest';

/**
 * `wanted` holds the sorted offsets at which a tag may stand. Without it, every function is looked into, and the tests
 * get the titles that they have in a report.
 */
export function symbolsOf(program: Node, text: string, isTest: boolean, wanted?: readonly number[]): Symbols {
  const file: Symbols = { symbols: [], claims: [] };
  const { symbols, claims } = file;
  const runners = new Runners();
  const constants = new Map<string, Node>();
  /** The `it.covers('FR-7')` of `it.covers('FR-7')('warms', …)` looks like a test too. */
  const leading = new Set<Node>();
  const holdsWanted = (node: Node): boolean => !wanted || holdsOffset(nodeSpan(node), wanted);

  function testIn(call: Node, place: Place): Declared | undefined {
    const isInTest = symbols[place.parent ?? -1]?.kind === 'test';
    const found = testCall(call, text, isInTest, runners, constants);
    if (!found) {
      const standsAlone = isInTest && /[\n{;][ \t]*$/.test(text.slice(Math.max(0, startOf(call) - 80), startOf(call)));
      if (isInTest)
        for (const span of claimsInTest(call, standsAlone)) claims.push({ ...span, symbol: place.parent ?? -1 });
      return undefined;
    }
    for (const each of callsLeadingTo(call)) leading.add(each);
    for (const span of claimsOfTest(call)) claims.push({ ...span, symbol: symbols.length });
    const { title, isWrapped, ...test } = found;
    // `describe('kiln', declareTests)`
    const body = test.kind === 'suite' ? call.arguments?.slice(1).at(-1)?.name : undefined;
    return {
      ...test,
      ...(body && { includes: [body] }),
      ...(!wanted && { titles: titlesOfCall(call, title, constants, isWrapped) }),
    };
  }

  function noteStatement(node: Node, owner: OutlinedSymbol | undefined): void {
    runners.learn(node);
    if (node.kind === 'const')
      for (const { id, init } of node.declarations ?? []) if (id?.name && init) constants.set(id.name, init);
    if (owner?.kind === 'test') return;
    const calls = helperCallIn(node, runners);
    if (calls) ((owner ?? file).includes ??= []).push(calls.name);
    if (MAY_DECLARE_TESTS.test(node.type)) (file.statements ??= []).push({ ...nodeSpan(node), calls });
  }

  // No recursion: a long chain of operators is deeper than the stack.
  const pending: [Node, Place][] = [[program, { parent: undefined, inBody: false, isTestCode: isTest }]];
  for (let next; (next = pending.pop());) {
    const [outer, place] = next;
    const exported = outer.type === 'ExportNamedDeclaration' || outer.type === 'ExportDefaultDeclaration';
    const node = (exported && outer.declaration) || outer;
    const owner = symbols[place.parent ?? -1];
    if (place.isTestCode) noteStatement(node, owner);
    const mayBeTest = place.isTestCode && node.type === 'CallExpression' && !leading.has(node);
    let declared = mayBeTest ? testIn(node, place) : declaredBy(node, place, owner, text);
    if (!declared && outer.type === 'ExportDefaultDeclaration' && node.type !== 'Identifier') {
      declared = {
        name: 'default',
        kind: KINDS[node.type] ?? valueKind(node),
        label: { start: startOf(outer), end: startOf(outer) + 'export'.length },
      };
    }

    const opensTests = node.type === 'IfStatement' && text.startsWith(IN_SOURCE_TESTS, startOf(node.test ?? node));
    let inner = opensTests ? { ...place, isTestCode: true } : place;
    if (declared) {
      const start = Math.min(startOf(outer), ...(node.decorators ?? []).map(startOf));
      const symbol: OutlinedSymbol = { ...declared, start, end: endOf(outer) };
      if (place.parent !== undefined) symbol.parent = place.parent;
      if (exported) symbol.exported = true;
      if (place.isTestCode && !isTest) symbol.isTestCode = true;
      inner = {
        ...place,
        parent: symbols.push(symbol) - 1,
        inBody:
          declared.kind === 'suite' || declared.kind === 'class' ? false : declared.kind !== 'constant' || place.inBody,
      };
    }
    // A hook is no place for tests, and what it calls brings none.
    const isHook = mayBeTest && /^(?:before|after)(?:Each|All)?$/.test(nameIn(node.callee));
    if ((inner.inBody && !holdsWanted(outer)) || (isHook && !(wanted && holdsWanted(outer)))) continue;
    const [only, second] = node.declarations ?? [];
    const children = childrenOf(only && !second ? only : node).sort((a, b) => startOf(b) - startOf(a));
    for (const child of children) pending.push([child, inner]);
  }
  markExports(program, symbols);
  const inactive = isTest ? stopIn(program, runners) : undefined;
  if (inactive) file.inactive = inactive;
  spreadInactivity(file);
  return file;
}
