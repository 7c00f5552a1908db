// Notes what a definition stands under, and how it is worded.
import type { Blocks } from '../../formats/markdown/blocks.js';
import { MUST } from '../../formats/words.js';
import type { Definition } from '../../model/facts.js';
import { enclosing } from '../../model/nesting.js';
import { shorten } from '../../model/words.js';
import { once } from '../../support/lazy.js';

/** The wording that matters stands at the start of a long section. */
const OPENING = 2000;

/** `definitions` are in order of position. */
export function noteSurroundings(definitions: readonly Definition[], { headings }: Blocks, text: string): void {
  const round = enclosing(
    headings.map(({ start, sectionEnd, visibleText }) => ({
      start,
      from: start,
      to: sectionEnd,
      text: once(() => shorten(visibleText().trim(), 200)),
    })),
  );
  for (const definition of definitions) {
    const { start, from, to } = definition;
    const above = round(start).filter((heading) => heading.from !== from);
    if (above.length > 0) definition.headings = above.map((heading) => heading.text());
    if (MUST.test(text.slice(from, Math.min(to, from + OPENING)))) definition.saysMust = true;
  }
}
