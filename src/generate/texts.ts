// Rules that change a text, or fill in a message.
import type { RuleField } from '../conventions/business-rules/fields.js';
import { unique } from '../model/collections.js';
import { escapeRegExp } from '../model/text.js';
import { shorten } from '../model/words.js';
import { examplesIn, messageIn, quotedLine, refuseOthers, soleValue } from './lines.js';
import { commentText, literal } from './literals.js';
import { parameterNames } from './names.js';
import { Constants, type Naming, type Piece, type RuleKind } from './piece.js';
import { refuse } from './refusal.js';
import { entriesOf, unquoted } from './values.js';

export const TRANSFORM_FIELD = /^(?:transform(?:ation)?|trim|normali[sz]e)$/;

interface Step {
  written: RegExp;
  code: string;
  apply: (text: string) => string;
}

const replacing = (written: RegExp, pattern: RegExp, by: string): Step => ({
  written,
  code: `.replace(${String(pattern)}, '${by}')`,
  apply: (text) => text.replace(pattern, by),
});

const STEPS: Step[] = [
  { written: /^(?:convert )?(?:to )?lower ?-?case$/, code: '.toLowerCase()', apply: (text) => text.toLowerCase() },
  { written: /^(?:convert )?(?:to )?upper ?-?case$/, code: '.toUpperCase()', apply: (text) => text.toUpperCase() },
  {
    written: /^(?:trim(?: blanks)?|(?:trim|remove) (?:surrounding|leading\/trailing) blanks)$/,
    code: '.trim()',
    apply: (text) => text.trim(),
  },
  replacing(/^remove (?:all )?blanks$/, /\s/g, ''),
  replacing(/^collapse (?:repeated |multiple )?blanks$/, /\s+/g, ' '),
  replacing(/^remove (?:all )?(?:hyphens|dashes)$/, /-/g, ''),
  replacing(/^(?:remove (?:all )?non-?digits|keep (?:only digits|digits only))$/, /\D/g, ''),
];

function stepsOf(field: RuleField): Step[] {
  const phrases = entriesOf(field).flatMap((entry) =>
    entry
      .toLowerCase()
      .replace(/\.$/, '')
      .replace('leading and trailing', 'leading/trailing')
      .replace(/white ?space|spaces/g, 'blanks')
      .replace(/\bstrip\b/g, 'remove')
      .replace(/remove (blanks|hyphens|dashes) and (?=blanks|hyphens|dashes)/, 'remove $1, remove ')
      .split(/,? (?:and then|and|then) |[,;] /),
  );
  // Under `Trim:`, to remove whitespace is to remove it at the ends.
  const meant = (phrase: string): string =>
    field.name === 'trim' && /^(?:yes|true|(?:remove )?blanks)$/.test(phrase) ? 'trim' : phrase;
  return phrases.map(
    (phrase) =>
      STEPS.find(({ written }) => written.test(meant(phrase))) ??
      refuse(`has ${quotedLine(field)}, which is no change of case, trimming or removal that is known`),
  );
}

export interface TextChange {
  /** The calls that follow the text. */
  code: string;
  apply: (text: string) => string;
}

export function changeIn(fields: readonly RuleField[]): TextChange | undefined {
  const steps = fields.filter((field) => TRANSFORM_FIELD.test(field.name)).flatMap(stepsOf);
  const apply = (text: string): string => steps.reduce((done, step) => step.apply(done), text);
  return steps.length > 0 ? { code: steps.map(({ code }) => code).join(''), apply } : undefined;
}

const SAMPLE = ' Ab-1  cD\t';

function transformPiece({ name, title }: Naming, fields: readonly RuleField[]): Piece {
  const order = soleValue(fields, /^validate$/);
  if (order !== undefined && !/^after (?:the )?transform(?:ation|ing)?\.?$/i.test(order))
    refuse(`has "validate: ${shorten(order)}"; give the check a rule of its own`);
  refuseOthers(fields, [TRANSFORM_FIELD, /^validate$/], 'a transformation');
  const { code, apply: changed } = changeIn(fields) ?? refuse('does not say how the text changes');
  const examples = examplesIn(fields).map((entry) => {
    const [given = '', outcome, more] = entry.split(/ (?:→|->|=>) /).map(unquoted);
    if (outcome === undefined || more !== undefined)
      refuse(`has the example "${shorten(entry)}"; write it as "before" → "after", or make it a "Note:"`);
    if (changed(given) !== outcome) refuse(`gives "${shorten(changed(given))}" for its own example ${shorten(entry)}`);
    return given;
  });
  const tried = (text: string): string => `expect(${name}(${literal(text)})).toBe(${literal(changed(text))});`;
  return {
    constants: [],
    summary: [`Applies the rule "${commentText(title)}".`, ...(order ? ['Validate what it returns.'] : [])],
    declaration: `export function ${name}(value: string): string {\n  return value${code};\n}`,
    tests: [
      ...(examples.length > 0 ? [{ title: "gives the rule's examples", assertions: examples.map(tried) }] : []),
      { title: 'changes a text of mixed case, digits and blanks', assertions: [tried(SAMPLE)] },
      { title: 'leaves the empty string', assertions: [tried('')] },
    ],
  };
}

const SLOT = /\{([\p{L}_][\p{L}\d_]*)\}/u;

function templatePiece(naming: Naming, fields: readonly RuleField[]): Piece {
  refuseOthers(fields, [/^template$/], 'a message template');
  const written = soleValue(fields, /^template$/) ?? '';
  const template = messageIn(written);
  if (template === written && /\s\([^{}]*\)\.?$/.test(template))
    refuse('has a remark after its template, or needs quotes round it');
  // Fixed texts stand at the even places, and names at the odd ones.
  const parts = template.split(SLOT);
  const isSlot = (index: number): boolean => index % 2 === 1;
  const slots = unique(parts.filter((_, index) => isSlot(index)));
  if (slots.length === 0 || parts.some((part, index) => !isSlot(index) && /[{}]/.test(part)))
    refuse('needs a template whose every place is written as {name}');
  const names = parameterNames(slots);
  const shape = new RegExp(`^${parts.map((part, index) => (isSlot(index) ? '(.+?)' : escapeRegExp(part))).join('')}$`);
  const filled = (values: readonly string[]): string =>
    parts.map((part, index) => (isSlot(index) ? values[slots.indexOf(part)] : part)).join('');
  const examples = examplesIn(fields).map((entry) => {
    const found = shape.exec(unquoted(entry))?.slice(1) ?? [];
    const values = slots.map(
      (slot) => found[(parts.findIndex((part, index) => isSlot(index) && part === slot) - 1) / 2] ?? '',
    );
    return filled(values) === unquoted(entry) ? values : refuse(`cannot give its own example ${shorten(entry)}`);
  });
  const tried = (values: readonly string[]): string => {
    const given = names.map((each, index) => `${each}: ${literal(values[index] ?? '')}`).join(', ');
    return `expect(${naming.name}({ ${given} })).toBe(${literal(filled(values))});`;
  };
  const constants = new Constants(naming);
  constants.of('TEMPLATE', template);
  const joined = parts.flatMap((part, index) =>
    isSlot(index) ? `String(values.${names[slots.indexOf(part)]})` : part === '' ? [] : literal(part),
  );
  const type = `{ ${names.map((each) => `${each}: string | number`).join('; ')} }`;
  return {
    constants: constants.lines,
    summary: [`Fills in the message of the rule "${commentText(naming.title)}".`],
    declaration: `export function ${naming.name}(values: ${type}): string {\n  return ${joined.join(' + ')};\n}`,
    tests: [
      ...(examples.length > 0 ? [{ title: "gives the rule's examples", assertions: examples.map(tried) }] : []),
      { title: 'puts each value in its place', assertions: [tried(slots.map((_, index) => `<${index + 1}>`))] },
    ],
  };
}

export const transform: RuleKind = {
  affixes: ['normalize', ''],
  saidByName: /rule|normali[sz](?:e|ation)|transform(?:ation)?/,
  make: transformPiece,
};
export const template: RuleKind = {
  affixes: ['format', ''],
  saidByName: /rule|format(?:ting)?|template/,
  hasConstants: true,
  make: templatePiece,
};
