// The `yaml` library, and its nodes as plain data.
import type * as Yaml from 'yaml';
import { isDefined } from '../../model/collections.js';
import type { Span } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import type { YamlNode } from './nodes.js';

export const yaml = lazyLibrary<typeof Yaml>('yaml');

/** The check for repeated keys is quadratic, and the failsafe schema keeps `01` and `1.0` as written. */
export const yamlDocuments = (source: string): Yaml.Document.Parsed[] =>
  yaml().parseAllDocuments(source, { uniqueKeys: false, schema: 'failsafe', prettyErrors: false, logLevel: 'silent' });

export function spanOfParsed(node: unknown): Span {
  const [start = 0, end = 0] = (yaml().isNode(node) && node.range) || [];
  return { start, end };
}

export function plainNodeOf(node: unknown): YamlNode | undefined {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const { start, end } = spanOfParsed(node);
  if (isScalar(node)) {
    const isQuoted = node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE';
    return {
      kind: 'scalar',
      start,
      end,
      text: typeof node.value === 'string' ? node.value : (node.source ?? ''),
      isQuoted,
    };
  }
  if (isSeq(node)) return { kind: 'list', start, end, items: node.items.map(plainNodeOf).filter(isDefined) };
  if (isAlias(node)) return { kind: 'alias', start, end };
  if (!isMap(node)) return undefined;
  const pairs = node.items.map(({ key, value }) => ({ key: plainNodeOf(key), value: plainNodeOf(value) }));
  return { kind: 'map', start, end, pairs };
}
