// Sums and products: `Fare = Foot + Car(metres: number)` and `Booking = route: string × fare: Fare`.
import { shorten } from '../../model/words.js';
import { camelCase } from '../names.js';
import { refuse } from '../refusal.js';

export interface AdtType {
  /** `[]` is a list and `?` an optional value, each of one argument. */
  name: string;
  args: AdtType[];
}

export interface Field {
  name: string;
  type: AdtType;
}

export interface Variant {
  /** Nothing, for a record. */
  tag: string | undefined;
  fields: Field[];
}

export interface Adt {
  name: string;
  parameters: string[];
  variants: Variant[];
  /** It is another name for this type, and has no variants. */
  alias?: AdtType;
}

const SPELLINGS: [RegExp, string][] = [
  [/^(?:str(?:ing)?|text)$/i, 'string'],
  [/^(?:number|int(?:eger)?|float|double)$/i, 'number'],
  [/^bool(?:ean)?$/i, 'boolean'],
  [/^date(?:time)?$/i, 'Date'],
  [/^(?:list|array)$/i, '[]'],
  [/^optional$/i, '?'],
];
const NAME = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;
const CLOSING: Record<string, string> = { '<': '>', '[': ']', '(': ')' };
const LONGEST = 5_000;

class Parser {
  readonly #tokens: string[];
  #at = 0;

  constructor(
    private readonly line: string,
    private readonly declared: ReadonlySet<string>,
  ) {
    this.#tokens = line.match(/[\p{L}\p{Nd}_]+|\[\]|\S/gu) ?? [];
  }

  #peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead] ?? '';
  }

  #take(...wanted: string[]): string | undefined {
    return wanted.includes(this.#peek()) ? this.#tokens[this.#at++] : undefined;
  }

  #stop(): never {
    return refuse(`has ${this.#peek() ? `"${shorten(this.#peek(), 30)}"` : 'an early end'} in "${shorten(this.line)}"`);
  }

  #name(): string {
    const name = this.#peek();
    if (!NAME.test(name) || name === '__proto__') this.#stop();
    this.#at++;
    return name;
  }

  #several<T>(read: () => T, ...separators: string[]): T[] {
    const all = [read()];
    while (this.#take(...separators)) all.push(read());
    return all;
  }

  #enclosed<T>(read: () => T[], ...openings: string[]): T[] {
    const opening = this.#take(...openings);
    if (!opening) return [];
    const inner = read();
    return this.#take(CLOSING[opening] ?? '') ? inner : this.#stop();
  }

  #builtIn(written: string): string | undefined {
    return this.declared.has(written) ? undefined : SPELLINGS.find(([spelling]) => spelling.test(written))?.[1];
  }

  #type(): AdtType {
    const written = this.#name();
    const args = this.#enclosed(() => this.#several(() => this.#type(), ','), '<', '[', '(');
    let type = { name: this.#builtIn(written) ?? written, args };
    if (!NAME.test(type.name) && args.length !== 1)
      refuse(`gives ${written} no single type in "${shorten(this.line)}"`);
    for (let suffix; (suffix = this.#take('[]', '?'));) type = { name: suffix, args: [type] };
    return type;
  }

  #isAtField(): boolean {
    return this.#peek(1) === ':' || (this.#peek(1) === '?' && this.#peek(2) === ':');
  }

  /** A field with no name is called `value` if it is alone, and else after its type. */
  #fields(): Field[] {
    const read = (): { name?: string; type: AdtType } => {
      if (!this.#isAtField()) return { type: this.#type() };
      const [name, isOptional] = [this.#name(), this.#take('?')];
      this.#take(':');
      const type = this.#type();
      return { name, type: isOptional ? { name: '?', args: [type] } : type };
    };
    const fields = this.#several(read, '×', '*', ',');
    return fields.map(({ name, type }) => ({
      name: name ?? (fields.length === 1 ? 'value' : camelCase(type.name)),
      type,
    }));
  }

  /** A variant that names a declared type holds one. */
  #variant(own: string): Variant {
    const tag = this.#name();
    if (SPELLINGS.some(([spelling]) => spelling.test(tag)) && !/^\p{Lu}/u.test(tag))
      refuse(`has "${tag}" as a variant; write it as Name(${tag})`);
    const fields = this.#enclosed(() => (this.#peek() === ')' ? [] : this.#fields()), '(');
    const holdsType = fields.length === 0 && tag !== own && this.declared.has(tag);
    return { tag, fields: holdsType ? [{ name: 'value', type: { name: tag, args: [] } }] : fields };
  }

  #body(own: string): Pick<Adt, 'variants' | 'alias'> {
    const outside = this.#tokens
      .slice(this.#at)
      .join(' ')
      .replace(/[(<[][^]*?[)>\]]/g, '');
    const isSum = /[+|]/.test(outside);
    if (!isSum && (this.#isAtField() || /[×*,]/.test(outside)))
      return { variants: [{ tag: undefined, fields: this.#fields() }] };
    if (!isSum && (this.#peek(1) !== '(' || this.#builtIn(this.#peek()))) return { variants: [], alias: this.#type() };
    this.#take('|');
    return { variants: this.#several(() => this.#variant(own), '+', '|') };
  }

  /** The whole line, as one type. */
  soleType(): AdtType {
    const type = this.#type();
    return this.#peek() ? this.#stop() : type;
  }

  declaration(): Adt {
    const name = this.#name();
    const parameters = this.#enclosed(() => this.#several(() => this.#name(), ','), '<', '[', '(');
    while (NAME.test(this.#peek())) parameters.push(this.#name());
    if (!this.#take('=')) this.#stop();
    const body = this.#body(name);
    return this.#peek() ? this.#stop() : { name, parameters, ...body };
  }
}

export function parseType(text: string, adts: readonly Adt[]): AdtType {
  if (text.length > LONGEST) refuse(`has a type of more than ${LONGEST} characters`);
  return new Parser(text, new Set(adts.map(({ name }) => name))).soleType();
}

/** `code` has no comments. */
export function parseAdts(code: string): Adt[] {
  const lines = code
    .split(/\n(?=[^\n=]*[^\s=][^\n=]*=)/)
    .map((line) =>
      line
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/^(?:data|type) (?=\S+.*=)/, ''),
    )
    .filter(Boolean);
  if (lines.some((line) => line.length > LONGEST)) refuse(`has a type of more than ${LONGEST} characters`);
  const declared = new Set(lines.map((line) => line.replace(/[^\p{L}\p{Nd}_].*/u, '')));
  const adts = lines.map((line) => new Parser(line, declared).declaration());
  for (const { name, variants } of adts) {
    const names = [
      variants.map(({ tag }) => tag),
      ...variants.map(({ tag, fields }) => [...(tag ? ['kind'] : []), ...fields.map((field) => field.name)]),
    ];
    if (names.some((each) => new Set(each).size < each.length || each.includes('')))
      refuse(`needs a different name for each variant and field of ${name}, and "kind" holds the variant`);
  }
  return adts;
}

export function typeCode({ name, args }: AdtType): string {
  const inner = args.map(typeCode).join(', ');
  if (name === '?') return `${inner} | undefined`;
  if (name === '[]') return inner.includes(' | ') ? `(${inner})[]` : `${inner}[]`;
  return args.length > 0 ? `${name}<${inner}>` : name;
}
