// YAML as plain data. Every scalar is text, as written: `01` and `1.0` are no numbers.
import type { Span } from '../../model/text.js';

export interface Pair {
  key: YamlNode | undefined;
  value: YamlNode | undefined;
}

export interface YamlMap extends Span {
  kind: 'map';
  pairs: Pair[];
}

export type YamlNode =
  | YamlMap
  | (Span & { kind: 'list'; items: YamlNode[] })
  | (Span & { kind: 'scalar'; text: string; isQuoted: boolean })
  | (Span & { kind: 'alias' });

export const rangeOf = (node: YamlNode | undefined, base = 0): Span => ({
  start: base + (node?.start ?? 0),
  end: base + (node?.end ?? 0),
});

export const scalarText = (node: YamlNode | undefined): string | undefined =>
  node?.kind === 'scalar' ? node.text : undefined;

/** A scalar's text, and where that starts inside any quotes. */
export interface Scalar extends Span {
  text: string;
}

export function scalarOf(node: YamlNode | undefined, base = 0): Scalar | undefined {
  if (node?.kind !== 'scalar' || node.text === '') return undefined;
  const { start, end } = rangeOf(node, base);
  const quote = Number(node.isQuoted);
  return { text: node.text, start: start + quote, end: Math.max(start + quote, end - quote) };
}

/** The members of a list; or a lone value, as a list of one. */
export const membersOf = (node: YamlNode | undefined): YamlNode[] =>
  node?.kind === 'list' ? node.items : node ? [node] : [];

/** The value under a key, if a node is a map. */
export const valueAt = (node: YamlNode | undefined, key: string): YamlNode | undefined =>
  node?.kind === 'map' ? node.pairs.find((pair) => scalarText(pair.key) === key)?.value : undefined;
