import { scalarText } from './nodes.js';
import { parseYaml } from './parse.js';

/** The dotted path of each key, and each `key:` or `name:` value, which is how a list of thresholds names them. */
export function yamlKeys(source: string): string[] {
  return parseYaml(source).entries.flatMap(({ path, value }) => {
    const named = /^(?:key|name|id)$/.test(path.at(-1) ?? '') ? scalarText(value) : undefined;
    return named === undefined ? [path.join('.')] : [path.join('.'), named];
  });
}
