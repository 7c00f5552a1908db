import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { parseYaml, rangeOf, scalarText } from '../formats/yaml/parse.js';
import type { FileFacts } from '../model/facts.js';
import type { DocumentRole } from '../model/scheme.js';
import { oneLine } from '../model/words.js';
import { hashCommentedFacts } from './document.js';
import { unreadFacts } from './facts.js';

export function readYamlDocument({ path, text, scheme }: ReadInput, role: DocumentRole): FileFacts {
  const scan = new Scan(text, scheme);
  const { entries, error, overLimit } = parseYaml(text);
  if (overLimit) return unreadFacts(`This YAML was not read: ${error?.message}. Simplify or split it.`);
  if (error)
    scan.problems.push({
      ...error,
      kind: 'unreadable',
      message: `This is not valid YAML: ${error.message}. Mend it here.`,
    });

  const entry = entries.find((each) => each.path.length <= 2 && each.path.at(-1) === 'title' && scalarText(each.value));
  const title = entry && { ...rangeOf(entry.value), text: oneLine(scalarText(entry.value) ?? '') };
  return hashCommentedFacts({ path, role, scan, written: text, title, yaml: { entries, error, base: 0 } });
}
