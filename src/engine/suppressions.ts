// Applies one file's suppression comments, and remembers which of them hid something.
import type { Suppression } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import type { UnusedSuppression, Rule } from '../model/rule.js';
import { contains, lineAt, lineEnd, type Span, spanOf } from '../model/text.js';
import type { RuleBook } from './rule-settings.js';

/** One rule name of one directive; or the whole directive, if it names none. */
interface Entry {
  directive: Suppression;
  name: string | undefined;
  rules: readonly Rule[];
  used: boolean;
}

/** The next line with words on it, so that a blank line or the comment's own end may come between. */
function nextLine(text: string, from: number): Span {
  const words = /[\p{L}\p{N}@]/gu;
  words.lastIndex = lineEnd(text, from);
  const { start, end } = lineAt(text, words.exec(text)?.index ?? text.length);
  return { start, end: end + 1 };
}

export class Suppressions {
  readonly #file: ProjectFile;
  /** Entries by the start of the line that they cover. */
  readonly #byLine = new Map<number, Entry[]>();
  readonly #switches: Entry[] = [];
  readonly #entries: Entry[];

  constructor(file: ProjectFile, book: RuleBook) {
    this.#file = file;
    this.#entries = (file.facts.suppressions ?? []).flatMap((directive) =>
      (directive.rules.length > 0 ? directive.rules : [undefined]).map((name) => ({
        directive,
        name,
        rules: name === undefined ? book.rules : book.named(name),
        used: false,
      })),
    );
    for (const entry of this.#entries) {
      const { action, start } = entry.directive;
      const line =
        action === 'disable-next-line'
          ? nextLine(file.text, start)
          : action === 'disable-line'
            ? lineAt(file.text, start)
            : undefined;
      if (line) this.#byLine.set(line.start, [...(this.#byLine.get(line.start) ?? []), entry]);
      else this.#switches.push(entry);
    }
  }

  hides(rule: Rule, at: Span): boolean {
    if (this.#entries.length === 0) return false;
    // A directive does not hide the report of its own disuse.
    const applies = (entry: Entry): boolean => entry.rules.includes(rule) && !contains(entry.directive, at.start);
    const switches = this.#switches.filter(applies);
    // A finding about the whole file stands at its title, which a comment often cannot precede.
    const aboutFile = at.start === 0 || at.start === this.#file.facts.title?.start;
    const onLine = this.#byLine.get(at.start - this.#file.lines.positionOf(at.start).column + 1)?.find(applies);
    const entry =
      onLine ??
      switches.findLast(({ directive }) => directive.start < at.start) ??
      (aboutFile ? switches.at(-1) : undefined);
    if (!entry || entry.directive.action === 'enable') return false;
    return (entry.used = true);
  }

  /** `ran` says whether a rule ran here: a suppression of one that did not may well be needed when it does. */
  unused(ran: (rule: Rule) => boolean, allCouldRun: boolean): UnusedSuppression[] {
    return this.#entries.flatMap(({ directive, name, rules, used }): UnusedSuppression[] => {
      const span = spanOf(directive);
      if (rules.length === 0) return [{ ...span, name, unknown: true }];
      const judged = name === undefined ? allCouldRun : rules.some(ran);
      return used || directive.action === 'enable' || !judged ? [] : [{ ...span, name }];
    });
  }
}
