// Finds the tests and suites whose titles, from the outermost down, make up the full title of a case.
import { ANY_TITLE, type Title } from '../../model/code-outline.js';
import { addTo, memoize } from '../../model/collections.js';
import { matchAt } from '../../model/text.js';
import { symbolOf, type TestNode, type TestTree, titlesOf } from './test-tree.js';

/** One way to read what a case is called. */
export interface FullTitle {
  /** The report's own structure sets these apart. Each may hold several titles. */
  parts: readonly string[];
  /** Sticky. What this runner writes between two titles. */
  joint: RegExp;
  /** Sticky. What opens a test's arguments, or the name of one of its rows. */
  suffix?: RegExp;
  /** A space between titles is `usual` for this runner, or `unlikely`. */
  spaces?: 'usual' | 'unlikely';
}

export interface Match {
  node: TestNode;
  /** The case is this very test, and not something below it. */
  isWhole: boolean;
  /** How many of the title's characters the source spells out. */
  spelled: number;
  blanks: number;
  /** It takes a joint for part of a title, or a space for a joint. */
  isStrained: boolean;
}

/** No title holds it, so it can stand between the parts. */
const BREAK = '\n';
export const ARROW_IN_TITLE = / [>›] /;
const END = / *$/y;
const HARD_JOINT = / *\n */y;
const SPACE = / +/y;

/** XML keeps no line end or control character in an attribute. */
const plain = (text: string): string => text.replace(/[\s\p{Cc}]/gu, ' ');

interface Pattern {
  node: TestNode;
  title: Title;
  spelled: number;
}

function patternOf(node: TestNode, written: Title): Pattern {
  const title = written.map(plain);
  title[0] = title[0]?.trimStart() ?? '';
  title[title.length - 1] = title.at(-1)?.trimEnd() ?? '';
  return { node, title, spelled: title.join('').replace(/[ >›]/g, '').length };
}

/** Some nodes, by the text that their titles open with. */
export class Level {
  readonly #byOpening = new Map<string, Pattern[]>();
  readonly #lengths: number[];
  /** Those that may be left out of a full title. */
  readonly optional: TestNode[];

  constructor(nodes: readonly TestNode[]) {
    this.optional = nodes.filter(
      (node) => node.isAdrift ?? symbolOf(node)?.isOptional ?? symbolOf(node)?.name.trim() === '',
    );
    for (const node of nodes) {
      const titles = node.isAdrift ? [] : titlesOf(node);
      for (const title of (node.isAdrift ?? symbolOf(node)?.isOptional) ? [...titles, ANY_TITLE] : titles) {
        const pattern = patternOf(node, title);
        addTo(this.#byOpening, pattern.title[0] ?? '', pattern);
      }
    }
    this.#lengths = [...new Set([...this.#byOpening.keys()].map(({ length }) => length))];
  }

  patternsAt(text: string, at: number): Pattern[] {
    return this.#lengths.flatMap((length) =>
      at + length > text.length ? [] : (this.#byOpening.get(text.slice(at, at + length)) ?? []),
    );
  }
}

/** The offsets at which a title that opens at `from` may end. A blank stays within one part. */
function endsOf(title: Title, text: string, from: number): number[] {
  let at = from + (title[0]?.length ?? 0);
  if (title.length === 1) return [at];
  const limit = text.includes(BREAK, from) ? text.indexOf(BREAK, from) : text.length;
  for (const part of title.slice(1, -1)) {
    const found = text.indexOf(part, at);
    if (found < 0) return [];
    at = found + part.length;
  }
  const last = title.at(-1) ?? '';
  const ends: number[] = [];
  for (; at + last.length <= limit; at++) if (text.startsWith(last, at)) ends.push(at + last.length);
  return ends;
}

type Progress = Omit<Match, 'node' | 'isWhole'>;

const isBetter = (a: Progress, b: Progress): boolean =>
  a.isStrained === b.isStrained ? (a.spelled - b.spelled || b.blanks - a.blanks) > 0 : b.isStrained;

export class Matcher {
  constructor(readonly tree: TestTree) {}

  readonly levelBelow = memoize((node: TestNode) => new Level(this.tree.childrenOf(node)));

  /** Every node that a case is, or lies below. */
  matchesOf(top: Level, { parts, joint, suffix, spaces }: FullTitle): Match[] {
    // The space lets a blank at a title's end be empty.
    const text = `${parts
      .map((part) => plain(part).trim())
      .filter(Boolean)
      .join(BREAK)} `;
    const matches: Match[] = [];
    const reached = new Map<Level, Map<number, Progress>>();

    const arrive = (node: TestNode, end: number, progress: Progress): void => {
      const { kind, isLeaf } = symbolOf(node) ?? {};
      const isEnd = matchAt(END, text, end) !== null;
      const isRow = !isEnd && kind !== 'suite' && suffix !== undefined && matchAt(suffix, text, end) !== null;
      if ((isEnd || isRow) && !node.isAdrift) matches.push({ node, isWhole: true, ...progress });
      if (isEnd || isLeaf) return;
      const firm = matchAt(HARD_JOINT, text, end) ?? matchAt(joint, text, end);
      const next = firm ?? (spaces ? matchAt(SPACE, text, end) : null);
      if (!next) return;
      const isGuess = !firm && (spaces === 'unlikely' || kind === 'test');
      if (!isGuess && !isRow && !node.isAdrift && progress.spelled > 0)
        matches.push({ node, isWhole: false, ...progress });
      walk(this.levelBelow(node), end + next[0].length, { ...progress, isStrained: progress.isStrained || isGuess });
    };

    const walk = (level: Level, at: number, progress: Progress): void => {
      const seen = reached.get(level) ?? new Map<number, Progress>();
      const before = seen.get(at);
      if (before && !isBetter(progress, before)) return;
      reached.set(level, seen.set(at, progress));
      for (const node of level.optional) walk(this.levelBelow(node), at, progress);
      for (const { node, title, spelled } of level.patternsAt(text, at)) {
        for (const end of endsOf(title, text, at).filter((each) => each > at)) {
          const spansJoint =
            title.length > 1 && ARROW_IN_TITLE.test(text.slice(at, end)) && !ARROW_IN_TITLE.test(title.join('\0'));
          arrive(node, end, {
            spelled: progress.spelled + spelled,
            blanks: progress.blanks + title.length - 1,
            isStrained: progress.isStrained || spansJoint,
          });
        }
      }
    };

    if (text !== ' ') walk(top, 0, { spelled: 0, blanks: 0, isStrained: false });
    return matches;
  }
}
