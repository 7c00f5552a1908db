// Elixir, whose `@doc` strings count as comments.
import { closerOf, delimited, ESCAPE, hole, line, plain, token } from '../constructs.js';
import type { Region, Syntax } from '../scanner.js';

const HOLE = hole(/#\{/);

/** A sigil in capitals has no holes. */
function elixirString(opener: string): Region {
  const isRaw = /~[A-Z]/.test(opener);
  const [threeQuotes] = /"""$|'''$/.exec(opener) ?? [];
  if (threeQuotes) return { closer: `^[ \\t]*${threeQuotes}`, holds: isRaw ? [] : [plain(/\\./), HOLE] };
  return { closer: closerOf(opener.slice(-1)), holds: isRaw ? [ESCAPE] : [ESCAPE, HOLE] };
}

const QUOTES = `"""|'''|["']`;
const SIGIL = `~(?:[a-z]|[A-Z][A-Z\\d]{0,40})(?:${QUOTES}|[/|([{<])`;

export const ELIXIR: Syntax = [
  line('#'),
  { ...delimited(`@(?:module|type)?doc +(?:"""|"|(?=~[sS])${SIGIL})`, elixirString), kind: 'comment' },
  delimited(`${QUOTES}|${SIGIL}`, elixirString),
  token(/\?(?<!\w\?)\\?\S/),
];
