// Each map with an `id` and some words, and each key that is an ID.
import type { Scan } from '../../formats/ids/scan.js';
import type { Entry } from '../../formats/yaml/parse.js';
import { membersOf, rangeOf, scalarOf, valueAt, type YamlNode } from '../../formats/yaml/nodes.js';
import type { Definition } from '../../model/facts.js';
import { holdsOneOf, isOneOf } from '../../model/patterns.js';
import type { Span } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, definitionOf, isRetiredStatus, type Named, namedAt, namedByScalar } from '../declared.js';

export const NOTATION = 'YAML list';

const TEXT_KEYS = ['title', 'name', 'summary', 'statement', 'text', 'description', 'requirement', 'shall'];
const PARENT_KEY = isOneOf(
  'parents? parent_ids? derive[sd]_?from refines satisfies',
  'covers verifies links requirement_ids',
);
const RESTATING_KEY = /traceab|mapping|coverage|summary|changelog|history/i;
const INFORMING_KEY = holdsOneOf(
  'decision risk assumption question task milestone',
  'actor stakeholder persona glossary scope test',
);

const wordsOf = (map: YamlNode | undefined): string | undefined =>
  TEXT_KEYS.map((key) => scalarOf(valueAt(map, key))?.text).find(Boolean);

/** The ID that an entry gives, with the node that holds its fields. */
function definedBy({
  path,
  key,
  value,
  map,
}: Entry): { named: Named; body: YamlNode | undefined; extent: Span } | undefined {
  const name = path.at(-1) ?? '';
  const id = /^(?:req_?|requirement_?)?id$/i.test(name) ? scalarOf(value) : undefined;
  if (id) return { named: namedByScalar(id), body: map, extent: rangeOf(map) };
  const isPlainKey = key.end - key.start === name.length && /^[A-Z].*\d/.test(name);
  return isPlainKey
    ? {
        named: namedAt(name, key.start),
        body: value,
        extent: { start: key.start, end: Math.max(key.end, rangeOf(value).end) },
      }
    : undefined;
}

/** `- id: KLN_0004` in the main list, with nothing said yet. */
const isBareEntry = ({ path }: Entry): boolean => path.length <= 2 && path.at(-1) === 'id';

function readParents(scan: Scan, { path, value }: Entry): void {
  if (!PARENT_KEY.test(path.at(-1) ?? '')) return;
  for (const parent of membersOf(value).flatMap((member) => scalarOf(member) ?? []))
    if (scan.scheme.ids.shapeOf(parent.text))
      cite(scan, namedByScalar(parent), 'cites', { notation: NOTATION, relation: 'linked' });
}

export function defineEntries({ role, yaml, scan }: ParsedDocument): Definition[] {
  if (role.notation !== NOTATION || !yaml) return [];
  // A list in which no entry has words only tracks IDs.
  const hasWords = yaml.entries.some(({ path }) => TEXT_KEYS.includes(path.at(-1) ?? ''));
  return yaml.entries.flatMap((entry): Definition[] => {
    readParents(scan, entry);
    const defined = definedBy(entry);
    const shape = defined && scan.scheme.ids.shapeOf(defined.named.id);
    const title =
      defined &&
      (wordsOf(defined.body) ?? scalarOf(defined.body)?.text ?? (hasWords && isBareEntry(entry) ? '' : undefined));
    if (!defined || !shape || !/^(?:free|dashed|custom)$/.test(shape.kind) || title === undefined) return [];
    const lists = entry.path.slice(0, -1).filter((key) => !/\d/.test(key));
    const says = (pattern: RegExp): boolean => lists.some((key) => pattern.test(key));
    return [
      {
        ...definitionOf(defined.named, title, defined.extent),
        headings: lists,
        markedAs: says(RESTATING_KEY) ? 'reference' : says(INFORMING_KEY) ? 'note' : 'requirement',
        ...(shape.kind === 'free' && { hasOwnPrefix: true }),
        ...(isRetiredStatus(scalarOf(valueAt(defined.body, 'status'))?.text) && { retired: true }),
      },
    ];
  });
}
