// The keys and values of YAML, whatever its indentation, quotes, brackets and folding.
import type * as Yaml from 'yaml';
import { spanOfParsed, yaml, yamlDocuments } from '../yaml/library.js';
import { nestsTooDeep } from '../yaml/parse.js';
import { LIMITS } from '../../model/limits.js';
import type { Piece } from '../../model/wording.js';

/** Without quotes, such a text is no string. */
const OF_OTHER_TYPE = /^(?:true|false|null|~|[-+]?\.?\d[\d_]*(?:\.\d*)?|)$/i;
/** Aliases of aliases could otherwise grow without end. */
const LONGEST_ANCHORED = 10_000;

class Collector {
  readonly pieces: Piece[] = [];
  readonly #anchored = new Map<string, string>();

  /** `lead` is the dashes of the lists that a node opens an entry of. `below` is the depth of what lies in it. */
  collect(node: unknown, lead: string, depth: number | undefined, below: number): void {
    if (!yaml().isNode(node)) return;
    const first = this.pieces.length;
    this.#add(node, node.tag ? `${lead}${node.tag} ` : lead, depth, below);
    if (yaml().isAlias(node) || !node.anchor) return;
    const shown = this.pieces.slice(first).map((piece) => piece.shown);
    this.#anchored.set(node.anchor, shown.join('').slice(0, LONGEST_ANCHORED).trim());
  }

  #add(node: Yaml.Node, lead: string, depth: number | undefined, below: number): void {
    const { isAlias, isScalar, isSeq } = yaml();
    const add = (shown: string): void =>
      void this.pieces.push({ ...spanOfParsed(node), shown: ` ${lead}${shown}`, depth });
    if (isAlias(node)) return add(this.#anchored.get(node.source) ?? `*${node.source}`);
    if (isScalar(node)) {
      const value = String(node.value);
      return add(node.type !== 'PLAIN' && OF_OTHER_TYPE.test(value) ? `"${value}"` : value);
    }
    if (node.items.length === 0) return add(isSeq(node) ? '[]' : '{}');
    if (isSeq(node))
      return node.items.forEach((item, index) => this.collect(item, `${index === 0 ? lead : ''}- `, below, below + 1));
    node.items.forEach(({ key, value }, index) => {
      const name = isScalar(key) ? String(key.value) : '?';
      this.pieces.push({ ...spanOfParsed(key), shown: ` ${index === 0 ? lead : ''}${name}:`, depth: below });
      if (!isScalar(key)) this.collect(key, '', undefined, below + 1);
      this.collect(value, '', undefined, below + 1);
    });
  }
}

export interface YamlWording {
  pieces: Piece[];
  comments: string[];
}

/** Nothing, if it is not valid. `base` is where the source starts in its file. */
export function yamlPieces(source: string, base = 0): YamlWording | undefined {
  if (source.length > LIMITS.yamlBytes || nestsTooDeep(source)) return undefined;
  const collector = new Collector();
  for (const { contents, errors } of yamlDocuments(source)) {
    if (errors.length > 0) return undefined;
    collector.collect(contents, '', undefined, 0);
  }
  const pieces = collector.pieces
    .filter(({ start, end }) => end > start)
    .map((piece) => ({ ...piece, start: base + piece.start, end: base + piece.end }));
  const between = [...pieces, { start: base + source.length }].map(({ start }, index) =>
    source.slice((pieces[index - 1]?.end ?? base) - base, start - base),
  );
  return { pieces, comments: between.flatMap((gap) => gap.match(/#.*/g) ?? []) };
}
