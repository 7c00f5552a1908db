// Everyday YAML as an object, with the types that front matter is read with.
import { ifSure, Unsure } from '../unsure.js';
import { type YamlMap, type YamlNode } from './nodes.js';
import { nestsTooDeep } from './parse.js';
import { skimYaml } from './skim.js';

const WORDS_OR_VERSION = /^(?:[A-Za-z]|\d+(?:\.\d+){2,}$)/;
const NUMBER = /^(?:0|[1-9]\d{0,8})(?:\.\d{1,8})?$/;
/** A later day may not be in its month. */
const DATE = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)?$/;

function typed(text: string): unknown {
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/.test(text)) return /^t/i.test(text);
  if (WORDS_OR_VERSION.test(text)) return text;
  if (NUMBER.test(text)) return Number(text);
  if (DATE.test(text)) return new Date(text.includes('T') ? `${text}Z` : text);
  throw new Unsure('a value of a rare type');
}

function valueOf(node: YamlNode | undefined): unknown {
  if (node?.kind === 'map') return objectOf(node);
  if (node?.kind === 'list') return node.items.map(valueOf);
  if (node?.kind !== 'scalar') throw new Unsure('no value');
  if (node.isQuoted) return node.text;
  if (node.end - node.start !== node.text.length) throw new Unsure('a block of text');
  return typed(node.text);
}

function objectOf({ pairs }: YamlMap): object {
  const entries = new Map(pairs.map(({ key, value }) => [String(valueOf(key)), valueOf(value)]));
  if (entries.size < pairs.length) throw new Unsure('a repeated key');
  return Object.fromEntries(entries);
}

/** Nothing, where a parser that knows YAML's types must say. */
export function plainDataOf(source: string): object | undefined {
  const top = nestsTooDeep(source) ? undefined : skimYaml(source);
  return top?.kind === 'map' ? ifSure(() => objectOf(top)) : undefined;
}
