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
  source?: Node | null;
  declaration?: Node | null;
  declarations?: Node[];
  specifiers?: Node[];
  decorators?: Node[];
  arguments?: Node[];
  elements?: (Node | null)[];
  properties?: Node[];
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
