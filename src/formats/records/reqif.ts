// The objects and relations of a ReqIF export.
import type { Span } from '../../model/text.js';
import { oneLine } from '../../model/words.js';
import { walkXml, type XmlElement, XmlError } from '../xml.js';
import type { Cell, Field, Row } from './record.js';

export interface ReqifObject extends Row {
  /** Unique in the world, and what relations go by. */
  identifier: Cell;
  /** The name of its type. */
  type: string;
}

export interface ReqifRelation extends Span {
  source: string;
  target: string;
  type: string;
}

export interface ParsedReqif {
  objects: ReqifObject[];
  relations: ReqifRelation[];
  /** What the specifications put before their objects' numbers, by object. */
  prefixes: Map<string, string>;
  /** All before it was read. */
  error?: XmlError;
}

/** The files of a `.reqifz` stand in one text, with this between them. XML cannot hold it. */
export const PART_MARK = '\f';

/** Inside a word, these set no space. */
const INLINE = /^(?:a|b|i|u|em|strong|span|sub|sup|code|tt|big|small)$/;

/** An object, a relation or a specification. Names and enumerations are still the identifiers that lead to them. */
interface Holder extends Span {
  element: XmlElement;
  values: { definition: string; choices: string[]; cell: Cell }[];
  /** By the element that holds each: `TYPE`, `SOURCE` or `TARGET`. */
  references: Partial<Record<string, string>>;
  /** The objects in a specification. */
  members: string[];
}

class ReqifReader {
  readonly holders: Holder[] = [];
  readonly names = new Map<string, string>();
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  attributeOf({ attributes, start, contentStart }: XmlElement, name: string, base = 0): Cell {
    const tag = this.#text.slice(base + start, base + contentStart);
    const [from = 0, to = 0] = new RegExp(`\\s${name}\\s*=\\s*(["'])([^]*?)\\1`, 'd').exec(tag)?.indices?.[2] ?? [];
    return { text: attributes[name]?.trim() ?? '', start: base + start + from, end: base + start + to };
  }

  read(xml: string, base: number): void {
    let holder: Holder | undefined;
    let value: Holder['values'][number] | undefined;
    let isInText = false;
    let words = '';
    walkXml(xml, {
      open: (element) => {
        const { name, parent, attributes } = element;
        if (!parent && name !== 'REQ-IF')
          throw new XmlError(`its root element is <${name}>, not <REQ-IF>`, element.start);
        if (isInText) return void (words += INLINE.test(name) ? '' : ' ');
        words = '';
        isInText = name === 'THE-VALUE';
        const { IDENTIFIER: identifier, 'LONG-NAME': longName } = attributes;
        if (identifier !== undefined && longName) this.names.set(identifier, longName);
        if (/^(?:SPEC-OBJECT|SPEC-RELATION|SPECIFICATION)$/.test(name))
          holder = { element, start: base + element.start, end: 0, values: [], references: {}, members: [] };
        else if (holder && name.startsWith('ATTRIBUTE-VALUE-'))
          holder.values.push(
            (value = { definition: '', choices: [], cell: this.attributeOf(element, 'THE-VALUE', base) }),
          );
      },
      text: (text) => void (words += text),
      close: (element, end) => {
        const { name, parent } = element;
        if (isInText && name !== 'THE-VALUE') return void (words += INLINE.test(name) ? '' : ' ');
        isInText = false;
        if (!holder) return;
        if (value && name === 'THE-VALUE')
          value.cell = { text: oneLine(words), start: base + element.contentStart, end: base + end };
        else if (value && name === 'ENUM-VALUE-REF') value.choices.push(words.trim());
        else if (value && parent?.name === 'DEFINITION') value.definition = words.trim();
        else if (parent?.name === 'OBJECT') holder.members.push(words.trim());
        else if (name.endsWith('-REF') && parent?.parent === holder.element)
          holder.references[parent.name] = words.trim();
        if (element !== holder.element) return;
        this.holders.push({ ...holder, end: base + end });
        holder = value = undefined;
      },
    });
  }

  fieldsOf({ values }: Holder): Field[] {
    const nameOf = (identifier: string): string => this.names.get(identifier) ?? identifier;
    return values.flatMap(({ definition, choices, cell }) => {
      const text = choices.length > 0 ? choices.map(nameOf).join(', ') : cell.text;
      return text === '' ? [] : { name: nameOf(definition), cells: [{ ...cell, text }] };
    });
  }
}

function resultOf(reader: ReqifReader): ParsedReqif {
  const parsed: ParsedReqif = { objects: [], relations: [], prefixes: new Map() };
  for (const holder of reader.holders) {
    const { element, start, end, references } = holder;
    const type = reader.names.get(references.TYPE ?? '') ?? '';
    const fields = reader.fieldsOf(holder);
    const attribute = (name: string): Cell => reader.attributeOf(element, name, start - element.start);
    if (element.name === 'SPEC-RELATION')
      parsed.relations.push({ start, end, source: references.SOURCE ?? '', target: references.TARGET ?? '', type });
    else if (element.name === 'SPEC-OBJECT') {
      const own = ['LONG-NAME', 'DESC'].filter((name) => element.attributes[name]?.trim());
      const all = [...fields, ...own.map((name) => ({ name, cells: [attribute(name)] }))];
      parsed.objects.push({ start, end, identifier: attribute('IDENTIFIER'), type, fields: all });
    } else {
      const prefix = fields.find(({ name }) => name === 'ReqIF.Prefix')?.cells[0]?.text;
      if (prefix) for (const member of holder.members) parsed.prefixes.set(member, prefix);
    }
  }
  return parsed;
}

export function parseReqif(text: string): ParsedReqif {
  const reader = new ReqifReader(text);
  let base = 0;
  try {
    for (const part of text.split(PART_MARK)) {
      reader.read(part, base);
      base += part.length + 1;
    }
    return resultOf(reader);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return { ...resultOf(reader), error: new XmlError(error.message, base + error.offset) };
  }
}
