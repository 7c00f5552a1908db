// A map's YAML, read strictly: a key that was passed over would leave a step out of the code.
import { type YamlNode, scalarText } from '../../formats/yaml/nodes.js';
import { parseYaml } from '../../formats/yaml/parse.js';
import { lineUpTo, textOf } from '../../model/text.js';
import { shorten } from '../../model/words.js';
import { didYouMean } from '../../support/spelling.js';
import { type Fragment, printed } from './fragments.js';

/** What is wrong with a map, at an offset in it. */
export class MapFault extends Error {
  constructor(
    readonly at: number,
    message: string,
  ) {
    super(message);
  }
}

/** YAML takes the `!a &&` of `!a && b` for a tag and an anchor, and leaves only `b`. */
const TAG_OR_ANCHOR = /(?:[:-]\s|[,[{])\s*[!&]\S*(?:\s+[!&]\S*)?\s*$/;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** One value of a map, with the key that it stands under. */
export class Entry {
  readonly at: number;

  constructor(
    private readonly source: string,
    private readonly node: YamlNode,
    private readonly key: string,
  ) {
    this.at = node.start;
    if (node.kind === 'alias' || TAG_OR_ANCHOR.test(lineUpTo(source, node.start, 200)))
      this.refuse(`"${key}" opens with !, & or *, which mean something else in YAML. Put it in quotes.`);
  }

  refuse(message: string): never {
    throw new MapFault(this.at, message);
  }

  has(key: string): boolean {
    return this.node.kind === 'map' && this.node.pairs.some((pair) => scalarText(pair.key) === key);
  }

  get isList(): boolean {
    return this.node.kind === 'list';
  }

  text(): string {
    const text = scalarText(this.node)?.trim();
    return text === undefined || text === '' ? this.refuse(`"${this.key}" needs a text.`) : text;
  }

  name(): string {
    return NAME.test(this.text()) ? this.text() : this.refuse(`"${shorten(this.text())}" is no name in TypeScript.`);
  }

  /** `[a, b]` and `{ a: 1 }` are TypeScript as they are written. */
  code(kind: Fragment): string {
    const written = textOf(this.source, this.node);
    const text = this.node.kind !== 'scalar' && /^[[{]/.test(written) ? written : this.text();
    const wanted = kind === 'value' ? 'single value. Write several as a list' : `TypeScript ${kind}`;
    return printed(text, kind) ?? this.refuse(`"${shorten(text)}" is no ${wanted}.`);
  }

  /** A lone value is a list of one. */
  list(): Entry[] {
    return this.node.kind === 'list' ? this.node.items.map((item) => new Entry(this.source, item, this.key)) : [this];
  }

  pairs(): [name: Entry, value: Entry][] {
    if (this.node.kind !== 'map') this.refuse(`"${this.key}" needs keys with values.`);
    const seen = new Set<string>();
    return this.node.pairs.map(({ key, value }) => {
      const name = new Entry(this.source, key ?? this.node, this.key);
      if (seen.has(name.text())) name.refuse(`"${shorten(name.text())}" stands twice.`);
      seen.add(name.text());
      if (!value) return name.refuse(`"${shorten(name.text())}" has no value. Put a value with a comma in quotes.`);
      return [name, new Entry(this.source, value, name.text())];
    });
  }

  fields<Needed extends string, Allowed extends string>(
    needed: readonly Needed[],
    allowed: readonly Allowed[] = [],
  ): Record<Needed, Entry> & Partial<Record<Allowed, Entry>> {
    const known: string[] = [...needed, ...allowed];
    const fields: Record<string, Entry> = {};
    for (const [name, value] of this.pairs()) {
      const key = name.text();
      const hint = didYouMean(key, known) || ` There are: ${known.join(', ')}.`;
      if (known.includes(key)) fields[key] = value;
      else if (key !== 'description') name.refuse(`"${shorten(key)}" is no key of "${this.key}".${hint}`);
    }
    const missing = needed.find((key) => !fields[key]);
    if (missing !== undefined) this.refuse(`"${this.key}" lacks "${missing}".`);
    return fields as Record<Needed, Entry> & Partial<Record<Allowed, Entry>>;
  }
}

export function readMap(source: string): Entry {
  const { roots, error } = parseYaml(source);
  const [root, second] = roots;
  if (error)
    throw new MapFault(
      error.start,
      `This is not valid YAML: ${error.message.replace(/\.$/, '')}. TypeScript with a colon, a comma or brackets may need quotes.`,
    );
  if (!root || second) throw new MapFault(second?.start ?? 0, 'A map is one YAML document, with a "module".');
  return new Entry(source, root, 'map');
}
