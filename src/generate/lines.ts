// What all kinds of rule do with their lines. Each line is understood whole, or the rule is refused.
import { isErrorField, isRemarkField, type RuleField } from '../conventions/business-rules/fields.js';
import { anyOf, sequence } from '../model/patterns.js';
import { shorten } from '../model/words.js';
import { refuse } from './refusal.js';
import { entriesOf, isQuoted, unquoted } from './values.js';

const NEGATIONS = 'no|not|non|never|without|except|excluding|forbidden|but';
const CONDITIONS = 'if|unless|when|while|until|only|otherwise|depending|optional|default';
/** A word that changes what the rest of its line means. It also matches within `has_no_space`. */
export const QUALIFIER = sequence([/(?<![\p{L}\d])/u, anyOf(NEGATIONS, CONDITIONS), /(?![\p{L}\d])/u], 'iu');

export const quotedLine = (field: RuleField): string =>
  `"${shorten([field.name && `${field.name}:`, ...entriesOf(field)].join(' ').trim())}"`;

export function refuseOthers(fields: readonly RuleField[], known: readonly RegExp[], kind: string): void {
  const stray = fields.find((field) => !known.some((name) => name.test(field.name)) && !isRemarkField(field));
  if (stray) refuse(`has ${quotedLine(stray)}, which is no part of ${kind}`);
}

/** The text of a field that may stand once. */
export function soleValue(fields: readonly RuleField[], name: RegExp): string | undefined {
  const [field, again] = fields.filter((each) => name.test(each.name));
  if (again) refuse(`has "${again.name}:" twice`);
  return field && entriesOf(field).join(' ');
}

/** A text that is quoted whole, or not at all. */
export function messageIn(written: string): string {
  if (/^["“`]/.test(written) && !isQuoted(written))
    refuse(`has words beside the quoted text in ${shorten(written)}; move them to a "Note:" line`);
  return unquoted(written);
}

export function errorOf(fields: readonly RuleField[]): string | undefined {
  const [field, another] = fields.filter(isErrorField);
  if (another || (field && field.lines.length > 1 && field.lines.some((line) => /^["“]|: /.test(line))))
    refuse('has several error messages; give each its own rule');
  return (field && messageIn(entriesOf(field).join(' '))) || undefined;
}

export const examplesIn = (fields: readonly RuleField[]): string[] =>
  fields.filter(({ name }) => /examples?$|valid$/.test(name)).flatMap(entriesOf);
