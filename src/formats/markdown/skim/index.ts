// Finds the blocks of everyday Markdown without a tree, in a fraction of a parser's time. It never guesses: at anything
// rare it gives way to the parser. The tests hold it to the parsers' blocks.
import { once } from '../../../support/lazy.js';
import type { Blocks, TextBlock } from '../blocks.js';
import { BlockReader } from './block-reader.js';
import { ifSure } from '../../unsure.js';

function textBlocksByStart({ headings, tables }: Blocks): Map<number, TextBlock> {
  const cells = tables.flatMap(({ rows }) => rows.flatMap((row) => row.cells()));
  return new Map([...headings, ...cells].map((block) => [block.start, block]));
}

const RARE_CHARACTERS = [...'\0\v\f\r'];

/** `parse` gives the same blocks from a parser. */
export function skimMarkdown(text: string, parse: () => Blocks): Blocks {
  if (RARE_CHARACTERS.some((character) => text.includes(character))) return parse();
  const parsed = once(() => textBlocksByStart(parse()));
  const blocks = ifSure(() => new BlockReader(text, (start) => parsed().get(start)?.visibleText() ?? '').read());
  return blocks ?? parse();
}
