// What an ID means where it is no tag: by its qualifier, by a spec's name beside it, or else by where it stands.
import type { Graph } from '../graph/graph.js';
import { isBareNumber } from '../model/id-lists.js';
import { REQUIREMENT_WORD } from '../formats/words.js';
import { stemOf } from '../model/paths.js';
import { sequence } from '../model/patterns.js';
import { type Item, owningRequirement } from '../model/project.js';
import { contains, lineEnd, lineUpTo, type Span } from '../model/text.js';

/** `unsure`: it may mean one of several items, or something outside the project. Nothing: no item has that ID. */
export type Meaning = Item | 'unsure' | undefined;

export interface Setting extends Span {
  path: string;
  text: string;
}

/** How far along its line a mention's words are looked for. */
const REACH = 300;

const sole = (items: readonly Item[]): Item | 'unsure' => (items.length === 1 && items[0] ? items[0] : 'unsure');

/** The `specs/002-export` of `specs/002-export/FR-001`, or of `specs/002-export/spec.md#FR-001` with its file. */
export function qualifierBefore(text: string, start: number): string | undefined {
  const written = /(?:[\w.-]+\/)+$|(?:[\w.-]+\/)*[\w.-]+\.md[#:]$/.exec(lineUpTo(text, start, REACH))?.[0];
  return written?.slice(0, -1).replace(/^(?:\.{1,2}\/)+/, '');
}

/** The items that a qualifier selects: as a scope, as the end of a longer path, or as their file. */
export function qualifiedItems(project: Graph, qualifier: string, id: string): readonly Item[] {
  const all = project.lookUp(id);
  const inFile = all.filter(({ file }) => `/${file.path}`.endsWith(`/${qualifier}`) || stemOf(file.path) === qualifier);
  const scoped = project.lookUp(`${qualifier.replace(/\/[^/]*\.md$/, '')}/${id}`);
  return scoped.length > 0 ? scoped : inFile;
}

/** `002-export`, `Spec 002` */
const SPEC_NAME = /(?:\b(?:spec|feature)s?:? #?(\d{2,4})\b(?!-[a-z])|([\p{L}\p{N}]+(?:[-_][\p{L}\p{N}]+)*))/u;
const DECORATION = /[*_`"'\]]*/;
const NAME_BEFORE = sequence(
  [SPEC_NAME, DECORATION, /(?:\([^()\s]*\))?(?:['’]s)?(?: spec)?[ :|(*_`[]+/, `(?:${REQUIREMENT_WORD}[ :*_]*)?$`],
  'iu',
);
const NAME_AFTER = sequence(
  [/^/, DECORATION, / (?:\(|\(?(?:in|of|from) (?:the )?)[*_`[]*(?:specs\/)?/, SPEC_NAME],
  'iu',
);
const ANY_NAME = sequence([SPEC_NAME], 'giu');

interface NamedSpecs {
  specs: readonly string[];
  /** `002-export` is surely a spec's name; `export` may be a verb. */
  isSure: boolean;
}

function specsNamedBy(project: Graph, match: RegExpExecArray | null): NamedSpecs | undefined {
  const [, number, word] = match ?? [];
  const name = number ?? (word !== undefined && /\D/.test(word) ? word : undefined);
  const specs = name === undefined ? [] : project.scopesNamed(name);
  return specs.length > 0 ? { specs, isSure: /[-\d]/.test(name ?? '') } : undefined;
}

const wordsBefore = ({ text, start }: Setting): string => lineUpTo(text, start, REACH);
const wordsAfter = ({ text, end }: Setting): string => text.slice(end, Math.min(end + REACH, lineEnd(text, end)));

function specsBeside(project: Graph, setting: Setting): NamedSpecs | undefined {
  if (project.scopes.length === 0) return undefined;
  const after = specsNamedBy(project, NAME_AFTER.exec(wordsAfter(setting)));
  return after ?? specsNamedBy(project, NAME_BEFORE.exec(wordsBefore(setting)));
}

const inSpecs = (project: Graph, id: string, specs: readonly string[]): Item[] =>
  project.lookUp(id).filter(({ file }) => specs.includes(project.specOf(file.path) ?? ''));

/** The item in the spec whose name stands beside a mention: `002-export FR-001`, `Requirement 1.2 (cafe-menu)`. */
export function itemNamedBeside(project: Graph, id: string, setting: Setting): Item | undefined {
  const beside = specsBeside(project, setting);
  const [item, another] = beside?.isSure ? inSpecs(project, id, beside.specs) : [];
  return another ? undefined : item;
}

/** Whether a mention's line names a spec that has the same ID as the item, and is not the item's. */
function namesRival(project: Graph, item: Item, setting: Setting): boolean {
  if (project.scopes.length === 0) return false;
  const onLine = [...`${wordsBefore(setting)} ${wordsAfter(setting)}`.matchAll(ANY_NAME)]
    .map((match) => specsNamedBy(project, match))
    .filter((named) => named?.isSure);
  const specs = [specsBeside(project, setting), ...onLine].flatMap((named) => named?.specs ?? []);
  return inSpecs(project, item.id, specs).some((each) => each !== item);
}

/** The item of the mention's own spec, document or requirement, or the only one there is. */
function localItem(project: Graph, id: string, { path, start }: Setting): Meaning {
  const candidates = project.lookUp(id, path);
  if (candidates.length === 0) return undefined;
  const file = project.fileAt(path);
  const spec = project.specOf(path);
  // Outside its spec, `Requirement 1.1` may be any standard's.
  if (isBareNumber(id) && spec === undefined) return sole(candidates.filter((item) => item.file === file));
  if (candidates.length === 1)
    return sole(
      candidates.filter((item) => spec === undefined || [spec, undefined].includes(project.specOf(item.file.path))),
    );
  const isLocal = (item: Item): boolean => {
    const parent = owningRequirement(item);
    if (parent)
      return item.file === file && contains({ start: parent.definition.from, end: parent.definition.to }, start);
    if (item.document) return file !== undefined && project.documentOf(file) === item.document;
    return spec === undefined && item.scope !== null ? item.file === file : project.specOf(item.file.path) === spec;
  };
  return sole(candidates.filter(isLocal));
}

/** `setting` spans the whole range or short list of which the ID is a member. */
export function meaningOf(project: Graph, id: string, setting: Setting, qualifier: string | undefined): Meaning {
  if (qualifier !== undefined) return sole(qualifiedItems(project, qualifier, id));
  const named = itemNamedBeside(project, id, setting);
  if (named) return named;
  const local = localItem(project, id, setting);
  return typeof local === 'object' && namesRival(project, local, setting) ? 'unsure' : local;
}
