// The values that a script spells out, as far as they can be known without running it.
import { isNode, nameIn, type Node, unwrapped } from './estree.js';

export const UNKNOWN = Symbol('unknown');

/** The first values of the constants of a file, by name. */
export type Constants = ReadonlyMap<string, Node>;

/** Constants may be built from one another, so a short file could spell out a huge value. */
const MOST_NODES = 20_000;
const DEEPEST = 12;

export const cookedParts = ({ quasis = [] }: Node): string[] =>
  quasis.map(({ value }) => (value as { cooked?: string | null }).cooked ?? '');

export const isPrimitive = (value: unknown): value is string | number | boolean | null =>
  value === null || ['string', 'number', 'boolean'].includes(typeof value);

/** `UNKNOWN` stands for each part that is computed. */
export function staticValueOf(root: Node, constants: Constants): unknown {
  let budget = MOST_NODES;
  function valueOf(outer: Node | null | undefined, depth: number): unknown {
    if (!outer || depth > DEEPEST || budget-- <= 0) return UNKNOWN;
    const node = unwrapped(outer);
    const inner = (each: unknown): unknown => (isNode(each) ? valueOf(each, depth + 1) : UNKNOWN);
    switch (node.type) {
      case 'Literal':
        return isPrimitive(node.value) && !('regex' in node) ? node.value : UNKNOWN;
      case 'Identifier':
        return inner(constants.get(node.name ?? ''));
      case 'UnaryExpression':
        return node.operator === '-' && typeof node.argument?.value === 'number' ? -node.argument.value : UNKNOWN;
      case 'TemplateLiteral':
        return joined(cookedParts(node), node.expressions?.map(inner) ?? []);
      case 'ArrayExpression':
        return node.elements?.flatMap((each) =>
          each?.type === 'SpreadElement' ? inner(each.argument) : [inner(each)],
        );
      case 'ObjectExpression':
        return Object.fromEntries(node.properties?.map(({ key, value }) => [nameIn(key), inner(value)]) ?? []);
      default:
        return UNKNOWN;
    }
  }
  return valueOf(root, 0);
}

const LONGEST_TEXT = 5000;

function joined(parts: readonly string[], values: readonly unknown[]): string | typeof UNKNOWN {
  if (!values.every(isPrimitive)) return UNKNOWN;
  const text = parts.map((part, index) => (index === 0 ? part : `${values[index - 1]}${part}`)).join('');
  return values.length > 0 && text.length > LONGEST_TEXT ? UNKNOWN : text;
}
