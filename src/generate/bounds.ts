// Lower and upper limits: reading them, testing them and writing them as code.
import { anyOf, sequence } from '../model/patterns.js';
import { refuse } from './refusal.js';
import { NUMBER, numberIn } from './values.js';

export interface Bound {
  operator: '>=' | '>' | '<=' | '<';
  limit: number;
}

export interface Range {
  lower?: Bound;
  upper?: Bound;
  whole?: boolean;
}

const COMPARISONS: [RegExp, Bound['operator']][] = [
  [/^(?:>=|≥|at least|no less than|greater than or equal to|min(?:imum)?:?)\s*/i, '>='],
  [
    sequence(
      [/^/, anyOf('<=|≤|at most|no more than|up to|not exceed', 'less than or equal to|max(?:imum)?:?'), /\s*/],
      'i',
    ),
    '<=',
  ],
  [/^(?:>|greater than|more than|above|over)\s*/i, '>'],
  [/^(?:<|less than|fewer than|below|under)\s*/i, '<'],
];
const FROM_TO = new RegExp(
  String.raw`^(?:between |from |in range |range )?(${NUMBER}) ?(?:to|and|\.\.|[-–]) ?(${NUMBER})(?: inclusive)?$`,
  'i',
);

/** The bounds that a whole phrase states, such as `0 to 1`, `>= 5` or `positive`. */
export function boundsIn(phrase: string): Bound[] | undefined {
  const text = phrase.trim().replace(/^(?:must|shall|should|is) (?:be )?/i, '');
  if (/^positive$/i.test(text)) return [{ operator: '>', limit: 0 }];
  if (/^(?:non-?|not (?:be )?)negative$/i.test(text)) return [{ operator: '>=', limit: 0 }];
  const [, edge = '', way] =
    /^(\S+) or (?:(more|above|higher|greater|over)|less|fewer|below|lower|under)$/i.exec(text) ?? [];
  const inclusive = numberIn(edge);
  if (inclusive !== undefined) return [{ operator: way ? '>=' : '<=', limit: inclusive }];
  const [from, to] = (FROM_TO.exec(text)?.slice(1) ?? []).map(numberIn);
  if (from !== undefined && to !== undefined)
    return [
      { operator: '>=', limit: from },
      { operator: '<=', limit: to },
    ];
  for (const [words, operator] of COMPARISONS) {
    const limit = words.test(text) ? numberIn(text.replace(words, '')) : undefined;
    if (limit !== undefined) return [{ operator, limit }];
  }
  return undefined;
}

const SUBJECT = String.raw`(len(?:gth)?\([\w.]+\)|[\p{L}_][\p{L}\p{N}_.]*)`;
const ENCLOSED = new RegExp(String.raw`^(${NUMBER}) ?(<=|≤|<) ?${SUBJECT} ?((?:<|≤).*)$`, 'u');
const LEADING = new RegExp(String.raw`^${SUBJECT}:? ?(.+)$`, 'u');

/** `rate must be 0 to 1`, `len(name) >= 2` or `0 < rate <= 1`. */
export function statementIn(text: string): { subject: string; bounds: Bound[] } | undefined {
  const [, from = '', sign, inner, rest = ''] = ENCLOSED.exec(text) ?? [];
  const [limit, upper] = [numberIn(from), boundsIn(rest)];
  if (inner && limit !== undefined && upper)
    return { subject: inner, bounds: [{ operator: sign === '<' ? '>' : '>=', limit }, ...upper] };
  const [, subject, phrase = ''] = LEADING.exec(text) ?? [];
  const bounds = boundsIn(phrase);
  return subject && bounds ? { subject, bounds } : undefined;
}

export const clausesOf = (text: string): string[] =>
  text
    .replace(/`|\.$/g, '')
    .split(/; ?|, | && |(?<!between \S+) and /i)
    .map((clause) => clause.trim());

export function narrow(range: Range, bounds: readonly Bound[]): void {
  for (const bound of bounds) {
    const side = bound.operator.startsWith('>') ? 'lower' : 'upper';
    const held = range[side];
    if (!held || meets(bound.limit, held)) range[side] = bound;
  }
}

export function meets(value: number, { operator, limit }: Bound): boolean {
  return (operator.startsWith('>') ? value > limit : value < limit) || (operator.endsWith('=') && value === limit);
}

export const boundsOf = ({ lower, upper }: Range): Bound[] => [lower ?? [], upper ?? []].flat();

export const isWithin = (value: number, range: Range): boolean =>
  (range.whole ? Number.isInteger(value) : Number.isFinite(value)) &&
  boundsOf(range).every((bound) => meets(value, bound));

const tidy = (value: number): number => Number(value.toPrecision(15));

/** A round number inside a range, the wished one if it fits. */
export function valueWithin(range: Range, wished: number): number {
  const [low, high] = [range.lower?.limit, range.upper?.limit];
  const middle =
    low !== undefined && high !== undefined
      ? tidy((low + high) / 2)
      : (low ?? high ?? 0) + (low === undefined ? -1 : 1);
  const candidates = [
    wished,
    Math.round(middle),
    middle,
    Math.floor(middle),
    ...boundsOf(range).map(({ limit }) => limit),
  ];
  return candidates.find((value) => isWithin(value, range)) ?? refuse('has limits that no value meets');
}

/** The values on each side of each bound. */
export function edgesOf(range: Range): { side: 'minimum' | 'maximum'; inside: number; outside: number }[] {
  return boundsOf(range).map((bound) => {
    const inward = bound.operator.startsWith('>') ? 1 : -1;
    const decimals = Math.max(2, String(bound.limit).split('.')[1]?.length ?? 0);
    const step = inward * (range.whole ? 1 : Math.max(10 ** -decimals, Math.abs(bound.limit) * 1e-12));
    const limit = range.whole ? Math.round(bound.limit) : bound.limit;
    const [inside, outside] = meets(limit, bound) ? [limit, tidy(limit - step)] : [tidy(limit + step), limit];
    return { side: inward > 0 ? 'minimum' : 'maximum', inside, outside };
  });
}

export const BOUND_WORDS = { '>=': 'at least', '>': 'above', '<=': 'at most', '<': 'below' };

export function describeRange({ whole, ...range }: Range): string {
  const limits = boundsOf(range).map(({ operator, limit }) => `${BOUND_WORDS[operator]} ${limit}`);
  return `a ${whole ? 'whole ' : ''}number${limits.length > 0 ? `, ${limits.join(' and ')}` : ''}`;
}

export const numberCheck = (name: string, { whole }: Range): string =>
  `Number.${whole ? 'isInteger' : 'isFinite'}(${name})`;
