// The elements of a YAML document: each map with an `id`.
import { rangeOf, scalarText, valueAt } from '../../formats/yaml/nodes.js';
import { type Entry, type ParsedYaml } from '../../formats/yaml/parse.js';
import type { Definition } from '../../model/facts.js';
import { lineAt, type Span } from '../../model/text.js';
import { oneLine, shorten } from '../../model/words.js';
import { definableKind, type Owner } from './owner.js';

const TITLE_KEYS = ['title', 'name', 'statement', 'description', 'outcome'];

function elementAt(text: string, at: number, body: Span, owner: Owner): Definition | undefined {
  const start = /["']/.test(text.charAt(at)) ? at + 1 : at;
  const id = owner.scheme.ids.read(text, start);
  const kind = id === undefined ? undefined : definableKind(id, owner);
  if (id === undefined || (kind !== 'element' && kind !== 'malformed')) return undefined;
  return { id, kind, form: 'declaration', title: '', start, end: start + id.length, from: body.start, to: body.end };
}

function readDefinitions(text: string, entries: readonly Entry[], owner: Owner): Definition[] {
  return entries.flatMap(({ path, value, map }) => {
    const definition = path.at(-1) === 'id' && elementAt(text, rangeOf(value).start, rangeOf(map), owner);
    if (!definition) return [];
    const title = TITLE_KEYS.map((key) => scalarText(valueAt(map, key))).find(Boolean) ?? '';
    const restated = path.some((key) => /traceab|mapping|coverage|summary/i.test(key));
    return [{ ...definition, title: shorten(oneLine(title), 200), form: restated ? 'listing' : 'declaration' }];
  });
}

/** After an error the tree may lack entries, so `id:` lines are read as text too. */
function salvage(text: string, found: readonly Definition[], owner: Owner): Definition[] {
  const known = new Set(found.map((definition) => definition.start));
  const salvaged = [...text.matchAll(/^[ \t-]*id:[ \t]*/gm)].flatMap((match) => {
    const definition = elementAt(text, match.index + match[0].length, lineAt(text, match.index), owner);
    return definition && !known.has(definition.start) ? [definition] : [];
  });
  return [...found, ...salvaged].sort((a, b) => a.start - b.start);
}

export function yamlElements(text: string, { entries, error }: ParsedYaml, owner: Owner): Definition[] {
  const parsed = readDefinitions(text, entries, owner);
  return error ? salvage(text, parsed, owner) : parsed;
}
