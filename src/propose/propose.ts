// Ranks the places at which a missing tag may belong. It only suggests: nothing here covers or writes anything.
import { type Terms, termsIn, wordsByTerm } from '../analysis/word-index.js';
import type { Snapshot } from '../engine/workspace.js';
import { UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import { addTo, groupBy, memoize, unique } from '../model/collections.js';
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
import { type Place, placesIn, scoreOf, spellingOf, withoutBodies } from './places.js';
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
const FILES_OPENED = 6;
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
  const best = byWords.reduce((a, b) => Math.max(a, b), Number.MIN_VALUE);
  const scores = byWords.map((score) => score / best);
  const signsOf = new Map<ProjectFile, Sign[]>();
  for (const [file, signs] of kinds.flatMap((kind) => [...groupBy(kind, (sign) => sign.file)])) {
    const position = base.positions.get(file);
    if (position === undefined) continue;
    const strongest = signs.toSorted((a, b) => b.weight - a.weight);
    scores[position] = strongest.reduce(
      (sum, { weight }, index) => sum + weight / (index + 1) ** 2,
      scores[position] ?? 0,
    );
    addTo(signsOf, file, strongest[0] as Sign);
  }
  const least = scores.toSorted().at(-FILES_OPENED) ?? 0;
  const leading: Ranked[] = [];
  base.files.forEach((file, position) => {
    const score = scores[position] ?? 0;
    if (score > 0 && score >= least) leading.push({ file, score, signs: signsOf.get(file) ?? [] });
  });
  return leading.sort(bestFirst).slice(0, FILES_OPENED);
}

/** The requirement's words with their terms, the rarest in the code first. */
const wordsOf = memoize(({ item, text, base }: Search) =>
  [...wordsByTerm(`${item.definition.title} ${text}`)]
    .map(([term, word]) => ({ term, word, rarity: base.words.rarityOf(term) }))
    .sort((a, b) => b.rarity - a.rarity),
);

function whyOf(search: Search, { file, signs }: Ranked, place: Place): string {
  const own = place.symbol ? place.terms : termsIn(`${file.path} ${file.text}`);
  const rarest = wordsOf(search).filter(({ term }) => own.has(term));
  const inName = rarest.filter(({ term }) => place.name.has(term));
  const elsewhere = rarest.filter(({ term }) => !place.name.has(term));
  const quoted = (words: readonly { word: string }[]): string =>
    listOf(unique(words.map(({ word }) => `"${word}"`)).slice(0, 3));
  const reasons = [
    ...signs.toSorted((a, b) => b.weight - a.weight).map(({ why }) => why),
    ...(inName.length > 0 ? [`its ${file.isTest ? 'title' : 'name'} has ${quoted(inName)}`] : []),
    ...(elsewhere.length > 0 ? [`its text has ${quoted(elsewhere)}`] : []),
  ];
  return reasons.slice(0, 3).join('; ') || 'its file shares words with what is written about the requirement';
}

// Implements: REQ.84.27.04
export function propose(
  { project, layout }: Snapshot,
  gaps: readonly Gap[],
  shown: (path: string) => string,
): Proposal[] {
  const sources = project.files.filter(
    ({ role, facts }) =>
      role.kind === 'source' &&
      !role.auxiliary &&
      role.language !== UNKNOWN_LANGUAGE &&
      !facts.unread &&
      !facts.generatedFrom,
  );
  const bases = {
    code: once(() => new CodeBase(sources.filter(({ isTest }) => !isTest))),
    tests: once(() => new CodeBase(sources.filter(({ isTest }) => isTest))),
  };
  const outlineOf = memoize((file: ProjectFile) => {
    const { path, text, isTest, role } = file;
    const input = { ...layout.settingsAt(path).readOptions, symbols: 'all' as const, path, text, isTest };
    const language = role.kind === 'source' ? role.language : '';
    const outer =
      language === 'script' ? readCodeOutline({ ...input, text: withoutBodies(file) }, language).symbols : [];
    const symbols = outer.length > 0 ? outer : readCodeOutline(input, language).symbols;
    return { symbols, places: placesIn(file, symbols) };
  });
  const queryOf = memoize((item: Item) => queryFor(project, item));

  function candidatesFor({ item, need }: Gap): Candidate[] {
    const search = { project, item, need, text: textOfItem(item), base: bases[need](), shown };
    const query = queryOf(item);
    const files = rankFiles(search, query, signsFor(search, bases[need === 'code' ? 'tests' : 'code']));
    const worths = Array.from(query, ([term, weight]) => [term, weight * search.base.words.rarityOf(term)] as const);
    const mentions = mentionsOf(project, item);
    const scored = files.flatMap((ranked) =>
      outlineOf(ranked.file).places.map((place) => {
        const isMentioned = mentions.some(({ file, tag }) => file === ranked.file && contains(place, tag.start));
        return { ranked, place, score: scoreOf(place, worths) * (isMentioned ? 2 : 1) };
      }),
    );
    const best = scored.reduce((most, { score }) => Math.max(most, score), Number.MIN_VALUE);
    const all = scored.map(({ ranked, place, score }) => ({
      ranked,
      place,
      fit: score,
      score: ranked.score + (WEIGHTS.symbol * score) / best,
    }));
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
