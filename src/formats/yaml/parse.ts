import type * as Yaml from 'yaml';
import { causeOf } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Span } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';

export const yaml = lazyLibrary<typeof Yaml>('yaml');

/** The check for repeated keys is quadratic, and the failsafe schema keeps `01` and `1.0` as written. */
export const yamlDocuments = (source: string): Yaml.Document.Parsed[] =>
  yaml().parseAllDocuments(source, { uniqueKeys: false, schema: 'failsafe', prettyErrors: false, logLevel: 'silent' });

export interface Entry {
  /** The keys from the top down to this one. */
  path: readonly string[];
  key: Span;
  value: unknown;
  /** The map that holds it. */
  map: Yaml.YAMLMap;
}

export interface ParsedYaml {
  entries: Entry[];
  /** Offsets are into the text that was parsed. */
  error?: Span & { message: string };
  /** It was refused as a whole. */
  overLimit?: true;
}

export function rangeOf(node: unknown, base = 0): Span {
  const [start = 0, end = 0] = (yaml().isNode(node) && node.range) || [];
  return { start: base + start, end: base + end };
}

export const scalarText = (node: unknown): string | undefined =>
  yaml().isScalar(node) ? String(node.value) : undefined;

/** Whether YAML nests deeper than a parser's stack is safe with. Brackets in strings count too, which errs safely. */
export function nestsTooDeep(source: string): boolean {
  let depth = 0;
  for (const [bracket] of source.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > LIMITS.nesting) return true;
  }
  return (
    source.length > LIMITS.nesting * 2 &&
    new RegExp(`^ *(?:[-?] ){${LIMITS.nesting}}|^ {${LIMITS.nesting * 2}}`, 'm').test(source)
  );
}

function collect(node: unknown, path: readonly string[], entries: Entry[]): void {
  if (yaml().isSeq(node)) for (const item of node.items) collect(item, path, entries);
  if (!yaml().isMap(node)) return;
  for (const { key, value } of node.items) {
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
    error: { start: 0, end: 0, message },
    overLimit: true,
  });
  if (source.length > LIMITS.yamlBytes) return refusal(`it is larger than ${LIMITS.yamlBytes / 2 ** 20} MB`);
  if (nestsTooDeep(source)) return refusal(`it nests more than ${LIMITS.nesting} levels deep`);
  const aliases = source.match(/(?<=[\s[{,])\*[\w-]/g)?.length ?? 0;
  if (aliases > LIMITS.yamlAliases) return refusal(`it has more than ${LIMITS.yamlAliases} aliases`);

  const parsed: ParsedYaml = { entries: [] };
  for (const document of yamlDocuments(source)) {
    collect(document.contents, [], parsed.entries);
    const [error] = document.errors;
    const message = error?.message ?? (aliases > 0 ? aliasError(document) : undefined);
    const start = Math.min(error?.pos[0] ?? 0, source.length);
    if (message !== undefined) parsed.error ??= { start, end: start, message };
  }
  return parsed;
}

/** A scalar's text, and where that starts inside any quotes. */
export interface Scalar extends Span {
  text: string;
}

export function scalarOf(node: unknown, base = 0): Scalar | undefined {
  if (!yaml().isScalar(node) || node.value === null || node.value === '') return undefined;
  const { start, end } = rangeOf(node, base);
  const quote = Number(node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE');
  return { text: scalarText(node) ?? '', start: start + quote, end: Math.max(start + quote, end - quote) };
}

/** The members of a list; or a lone value, as a list of one. */
export const membersOf = (node: unknown): unknown[] => (yaml().isSeq(node) ? node.items : node ? [node] : []);

/** The value under a key, if a node is a map. */
export const valueAt = (node: unknown, key: string): unknown => (yaml().isMap(node) ? node.get(key, true) : undefined);
