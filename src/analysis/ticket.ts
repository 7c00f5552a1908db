// Pairs the items of a ticket that has no IDs with the sections of a plan, by the words that they share.
import type { Outline } from '../model/outline.js';
import type { TextFile } from '../model/project.js';
import { contains, type Span, textOf } from '../model/text.js';
import { oneLine } from '../model/words.js';

export interface Ticket {
  file: TextFile;
  outline: Outline;
}

export interface Guess {
  file: string;
  line: number;
  text: string;
  /** The likeliest section, and the words that speak for it. */
  section: { line: number; text: string; words: string[] } | null;
}

const COMMON = new Set(
  `the and for with that this from into are was will shall must should can not all any each when then than has have its our
  their they you user add use make new`.split(/\s+/),
);

/** By stem, so that "refunds" meets "refunded". */
function wordsIn(text: string): Map<string, string> {
  const words = (text.toLowerCase().match(/\p{L}[\p{L}\d]{2,}/gu) ?? []).filter((word) => !COMMON.has(word));
  return new Map(words.map((word) => [word.replace(/(?<=...)s*(?:ings?|ed|es|e|s)$/, '').slice(0, 7), word]));
}

/** Its list items or, where it has none, its sentences. */
function itemsOf({ file, outline }: Ticket): { start: number; text: string }[] {
  const listed = outline.paragraphs.filter(({ end }) => outline.listItems.some((item) => contains(item, end - 1)));
  const plain = (span: Span): string =>
    oneLine(textOf(file.text, span)).replace(/^(?:(?:[-*+]|\d+\.) )?(?:\[.\] )?/, '');
  if (listed.length > 0) return listed.map((span) => ({ start: span.start, text: plain(span) }));
  return outline.paragraphs.flatMap((span) =>
    plain(span)
      .split(/(?<=[.?!]) (?=\p{Lu})/u)
      .map((text) => ({ start: span.start, text })),
  );
}

export function guessPairs(
  tickets: readonly Ticket[],
  plan: TextFile,
  sections: readonly { start: number; ownEnd: number; text: string }[],
): Guess[] {
  const read = sections.map((section) => ({
    ...section,
    inHeading: wordsIn(section.text),
    inText: wordsIn(plan.text.slice(section.start, section.ownEnd)),
  }));
  return tickets.flatMap((ticket) =>
    itemsOf(ticket).map(({ start, text }): Guess => {
      const words = [...wordsIn(text)];
      const [best] = read
        .map((section) => {
          const shared = words.filter(([stem]) => section.inText.has(stem));
          return {
            section,
            shared,
            score: shared.length + shared.filter(([stem]) => section.inHeading.has(stem)).length,
          };
        })
        .filter(({ shared }) => shared.length >= Math.max(Math.min(2, words.length), words.length * 0.4, 1))
        .sort((a, b) => b.score - a.score);
      const section = best && {
        line: plan.lines.positionOf(best.section.start).line,
        text: best.section.text,
        words: best.shared.map(([, word]) => word),
      };
      return { file: ticket.file.path, line: ticket.file.lines.positionOf(start).line, text, section: section ?? null };
    }),
  );
}
