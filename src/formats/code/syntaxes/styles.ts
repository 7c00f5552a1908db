// CSS, Sass and Less.
import { BOTH_QUOTES, hole, quoted, SLASHES, STARS, token } from '../constructs.js';
import type { Syntax } from '../scanner.js';

const UNQUOTED = [token(/(?<=url\()[^()"'\n]+(?=\))/), token(/\\./)];

export const CSS: Syntax = [STARS, ...UNQUOTED, ...BOTH_QUOTES];
export const SCSS: Syntax = [SLASHES, STARS, ...UNQUOTED, ...['"', "'"].map((quote) => quoted(quote, hole(/#\{/)))];
