// Arithmetic in words: `calculated as price times quantity`, `2% of the amount`.
import { unique } from '../../model/collections.js';

const OPERATORS: [RegExp, string][] = [
  [/ (?:times|multiplied by) |×/gi, ' * '],
  [/ divided by |÷/gi, ' / '],
  [/ plus /gi, ' + '],
  [/ minus |−/gi, ' - '],
  [/(?<=%) of /gi, ' * '],
];
const NAME = /(?<![\d.])[\p{L}_][\p{L}\d_]*(?: [\p{L}_][\p{L}\d_]*)*/gu;
const NO_NAME = /\b(?:of|and|or|for|in|on|per|with|to|by|from|the|rounded|using|sum|all)\b/i;

const nameOf = (words: string): string => words.replaceAll(' ', '_');

/** The lines of a formula. */
export function arithmeticIn(subject: string, said: string): [name: string, value: string][] | undefined {
  const [, stated, share] = /^(?:calculated|computed) as:? (.+)$|^(\d[\d.]*% of .+)$/i.exec(said) ?? [];
  const written = (stated ?? share ?? '').replace(/\bthe /gi, '');
  const signs = OPERATORS.reduce((text, [words, sign]) => text.replace(words, sign), written).replace(/ +/g, ' ');
  // In words, "a plus b times c" does not say which comes first.
  const isMixed = signs !== written && /[-+]/.test(signs) && /[*/]/.test(signs) && !signs.includes('(');
  const names = unique(signs.match(NAME) ?? []).filter((name) => !/^(?:min|max|abs|sqrt|round)$/i.test(name));
  const isCall = /[\p{L}\d]\(/u.test(signs.replace(/\b(?:min|max|abs|sqrt|round)\(/gi, '('));
  if (isMixed || isCall || /\p{L}-\p{L}|\d ?\p{L}|\p{L} [(\d]/u.test(signs) || !/[-+*/]/.test(signs)) return undefined;
  if (names.length === 0 || names.some((name) => NO_NAME.test(name) || name.split(' ').length > 3)) return undefined;
  return [
    ['Formula', `\`${nameOf(subject.toLowerCase()).replace(/\W/g, '_')} = ${signs.replace(NAME, nameOf)}\``],
    ['Inputs', names.map(nameOf).join(', ')],
  ];
}
