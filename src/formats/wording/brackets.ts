// Takes out the round brackets of a script that do not change what it does.

const LEVELS = [
  ',',
  '= => += -= *= /= %= ? :',
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof as',
  '+ -',
  '* / %',
  '**',
];
/** How tightly each operator binds. */
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index] as const)),
);
const ASSIGNMENT = 1;
const OPENS_EXPRESSION = /^(?:[([{,;]|return|throw|yield)$/;
/** After these, a bracket is part of something that binds tighter than any operator. */
const GOES_ON = /^(?:[.([`]|\?\.|\+\+|--)$/;

interface Group {
  at: number;
  /** The precedence of its loosest operator. */
  loosest: number;
}

function isSpare(tokens: readonly string[], { at, loosest }: Group, end: number): boolean {
  const [before = ';', after = ';'] = [tokens[at - 1], tokens[end + 1]];
  // `(degrees) => …`
  if (after === '=>') return end === at + 2;
  // `() => ({})` gives an object.
  if (before === '=>' && tokens[at + 1] === '{') return false;
  const left = OPENS_EXPRESSION.test(before) ? 0 : PRECEDENCE.get(before);
  if (left === undefined || end === at + 1 || GOES_ON.test(after)) return false;
  const right = PRECEDENCE.get(after) ?? 0;
  const fitsLeft = loosest > left || (loosest === left && (left === ASSIGNMENT || /^(?:&&|\|\||\?\?)$/.test(before)));
  const fitsRight = loosest > right || (loosest === right && after !== '?' && after !== '**');
  return fitsLeft && fitsRight;
}

export function withoutSpareBrackets(tokens: readonly string[]): string[] {
  const spare = new Set<number>();
  const open: Group[] = [];
  tokens.forEach((token, index) => {
    const group = open.at(-1);
    if ('([{'.includes(token)) open.push({ at: index, loosest: Infinity });
    else if (!group) return;
    else if (!')]}'.includes(token)) group.loosest = Math.min(group.loosest, PRECEDENCE.get(token) ?? Infinity);
    else if (open.pop() && tokens[group.at] === '(') {
      // What a tag holds is no operand.
      const isMarkup = tokens[group.at + 1] === '<' && tokens[index - 1] === '>';
      if (!isSpare(tokens, isMarkup ? { ...group, loosest: Infinity } : group, index)) return;
      spare.add(group.at).add(index);
      const outer = open.at(-1);
      if (outer && !isMarkup) outer.loosest = Math.min(outer.loosest, group.loosest);
    }
  });
  return tokens.filter((_, index) => !spare.has(index));
}
