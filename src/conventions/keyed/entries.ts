// A numbered list below a requirement's heading. Teams cite its entries by adding their numbers to the ID.
import type { Blocks } from '../../formats/markdown/blocks.js';
import type { Definition } from '../../model/facts.js';
import { enclosing } from '../../model/nesting.js';
import { matchAt } from '../../model/text.js';

const NUMBER = /\d{1,3}(?=[.)] )/y;

/** A row, an item or a heading that opens with `4.2`. */
const WHOLE_NUMBER = /^[ \t>|#*_+-]{0,12}(?:\[.\] )?[*_]*(\d{1,4})\.(\d{1,3})(?![\w%]|\.\d)/gm;

/** Under `REQ-4`, what is numbered `4.2` is its second entry. */
function countSelfNumbered(round: (offset: number) => readonly Definition[], text: string): void {
  for (const { index, 1: whole, 2: number } of text.matchAll(WHOLE_NUMBER)) {
    const owner = round(index).findLast(({ id }) => Number(/(?<![\d.])\d+$/.exec(id)?.[0]) === Number(whole));
    if (owner && index > owner.from) owner.entries = Math.max(owner.entries ?? 0, Number(number));
  }
}

export function countEntries(definitions: readonly Definition[], { paragraphs }: Blocks, text: string): void {
  const headings = definitions.filter(({ form }) => form === 'declaration');
  if (headings.length === 0) return;
  const round = enclosing(headings);
  countSelfNumbered(round, text);
  let previous: { list: number; number: number } | undefined;
  for (const { opens } of paragraphs) {
    const written = opens?.depth === 1 ? matchAt(NUMBER, text, opens.start)?.[0] : undefined;
    if (!opens || written === undefined) continue;
    // A list may number every entry `1.`, and still be shown counting up.
    const number = Math.max(Number(written), previous?.list === opens.list ? previous.number + 1 : 0);
    previous = { list: opens.list, number };
    const owner = round(opens.start).at(-1);
    if (owner) owner.entries = Math.max(owner.entries ?? 0, number);
  }
  // To Markdown, a list that goes on right below a line of prose is a part of that prose.
  for (const owner of headings.filter(({ entries }) => entries !== undefined)) {
    const own = text.slice(owner.from, owner.to);
    for (let next = (owner.entries ?? 0) + 1, at = 0; (at = own.indexOf(`\n${next}. `, at)) >= 0; next++)
      if (round(owner.from + at).at(-1) === owner) owner.entries = next;
  }
}
