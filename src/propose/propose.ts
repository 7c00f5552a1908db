// Ranks the places at which a missing tag may belong. It only suggests: nothing here covers or writes anything.
import { type Terms, termsIn, wordsFor } from '../analysis/word-index.js';
import type { Snapshot } from '../engine/workspace.js';
import { UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import { groupBy, memoize, unique } from '../model/collections.js';
import { isCoverageAsked } from '../model/coverage.js';
import { extentsOf, ownExtentsOf, writtenTextOf } from '../model/extents.js';
import { isCited, lacks } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import { isExternal, type Item, type Project, type ProjectFile } from '../model/project.js';
import { withParts } from '../model/refinement.js';
import { contains } from '../model/text.js';
import { listOf } from '../model/words.js';
import { readCodeOutline } from '../readers/code-outline.js';
import { once } from '../support/lazy.js';
import { CodeBase } from './code-base.js';
import { passagesOn } from './passages.js';
import { type Place, placesIn, scoreOf, spellingOf } from './places.js';
import { mentionsOf, type Search, type Sign, signsFor } from './signs.js';

export interface Candidate {
  /** As `tag` takes it. */
  place: string;
  file: string;
  line: number;
  why: string;
}

export interface Proposal {
  id: string;
  scope: string | null;
  title: string;
  kind: 'implements' | 'validates';
  candidates: Candidate[];
}

export interface Gap {
  item: Item;
  need: Need;
}

const SIDES: readonly Need[] = ['code', 'tests'];
const MOST_CANDIDATES = 5;
/** Only the files that lead by their words and signs are parsed. */
const FILES_OPENED = 8;
/** How much the words round a requirement count beside its own, and a file's best symbol beside the file. */
const WEIGHTS = { title: 1, parent: 0.3, passages: 0.3, symbol: 0.5 };

/** Every missing tag; or for some items and their parts, each side that has no tag. */
export function gapsOf(project: Project, named: readonly Item[]): Gap[] {
  if (named.length === 0) {
    const asked = project.items.filter((item) => isCoverageAsked(project, item) && !isExternal(item.file));
    return asked.flatMap((item) => SIDES.flatMap((need) => (lacks(project, item, need) ? { item, need } : [])));
  }
  const leavesOf = (item: Item): Item[] => {
    const parts = item.isRequirement ? [] : withParts(project, item).filter(({ isRequirement }) => isRequirement);
    return parts.length > 0 ? parts : [item];
  };
  const live = unique(named.flatMap(leavesOf)).filter(({ retired }) => !retired);
  return live.flatMap((item) => SIDES.flatMap((need) => (isCited(project, item, need) ? [] : { item, need })));
}

const textOfItem = (item: Item): string => writtenTextOf(item, extentsOf(item)).replaceAll(item.id, '');

/** A word counts once, however often it stands. Designs and tasks use the code's words, so theirs count a little. */
function queryFor(project: Project, item: Item): Terms {
  const query: Terms = new Map();
  const add = (terms: Terms, weight: number): void => {
    for (const [term, count] of terms) query.set(term, (query.get(term) ?? 0) + weight * Math.min(1, count));
  };
  add(termsIn(textOfItem(item)), 1);
  add(termsIn(item.definition.title), WEIGHTS.title);
  const { parent, definition } = item;
  const above = parent && parent.kind !== 'document' ? writtenTextOf(parent, ownExtentsOf(project, parent)) : '';
  add(termsIn(`${above} ${definition.headings?.at(-1) ?? ''}`), WEIGHTS.parent);
  const round: Terms = new Map();
  for (const { text, shared } of passagesOn(project, item))
    for (const term of termsIn(text).keys()) round.set(term, (round.get(term) ?? 0) + 0.5 / shared);
  add(round, WEIGHTS.passages);
  return query;
}

interface Ranked {
  file: ProjectFile;
  score: number;
  signs: Sign[];
}

const bestFirst = (a: { score: number }, b: { score: number }): number => b.score - a.score;

/** By words, with the best at 1, and by each kind of sign, of which more and more add less and less. */
function rankFiles({ base }: Search, query: Terms, kinds: readonly Sign[][]): Ranked[] {
  const byWords = base.words.scores(query);
  const best = [...byWords.values()].reduce((a, b) => Math.max(a, b), 0);
  const ranked = new Map(Array.from(byWords, ([file, score]) => [file, { file, score: score / best, signs: [] as Sign[] }]));
  const isOfSide = new Set(kinds.some(({ length }) => length > 0) ? base.files : []);
  for (const [file, signs] of kinds.flatMap((kind) => [...groupBy(kind, (sign) => sign.file)])) {
    if (!isOfSide.has(file)) continue;
    const entry = ranked.get(file) ?? { file, score: 0, signs: [] };
    const strongest = signs.toSorted((a, b) => b.weight - a.weight);
    entry.score += strongest.reduce((sum, { weight }, index) => sum + weight / (index + 1) ** 2, 0);
    entry.signs.push(strongest[0] as Sign);
    ranked.set(file, entry);
  }
  return [...ranked.values()].sort(bestFirst).slice(0, FILES_OPENED);
}

function whyOf({ item, text, base }: Search, { file, signs }: Ranked, place: Place): string {
  const own = place.symbol ? place.terms : termsIn(`${file.path} ${file.text}`);
  const shared = [...termsIn(`${item.definition.title} ${text}`).keys()].filter((term) => own.has(term));
  const rarest = shared.sort((a, b) => base.words.rarityOf(b) - base.words.rarityOf(a));
  const inName = rarest.filter((term) => place.name.has(term));
  const elsewhere = rarest.filter((term) => !place.name.has(term));
  const quoted = (terms: readonly string[]): string =>
    listOf(unique(wordsFor(`${item.definition.title} ${text}`, terms.slice(0, 3))).map((word) => `"${word}"`));
  const reasons = [
    ...signs.toSorted((a, b) => b.weight - a.weight).map(({ why }) => why),
    ...(inName.length > 0 ? [`its ${file.isTest ? 'title' : 'name'} has ${quoted(inName)}`] : []),
    ...(elsewhere.length > 0 ? [`its text has ${quoted(elsewhere)}`] : []),
  ];
  return reasons.slice(0, 3).join('; ') || 'its file shares words with what is written about the requirement';
}

export function propose({ project, layout }: Snapshot, gaps: readonly Gap[], shown: (path: string) => string): Proposal[] {
  const sources = project.files.filter(
    ({ role, facts }) => role.kind === 'source' && !role.auxiliary && role.language !== UNKNOWN_LANGUAGE && !facts.unread && !facts.generatedFrom,
  );
  const bases = {
    code: once(() => new CodeBase(sources.filter(({ isTest }) => !isTest))),
    tests: once(() => new CodeBase(sources.filter(({ isTest }) => isTest))),
  };
  const outlineOf = memoize((file: ProjectFile) => {
    const { path, text, isTest, role } = file;
    const input = { ...layout.settingsAt(path).readOptions, symbols: 'all' as const, path, text, isTest };
    const { symbols } = readCodeOutline(input, role.kind === 'source' ? role.language : '');
    return { symbols, places: placesIn(file, symbols) };
  });
  const queryOf = memoize((item: Item) => queryFor(project, item));

  function candidatesFor({ item, need }: Gap): Candidate[] {
    const search = { project, item, need, text: textOfItem(item), base: bases[need](), shown };
    const query = queryOf(item);
    const files = rankFiles(search, query, signsFor(search, bases[need === 'code' ? 'tests' : 'code']));
    const mentions = mentionsOf(project, item);
    const scored = files.flatMap((ranked) =>
      outlineOf(ranked.file).places.map((place) => {
        const isMentioned = mentions.some(({ file, tag }) => file === ranked.file && contains(place, tag.start));
        return { ranked, place, score: scoreOf(place, query, search.base.words) * (isMentioned ? 2 : 1) };
      }),
    );
    const best = scored.reduce((most, { score }) => Math.max(most, score), Number.MIN_VALUE);
    const all = scored.map((each) => ({ ...each, fit: each.score, score: each.ranked.score + (WEIGHTS.symbol * each.score) / best }));
    // Each file's best place comes before any file's second.
    const [firsts, others] = [new Map<Ranked, (typeof all)[number]>(), [] as typeof all];
    for (const each of all.sort(bestFirst)) {
      if (!firsts.has(each.ranked)) firsts.set(each.ranked, each);
      else if (each.fit > 0) others.push(each);
    }
    return [...firsts.values(), ...others].slice(0, MOST_CANDIDATES).map(({ ranked, place }) => {
      const { file } = ranked;
      const { symbol } = place;
      return {
        place: shown(file.path) + (symbol ? spellingOf(file, outlineOf(file).symbols, symbol) : ''),
        file: shown(file.path),
        line: file.lines.positionOf(symbol?.start ?? 0).line,
        why: whyOf(search, ranked, place),
      };
    });
  }

  return gaps.map((gap) => ({
    id: gap.item.id,
    scope: gap.item.scope,
    title: gap.item.definition.title,
    kind: gap.need === 'code' ? 'implements' : 'validates',
    candidates: candidatesFor(gap),
  }));
}
