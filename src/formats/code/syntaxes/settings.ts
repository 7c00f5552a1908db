// Build and settings files, other than YAML.
import {
  BOTH_QUOTES,
  enclosing,
  ESCAPE,
  hereDocument,
  hole,
  line,
  multiline,
  orLineEnd,
  plain,
  quoted,
  raw,
  SLASHES,
  STARS,
} from '../constructs.js';
import type { Syntax } from '../scanner.js';

/** A quote that opens a value, not an apostrophe in a word. */
const VALUE_QUOTES = ['"', "'"].map((quote) => ({ ...quoted(quote), opener: `${quote}(?<![^\\s=:,[{(]${quote})` }));

export const SETTINGS: Syntax = [line(/#(?<!\S#)/), raw('"""'), ...VALUE_QUOTES];

export const TOML: Syntax = [
  line('#'),
  enclosing('"""', { closer: '"""(?!")', holds: [ESCAPE] }),
  enclosing("'''", { closer: "'''(?!')" }),
  quoted('"'),
  enclosing("'", { closer: orLineEnd("'") }),
];

export const HCL: Syntax = [
  line('#'),
  SLASHES,
  STARS,
  hereDocument(/<<-?[A-Za-z_][\w-]*$/, (name) => ({ closer: `^[ \\t]*${name}[ \\t]*$` })),
  quoted('"', plain(/\$\$\{|%%\{/), hole(/[$%]\{/)),
];

export const SCHEMA: Syntax = [SLASHES, STARS, multiline('"""'), ...BOTH_QUOTES];
