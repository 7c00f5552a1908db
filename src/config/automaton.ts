// A pattern as a position automaton: a state for each place that reads a character. It keeps the number of paths
// between two places, which an ordinary automaton forgets: `(a+)+` has two from its `a` to itself.
import type { AST } from '@eslint-community/regexpp';

/** A repeat is written out up to this count. A longer one is taken to have no end. */
const MOST_COPIES = 64;
/** Nested repeats multiply, so the work of writing them out has a limit. */
const MOST_STEPS = 100_000;

export interface Position {
  index: number;
  accepts: (character: string) => boolean;
  next: Ways;
}

/** In how many ways each position is reached. */
export type Ways = Map<Position, number>;

/** A part of the pattern: where it can start and end, and in how many ways it matches empty text. */
interface Part {
  first: Ways;
  last: Ways;
  empty: number;
}

const NOTHING: Part = { first: new Map(), last: new Map(), empty: 1 };

class TooLarge extends Error {}

export class Automaton {
  /** The test of each character, class and set in the pattern, by how it is written. */
  readonly tests = new Map<string, RegExp>();
  /** The characters that the pattern names, alone or as the ends of a range. */
  readonly namedCodes: number[] = [];
  readonly start: Position = { index: 0, accepts: () => false, next: new Map() };
  #steps = 0;

  /** Nothing, if the pattern is too large to follow. */
  static of(pattern: AST.Pattern): Automaton | undefined {
    const automaton = new Automaton();
    try {
      // The end counts as a place too, so that the ways to reach it are seen.
      const whole = automaton.#sequence(automaton.#choice(pattern.alternatives), automaton.#position('[^]'));
      automaton.start.next = whole.first;
      return automaton;
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
  }

  #part(element: AST.Element): Part {
    switch (element.type) {
      case 'Group':
      case 'CapturingGroup':
        return this.#choice(element.alternatives);
      case 'Quantifier':
        return this.#repeat(element);
      case 'Assertion':
        // A lookaround is tried and then left, like a branch that leads nowhere. Other assertions only remove ways.
        return 'alternatives' in element ? this.#lookaround(element) : NOTHING;
      default:
        this.#noteCodes(element);
        // A character is written by its code, since `\c` or `{` may mean something else alone.
        return this.#position(element.type === 'Character' ? escaped(element.value) : element.raw);
    }
  }

  #noteCodes(node: AST.Node): void {
    if (node.type === 'Character') this.namedCodes.push(node.value);
    if (node.type === 'CharacterClassRange') this.namedCodes.push(node.min.value, node.max.value);
    if (node.type === 'CharacterClass') node.elements.forEach((element) => this.#noteCodes(element));
  }

  #position(source: string): Part {
    const test = this.tests.get(source) ?? new RegExp(source, 'i');
    this.tests.set(source, test);
    const position: Position = { index: ++this.#steps, accepts: (character) => test.test(character), next: new Map() };
    const only: Ways = new Map([[position, 1]]);
    return { first: only, last: only, empty: 0 };
  }

  #lookaround({ alternatives, kind }: AST.LookaroundAssertion): Part {
    return { ...NOTHING, first: this.#choice(alternatives, kind === 'lookbehind').first };
  }

  #choice(alternatives: readonly AST.Alternative[], backwards = false): Part {
    const choice: Part = { first: new Map(), last: new Map(), empty: 0 };
    for (const { elements } of alternatives) {
      const ordered = backwards ? elements.toReversed() : elements;
      const branch = ordered.reduce((before, element) => this.#sequence(before, this.#part(element)), NOTHING);
      this.#add(choice.first, branch.first);
      this.#add(choice.last, branch.last);
      choice.empty += branch.empty;
    }
    return choice;
  }

  #sequence(before: Part, after: Part): Part {
    this.#link(before, after);
    return {
      first: this.#add(this.#add(new Map(), before.first), after.first, before.empty),
      last: this.#add(this.#add(new Map(), after.last), before.last, after.empty),
      empty: before.empty * after.empty,
    };
  }

  /** `a{2,4}` is `aa(a(a)?)?`, and `a{2,}` is `aaa*`. A turn that may be left out never matches empty text. */
  #repeat({ element, min, max }: AST.Quantifier): Part {
    let repeat = NOTHING;
    if (max > MOST_COPIES) {
      const loop = this.#part(element);
      this.#link(loop, loop);
      repeat = { ...loop, empty: 1 };
    } else {
      for (let turn = min; turn < max; turn++) {
        repeat = { ...this.#sequence({ ...this.#part(element), empty: 0 }, repeat), empty: 1 };
      }
    }
    for (let turn = 0; turn < Math.min(min, MOST_COPIES); turn++) repeat = this.#sequence(this.#part(element), repeat);
    return repeat;
  }

  #link(before: Part, after: Part): void {
    for (const [position, count] of before.last) this.#add(position.next, after.first, count);
  }

  #add(sum: Ways, ways: Ways, times = 1): Ways {
    this.#steps += ways.size + 1;
    if (this.#steps > MOST_STEPS) throw new TooLarge();
    if (times > 0) for (const [position, count] of ways) sum.set(position, (sum.get(position) ?? 0) + count * times);
    return sum;
  }
}

const escaped = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;
