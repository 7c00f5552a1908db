import type { DocumentRole } from '../../model/conventions.js';
import type { Definition, FileFacts } from '../../model/facts.js';
import { emptyOutline, type Outline } from '../../model/outline.js';
import { lineAt, type Span } from '../../model/text.js';
import { oneLine, shorten } from '../../model/words.js';
import { factsOf, unreadFacts } from '../facts.js';
import { hashComments } from '../gherkin.js';
import type { ReadInput } from '../input.js';
import { definableKind, type Owner } from '../own-ids.js';
import { markRetired } from '../retirement.js';
import { readTags } from '../tags/region-tags.js';
import { Scan } from '../tags/scan.js';
import { readSuppressions } from '../tags/suppressions.js';
import { type Entry, parseYaml, rangeOf, scalarText } from './parse.js';
import { readDependsLists, readTagMaps } from './tag-maps.js';

const TITLE_KEYS = ['title', 'name', 'statement', 'description', 'outcome'];

function definitionAt(text: string, at: number, body: Span, owner: Owner): Definition | undefined {
  const start = /["']/.test(text.charAt(at)) ? at + 1 : at;
  const id = owner.conventions.ids.read(text, start);
  const kind = id === undefined ? undefined : definableKind(id, owner);
  if (id === undefined || (kind !== 'element' && kind !== 'malformed')) return undefined;
  return { id, kind, form: 'declaration', title: '', start, end: start + id.length, from: body.start, to: body.end };
}

function readDefinitions(text: string, entries: readonly Entry[], owner: Owner): Definition[] {
  return entries.flatMap(({ path, value, map }) => {
    const definition = path.at(-1) === 'id' && definitionAt(text, rangeOf(value).start, rangeOf(map), owner);
    if (!definition) return [];
    const title = TITLE_KEYS.map((key) => scalarText(map.get(key, true))).find(Boolean) ?? '';
    const restated = path.some((key) => /traceab|mapping|coverage|summary/i.test(key));
    return [{ ...definition, title: shorten(oneLine(title), 200), form: restated ? 'listing' : 'declaration' }];
  });
}

/** After an error the tree may lack entries, so `id:` lines are read as text too. */
function salvage(text: string, found: readonly Definition[], owner: Owner): Definition[] {
  const known = new Set(found.map((definition) => definition.start));
  const salvaged = [...text.matchAll(/^[ \t-]*id:[ \t]*/gm)].flatMap((match) => {
    const definition = definitionAt(text, match.index + match[0].length, lineAt(text, match.index), owner);
    return definition && !known.has(definition.start) ? [definition] : [];
  });
  return [...found, ...salvaged].sort((a, b) => a.start - b.start);
}

export function readYamlDocument({ text, conventions }: ReadInput, role: DocumentRole): FileFacts {
  const scan = new Scan(text, conventions);
  const { entries, error, overLimit } = parseYaml(text);
  if (overLimit) return unreadFacts(`This YAML was not read: ${error?.message}. Simplify or split it.`);
  if (error)
    scan.problems.push({
      ...error,
      kind: 'unreadable',
      message: `This is not valid YAML: ${error.message}. Mend it here.`,
    });

  const owner = { conventions, name: role.name, layer: role.name?.layer ?? role.place?.layer };
  const parsed = readDefinitions(scan.text, entries, owner);
  const definitions = error ? salvage(scan.text, parsed, owner) : parsed;
  readTagMaps(scan, entries, 0);
  readDependsLists(scan, entries);
  readTags(scan.region('document'));
  const title = entries.find(({ path, value }) => path.length <= 2 && path.at(-1) === 'title' && scalarText(value));
  return factsOf(scan, {
    definitions,
    title: title && { ...rangeOf(title.value), text: oneLine(scalarText(title.value) ?? '') },
    traceability: entries.find(({ path }) => path.length === 1 && path[0] === 'traceability')?.key,
    retired: markRetired(scan.text, definitions, []),
    suppressions: readSuppressions(text, hashComments(text)),
  });
}

/** The dotted path of each key, and each `key:` or `name:` value, which is how a list of thresholds names them. */
export function yamlKeys(source: string): string[] {
  return parseYaml(source).entries.flatMap(({ path, value }) => {
    const named = /^(?:key|name|id)$/.test(path.at(-1) ?? '') ? scalarText(value) : undefined;
    return named === undefined ? [path.join('.')] : [path.join('.'), named];
  });
}

export const yamlOutline = (text: string): Outline => ({ ...emptyOutline(), keys: yamlKeys(text) });
