// The `Name: value` lines below a business rule or formula.
import { anyOf, sequence } from '../../model/patterns.js';
import type { Item } from '../../model/project.js';

export interface RuleField {
  /** In lower case. */
  name: string;
  value: string;
  /** The lines that are indented below it, without their bullets. */
  lines: string[];
}

const FIELD = /^[*_]{0,2}([A-Za-z][A-Za-z_ ]{0,40}?)[*_]{0,2}:(?:\*\*)?(?:\s+(.*)|$)/;

/** The fields, and with an empty name each bullet that is no field. A wrapped line belongs to the field above it. */
export function ruleLinesOf({ file, definition }: Item): RuleField[] {
  const fields: (RuleField & { indent: number })[] = [];
  let isAfterBreak = true;
  for (const line of file.text.slice(definition.end, definition.to).split('\n').slice(1)) {
    const [, margin = '', bullet, content = ''] = /^(\s*)([-*+] +)?(.*)/.exec(line.trimEnd()) ?? [];
    const runsOn = !isAfterBreak;
    isAfterBreak = content === '' || content.startsWith('```');
    if (isAfterBreak) continue;
    const [last, [, name, value = ''] = []] = [fields.at(-1), FIELD.exec(content) ?? undefined];
    if (last && margin.length > last.indent) last.lines.push(content);
    else if (name)
      fields.push({ name: name.toLowerCase().replaceAll('_', ' '), value, lines: [], indent: margin.length });
    else if (bullet) fields.push({ name: '', value: content, lines: [], indent: margin.length });
    else if (last && runsOn && !content.startsWith('<!--')) last.lines.push(content);
  }
  return fields;
}

export const fieldsOf = (item: Item): RuleField[] => ruleLinesOf(item).filter(({ name }) => name !== '');

export const ERROR_FIELD = /^(?:error|error message|message)$/;

export const isErrorField = ({ name }: RuleField): boolean => ERROR_FIELD.test(name);

const ABOUT = /^(?:description|rationale|notes?|dependencies|source|status|priority|owner)$/;
const REMARK = sequence([anyOf(ABOUT, /^(?:autogenerate|(?:(?:in)?valid )?examples?|(?:in)?valid)$/)]);

/** Fields that are for people only, and change no code. */
export const isAboutField = ({ name }: RuleField): boolean => ABOUT.test(name);

/** Fields that talk about a rule without saying what it is. */
export const isRemarkField = ({ name }: RuleField): boolean => REMARK.test(name);

export const familyOf = ({ key }: Item): string => key.replace(/-.*/, '');
