// Numbers, strings and lists as people write them in a rule.
import type { RuleField } from '../conventions/business-rules/fields.js';

export const NUMBER = String.raw`[-+−]?[$€£¥]?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d{1,2})?`;
const WHOLE_NUMBER = new RegExp(`^${NUMBER}$`);
const QUOTED = /"(?:\\.|[^"\\])*"|`[^`]*`|“[^”]*”|'(?:[^']|'(?=\w))*'/;
const WHOLLY_QUOTED = new RegExp(`^(?:${QUOTED.source})$`);
/** A comma within `1,000` parts nothing, unless no comma of the list has a space after it. */
const listItem = (plain: string): RegExp =>
  new RegExp(String.raw`(?:(?:or|and) )?(?:${QUOTED.source})(?=\s*(?:[,|]|$|(?:or|and) ))|[^,|\s](?:${plain})*`, 'g');
const [SPACED_ITEM, TIGHT_ITEM] = [listItem(String.raw`[^,|]|(?<=\d),(?=\d{3}\b)`), listItem('[^,|]')];

export function numberIn(text: string): number | undefined {
  const value = WHOLE_NUMBER.test(text.trim()) ? Number(text.replace(/[$€£¥,]/g, '').replace('−', '-')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export const isQuoted = (text: string): boolean => WHOLLY_QUOTED.test(text);

export function unquoted(text: string): string {
  if (!isQuoted(text)) return text;
  const inner = text.slice(1, -1);
  return text.startsWith('"') ? inner.replace(/\\(["\\])/g, '$1') : inner;
}

export const withoutCodeSpan = (text: string): string => /^(`+) ?((?:(?!\1).)+?) ?\1$/.exec(text)?.[2] ?? text;

/** The items of `["a", "b"]` or `a, b or c`, with their quotes. */
export function itemsIn(text: string): string[] {
  const bracketed = /^`?\[(.*)\]`?$/.exec(text)?.[1];
  const list = bracketed ?? text;
  const written = list.match(/, | or | and /.test(list) ? SPACED_ITEM : TIGHT_ITEM) ?? [];
  const items = written.map((item, index) => (index > 0 ? item.replace(/^(?:or|and) /, '') : item).trim());
  const last = items.pop();
  if (last === undefined) return [];
  return [...items, ...(isQuoted(last) || bracketed !== undefined ? [last] : last.split(/ or | and /))];
}

/** A field's value and the lines below it. */
export const entriesOf = ({ value, lines }: RuleField): string[] => [value, ...lines].filter(Boolean);
