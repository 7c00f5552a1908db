// A formula's tree: its value, and its code.
import { rounded } from './rounding.js';

export type Operator = '+' | '-' | '*' | '/' | '^';

export const FUNCTIONS = {
  min: { least: 2, most: Infinity, apply: Math.min },
  max: { least: 2, most: Infinity, apply: Math.max },
  abs: { least: 1, most: 1, apply: Math.abs },
  sqrt: { least: 1, most: 1, apply: Math.sqrt },
  round: { least: 1, most: 2, apply: (value: number, decimals = 0): number => rounded('round', value, decimals) },
} satisfies Record<string, { least: number; most: number; apply: (...values: number[]) => number }>;

export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'input'; index: number }
  | { kind: 'negation'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: keyof typeof FUNCTIONS; operands: Expression[] };

export function valueOf(node: Expression, inputs: readonly number[]): number {
  switch (node.kind) {
    case 'number':
      return node.value;
    case 'input':
      return inputs[node.index] ?? NaN;
    case 'negation':
      return -valueOf(node.operand, inputs);
    case 'call': {
      const apply: (...values: number[]) => number = FUNCTIONS[node.name].apply;
      return apply(...node.operands.map((operand) => valueOf(operand, inputs)));
    }
    case 'binary': {
      const [a, b] = [valueOf(node.left, inputs), valueOf(node.right, inputs)];
      return { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '^': a ** b }[node.operator];
    }
  }
}

const BINDING: Record<Operator, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 4 };

const bindingOf = (node: Expression): number =>
  node.kind === 'binary' ? BINDING[node.operator] : node.kind === 'negation' ? 3 : 5;

export function codeOf(node: Expression, names: readonly string[]): string {
  const operand = (inner: Expression, least: number): string =>
    bindingOf(inner) < least ? `(${codeOf(inner, names)})` : codeOf(inner, names);
  switch (node.kind) {
    case 'number':
      return String(node.value);
    case 'input':
      return names[node.index] ?? '';
    case 'negation':
      return `-${operand(node.operand, 5)}`;
    case 'call':
      return `${node.name === 'round' ? '' : 'Math.'}${node.name}(${node.operands.map((each) => codeOf(each, names)).join(', ')})`;
    case 'binary': {
      const binding = BINDING[node.operator];
      if (node.operator === '^') return `${operand(node.left, 5)} ** ${operand(node.right, 3)}`;
      return `${operand(node.left, binding)} ${node.operator} ${operand(node.right, binding + 1)}`;
    }
  }
}
