import type { Span } from '../../model/text.js';

/** The parts of a TS-ESTree node that are read. One parser gives `range`; the other gives `start` and `end`. */
export interface Node {
  type: string;
  range?: [number, number];
  start?: number;
  end?: number;
  name?: string;
  value?: unknown;
  id?: Node | null;
  key?: Node;
  init?: Node | null;
  body?: Node | Node[];
  callee?: Node;
  tag?: Node;
  object?: Node;
  property?: Node;
  expression?: Node;
  left?: Node;
  right?: Node;
  local?: Node;
  imported?: Node;
  exported?: Node | null;
  argument?: Node | null;
  test?: Node | null;
  consequent?: Node;
  alternate?: Node | null;
  operator?: string;
  kind?: string;
  computed?: boolean;
  source?: Node | null;
  declaration?: Node | null;
  declarations?: Node[];
  specifiers?: Node[];
  decorators?: Node[];
  arguments?: Node[];
  elements?: (Node | null)[];
  properties?: Node[];
  params?: Node[];
  quasis?: Node[];
  expressions?: Node[];
}

export const startOf = (node: Node): number => node.start ?? node.range?.[0] ?? 0;
export const endOf = (node: Node): number => node.end ?? node.range?.[1] ?? 0;
export const nodeSpan = (node: Node): Span => ({ start: startOf(node), end: endOf(node) });

export const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

export const isFunction = (node: unknown): node is Node =>
  isNode(node) && (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression');

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || key === 'parent' || key === 'tokens' || key === 'comments') continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const each of value as unknown[]) if (isNode(each)) children.push(each);
  }
  return children;
}

const WRAPS_VALUE = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'AwaitExpression']);

/** An expression without `await`, `as const` and their like. */
export function unwrapped(node: Node): Node {
  let inner = node;
  while (WRAPS_VALUE.has(inner.type)) inner = inner.expression ?? (inner.argument as Node);
  return inner;
}

/** The statements of a program or of a function's block; or the one expression of an arrow function. */
export function statementsOf({ body }: Node): Node[] {
  if (Array.isArray(body)) return body;
  return body ? (Array.isArray(body.body) ? body.body : [body]) : [];
}

/** The call that a statement makes, awaits or returns. */
export function callIn(statement: Node): Node | undefined {
  const isPlain = statement.type === 'ExpressionStatement' || statement.type === 'ReturnStatement';
  const expression = isPlain ? (statement.expression ?? statement.argument) : statement;
  const call = expression && unwrapped(expression);
  return call?.type === 'CallExpression' ? call : undefined;
}

/** The name of an identifier, of the property that is taken, or the text of a string. */
export const nameIn = (node: Node | undefined): string =>
  node?.name ?? node?.property?.name ?? (typeof node?.value === 'string' ? node.value : '');
