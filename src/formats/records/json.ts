// JSON as the plain nodes that YAML gives. Comments and a comma after the last item are let pass.
import type * as Jsonc from 'jsonc-parser';
import { LIMITS } from '../../model/limits.js';
import type { Span } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import type { YamlNode } from '../yaml/nodes.js';

export const jsonc = lazyLibrary<typeof Jsonc>('jsonc-parser');

export interface ParsedJson {
  /** What stands before and after an error is still there. */
  root: YamlNode | undefined;
  error?: Span & { message: string };
}

function plainNode(node: Jsonc.Node, text: string): YamlNode {
  const { type, offset: start, children = [] } = node;
  const end = start + node.length;
  if (type === 'array') return { kind: 'list', start, end, items: children.map((each) => plainNode(each, text)) };
  if (type === 'object') {
    const pairs = children.map(({ children: [key, value] = [] }) => ({
      key: key && plainNode(key, text),
      value: value && plainNode(value, text),
    }));
    return { kind: 'map', start, end, pairs };
  }
  // As it is written, since `1.0` is not the release `1`.
  const written = type === 'null' ? '' : text.slice(start, end);
  return {
    kind: 'scalar',
    start,
    end,
    text: type === 'string' ? String(node.value) : written,
    isQuoted: type === 'string',
  };
}

/** The parser calls itself for each level. */
function assertShallow(text: string): void {
  const scanner = jsonc().createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const mark = text.charAt(scanner.getTokenOffset());
    depth = Math.max(0, depth + Number(mark === '[' || mark === '{') - Number(mark === ']' || mark === '}'));
    if (depth > LIMITS.nesting) throw new Error(`it nests more than ${LIMITS.nesting} levels deep`);
  }
}

export function parseJson(text: string): ParsedJson {
  assertShallow(text);
  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc().parseTree(text, errors, { allowTrailingComma: true });
  const root = tree && plainNode(tree, text);
  const [first] = errors;
  if (!first) return { root };
  const message = jsonc()
    .printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return { root, error: { start: first.offset, end: first.offset, message } };
}
