// An item's fields, such as its release or its safety class, and conditions on them.
import { remembered } from './collections.js';

/** By their names as they are written. */
export type Fields = Readonly<Record<string, string>>;

/** `Req. ID`, `req_id` and `reqId` are all `req id`. */
export const plainName = remembered((name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim()
    .toLowerCase(),
);

/** Letter case and separators make no difference to a name. */
export function valueOfField(fields: Fields, name: string): string | undefined {
  const wanted = plainName(name);
  for (const each in fields) if (plainName(each) === wanted) return fields[each];
  return undefined;
}

/** A mark before a value and a full stop after it are no part of it. A spreadsheet shows `1.0` as `1`. */
const plainValue = (value: string): string =>
  value
    .replace(/^[\s\p{Extended_Pictographic}\ufe0f"']+|[\s."']+$/gu, '')
    .replace(/(?<=^\d+)\.0$/, '')
    .toLowerCase();

/** The entries of a value that is a list, each without a remark in brackets. */
export const entriesOfValue = (value: string): string[] =>
  value
    .replace(/(?<=\S) +\([^()]*\)/g, '')
    .split(/[,;]/)
    .map((entry) => entry.trim())
    .filter(Boolean);

export const isOneOfValues = (value: string, values: readonly string[]): boolean =>
  values.some((each) => plainValue(each) === plainValue(value));

export interface Condition {
  name: string;
  values: readonly string[];
  isNegated?: boolean;
}

/** Nothing, for an item without the field. */
export function meets(fields: Fields, { name, values, isNegated = false }: Condition): boolean | undefined {
  const value = valueOfField(fields, name);
  if (value === undefined) return undefined;
  return [value, ...entriesOfValue(value)].some((each) => isOneOfValues(each, values)) !== isNegated;
}

export const isEvidenceField = (name: string): boolean => /^(?:\w+ )?evidence$/.test(plainName(name));
