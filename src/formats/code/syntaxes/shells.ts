// The Unix shells and PowerShell, where `#` opens a comment only at the start of a word.
import { anyOf } from '../../../model/patterns.js';
import {
  block,
  doubling,
  enclosing,
  ESCAPE,
  hereDocument,
  hole,
  IN_PARENTHESES,
  line,
  multiline,
  passedOver,
  plain,
  raw,
  token,
} from '../constructs.js';
import type { Construct, Region, Syntax } from '../scanner.js';

/** The patterns of a `case` close brackets that nothing opened. */
const CASE: Construct = {
  opener: /case(?<=(?:^|[;(&|{]|\bdo|\bthen)[ \t]{0,80}case)[ \t]/.source,
  end: (_text, from, _opener, scanner) => scanner.read(from, IN_CASE),
  kind: 'code',
};
const IN_CASE: Region = { closer: '(?<![^\\s;])esac\\b', holds: [CASE], isCode: true };

const COMMAND = hole(/\$\((?!\()/, { ...IN_PARENTHESES, holds: [CASE] });
/** Whatever is between backquotes ends with them, even a comment. */
const BACKQUOTES = hole('`', {
  closer: '`',
  holds: [{ ...token(/#(?<![^\s`]#)[^`\n]*/), kind: 'comment' }],
  isCode: true,
});

const SINGLE_QUOTES = raw("'");
const WITH_ESCAPES = { ...multiline("'"), opener: "\\$'" };
const PROCESS_ID = plain(/\$\$/);

const EXPANSION: Construct = {
  opener: '\\$\\{',
  end: (_text, from, _opener, scanner) => scanner.read(from, IN_EXPANSION),
  kind: 'string',
};
const DOUBLE_QUOTES = multiline('"', PROCESS_ID, COMMAND, BACKQUOTES, EXPANSION);
const IN_EXPANSION: Region = {
  closer: '\\}',
  // A lone apostrophe is text in `"${name:-it's}"`.
  holds: [ESCAPE, COMMAND, EXPANSION, DOUBLE_QUOTES, token(/\$'(?:\\.|[^'\\\n]){0,400}'|'[^'\n]{0,400}'(?!\w)/)],
};

/** In `(( a << b ))` there is no here-document. */
const ARITHMETIC = enclosing(
  /\((?=\((?:[^()'"]|\([^()'"]{0,80}\)){0,200}\)\))/,
  { closer: '\\)', nests: '\\(', holds: [EXPANSION] },
  'code',
);
const HERE_NAME = anyOf(/\\?[A-Za-z_][\w.-]*/, /"[^"\n]{1,200}"/, /'[^'\n]{1,200}'/);
const HERE_DOCUMENT = hereDocument(`<<(?<!<<<)-?[ \\t]{0,8}${HERE_NAME}`, (name, opener) => ({
  closer: `^${opener.startsWith('<<-') ? '\\t*' : ''}${name}(?=$|[)\`])`,
}));

export const SHELL: Syntax = [
  line(/#(?<![^\s;&]#|\\ #)|#(?<=[(|)]#)(?= )/),
  { ...ESCAPE, kind: 'string' },
  PROCESS_ID,
  ARITHMETIC,
  HERE_DOCUMENT,
  DOUBLE_QUOTES,
  WITH_ESCAPES,
  SINGLE_QUOTES,
  EXPANSION,
  BACKQUOTES,
];

const BACKQUOTE_ESCAPE = token(/`[^]/);
const SUBEXPRESSION = hole(/\$\(/, IN_PARENTHESES);

export const POWERSHELL: Syntax = [
  { ...block('<#', '#>'), wordsEnd: (rest) => rest.replace(/#>$/, '').length },
  line(/#(?<![^\s;(){}|&,="'\]]#)/),
  BACKQUOTE_ESCAPE,
  passedOver(/@'[ \t]*$/, /^'@/),
  enclosing(/@"[ \t]*$/, { closer: '^"@', holds: [token(/`./), SUBEXPRESSION] }),
  doubling('"', BACKQUOTE_ESCAPE, SUBEXPRESSION),
  doubling("'"),
  token(/\$\{[^}\n]{0,400}\}/),
];
