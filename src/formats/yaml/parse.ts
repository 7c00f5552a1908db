import type * as Yaml from 'yaml';
import { causeOf } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Span } from '../../model/text.js';
import { plainNodeOf, yamlDocuments } from './library.js';
import { rangeOf, scalarText, type YamlMap, type YamlNode } from './nodes.js';

export interface Entry {
  /** The keys from the top down to this one. */
  path: readonly string[];
  key: Span;
  value: YamlNode | undefined;
  /** The map that holds it. */
  map: YamlMap;
}

export interface ParsedYaml {
  entries: Entry[];
  /** One for each document. */
  roots: (YamlNode | undefined)[];
  /** Offsets are into the text that was parsed. */
  error?: Span & { message: string };
  /** It was refused as a whole. */
  overLimit?: true;
}

const DEEP_LINE = new RegExp(`^ *(?:[-?] ){${LIMITS.nesting}}|^ {${LIMITS.nesting * 2}}`, 'm');

/** Whether YAML nests deeper than a parser's stack is safe with. Brackets in strings count too, which errs safely. */
export function nestsTooDeep(source: string): boolean {
  let depth = 0;
  for (const bracket of source.match(/[[\]{}]/g) ?? []) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > LIMITS.nesting) return true;
  }
  return source.length > LIMITS.nesting * 2 && DEEP_LINE.test(source);
}

function collect(node: YamlNode | undefined, path: readonly string[], entries: Entry[]): void {
  if (node?.kind === 'list') for (const item of node.items) collect(item, path, entries);
  if (node?.kind !== 'map') return;
  for (const { key, value } of node.pairs) {
    const entry = { path: [...path, scalarText(key) ?? ''], key: rangeOf(key), value, map: node };
    entries.push(entry);
    collect(value, entry.path, entries);
  }
}

function aliasError(document: Yaml.Document): string | undefined {
  try {
    document.toJS({ maxAliasCount: LIMITS.yamlAliases });
    return undefined;
  } catch (error) {
    const cause = causeOf(error);
    return cause.includes('Excessive') ? `its aliases expand to more than ${LIMITS.yamlAliases} nodes` : cause;
  }
}

/** Every key of every map, in order. What stands before and after an error is still returned. */
export function parseYaml(source: string): ParsedYaml {
  const refusal = (message: string): ParsedYaml => ({
    entries: [],
    roots: [],
    error: { start: 0, end: 0, message },
    overLimit: true,
  });
  if (source.length > LIMITS.yamlBytes) return refusal(`it is larger than ${LIMITS.yamlBytes / 2 ** 20} MB`);
  if (nestsTooDeep(source)) return refusal(`it nests more than ${LIMITS.nesting} levels deep`);
  const aliases = source.match(/(?<=[\s[{,])\*[\w-]/g)?.length ?? 0;
  if (aliases > LIMITS.yamlAliases) return refusal(`it has more than ${LIMITS.yamlAliases} aliases`);

  const parsed: ParsedYaml = { entries: [], roots: [] };
  for (const document of yamlDocuments(source)) {
    parsed.roots.push(plainNodeOf(document.contents));
    collect(parsed.roots.at(-1), [], parsed.entries);
    const [error] = document.errors;
    const message = error?.message ?? (aliases > 0 ? aliasError(document) : undefined);
    const start = Math.min(error?.pos[0] ?? 0, source.length);
    if (message !== undefined) parsed.error ??= { start, end: start, message };
  }
  return parsed;
}
