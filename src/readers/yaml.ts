import { RECORDS } from '../conventions/data-files.js';
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { idReaderOf } from '../formats/records/id-reader.js';
import { recordsOfTrees } from '../formats/records/tree.js';
import { rangeOf, scalarText } from '../formats/yaml/nodes.js';
import { parseYaml, type ParsedYaml } from '../formats/yaml/parse.js';
import type { FileFacts } from '../model/facts.js';
import type { DocumentRole } from '../model/scheme.js';
import { oneLine } from '../model/words.js';
import { hashCommentedFacts } from './document.js';
import { unreadFacts } from './facts.js';

/** Where tabs are all that is wrong, the file can still be checked whole. */
function despiteTabs(text: string, scan: Scan): ParsedYaml | undefined {
  const start = text.search(/^ *\t/m);
  const parsed = start < 0 ? undefined : parseYaml(text.replace(/^[ \t]+/gm, (indent) => ' '.repeat(indent.length)));
  if (!parsed || parsed.error) return undefined;
  const message = 'This YAML is indented with tabs, which other tools refuse. Indent it with spaces.';
  scan.problems.push({ kind: 'recovered', message, start, end: start + 1 });
  return parsed;
}

export function readYamlDocument({ path, text, scheme }: ReadInput, role: DocumentRole): FileFacts {
  const scan = new Scan(text, scheme);
  const strict = parseYaml(text);
  const mended = strict.error && role.notation !== undefined ? despiteTabs(text, scan) : undefined;
  const { entries, roots, error, overLimit } = mended ?? strict;
  if (overLimit) return unreadFacts(`This YAML was not read: ${error?.message}. Simplify or split it.`);
  if (error)
    scan.problems.push({
      ...error,
      kind: 'unreadable',
      message: `This is not valid YAML: ${error.message}. Mend it here.`,
    });

  const entry = entries.find((each) => each.path.length <= 2 && each.path.at(-1) === 'title' && scalarText(each.value));
  const title = entry && { ...rangeOf(entry.value), text: oneLine(scalarText(entry.value) ?? '') };
  const data = role.notation === RECORDS ? recordsOfTrees(roots, idReaderOf(scheme.ids)) : undefined;
  return hashCommentedFacts({ path, role, scan, written: text, title, data, yaml: { entries, roots, error, base: 0 } });
}
