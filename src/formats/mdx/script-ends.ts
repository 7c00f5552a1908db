// Where a piece of JavaScript or JSX in an MDX file ends. Tokens tell that, so no depth of nesting can hurt.
import type { Span } from '../../model/text.js';
import { eachToken, isComment, type Token } from '../code/script-tokens.js';

export interface Piece {
  /** Whether it ends as it should. If not, `end` is how far it was followed. */
  closed: boolean;
  end: number;
  comments: Span[];
  /** The outermost brackets, with what they hold. */
  bracketed: Span[];
}

const isMark = ({ type }: Token): boolean => type === 'Punctuator' || type === 'JSXPunctuator';
const isBroken = (token: Token): boolean =>
  token.type === 'Invalid' || token.type === 'JSXInvalid' || ('closed' in token && !token.closed);

/** `isLast` is asked about each token that leaves no bracket open. */
function follow(text: string, within: Span, isLast: (token: Token, end: number) => boolean): Piece {
  const piece: Piece = { closed: false, end: within.start, comments: [], bracketed: [] };
  let [depth, opened] = [0, 0];
  eachToken(text.slice(within.start, within.end), true, (token, offset) => {
    const start = within.start + offset;
    const end = (piece.end = start + token.value.length);
    if (isBroken(token)) return false;
    if (isComment(token)) piece.comments.push({ start, end });
    else if (isMark(token) && '{[('.includes(token.value) && depth++ === 0) opened = start;
    else if (isMark(token) && '}])'.includes(token.value) && --depth === 0)
      piece.bracketed.push({ start: opened, end });
    piece.closed = depth === 0 && isLast(token, end);
    return !piece.closed && depth >= 0;
  });
  return piece;
}

/** `{price * 2}` */
export const expressionIn = (text: string, within: Span): Piece => follow(text, within, () => true);

/** `<Note kind="tip">`, `</Note>` */
export function tagIn(text: string, { start, end }: Span): Piece {
  if (!text.startsWith('</', start)) return follow(text, { start, end }, (token) => token.value === '>');
  // Without its opening tag, a closing one would be taken for a regular expression.
  const [tag = ''] = /^<\/[\p{ID_Continue}$.:-]*\s*>/u.exec(text.slice(start, Math.min(end, start + 400))) ?? [];
  return { closed: tag !== '', end: start + tag.length, comments: [], bracketed: [] };
}

/** `import` and `export` statements, which run to a blank line outside all brackets. */
export function statementsIn(text: string, within: Span): Piece {
  const beforeBlankLine = /[ \t]*(?:\n[ \t]*(?:\n|$)|$)/y;
  return follow(text, within, (token, end) => {
    beforeBlankLine.lastIndex = end;
    return token.value !== '\n' && beforeBlankLine.test(text);
  });
}
