// A need is any directive with an `:id:`, since each project names its own types.
import type { Scan } from '../../formats/ids/scan.js';
import type { Definition } from '../../model/facts.js';
import { extensionOf } from '../../model/paths.js';
import { anyOf, isOneOf, sequence } from '../../model/patterns.js';
import { lineAt, lineEnd, matchAt, spanAt, textOf } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, declare, isRetiredStatus, namedAt, needsOfKind, noteFlaw } from '../declared.js';
import { type Directive, type Directives, mystDirectives, type Option, rstDirectives } from './directives.js';

export const NOTATION = 'sphinx-needs';

const BUILT_IN = /^(?:req|spec|impl|test|need)$/;
/** These have an `id` too, and are no needs. */
const OTHERS = isOneOf(
  'need[a-z]+ raw figure image table div container',
  'card dropdown tab-item grid\\S* youtube video',
);
const LINKING = new RegExp(
  `^${anyOf('links|satisfies|implements|tests|verifies|validates|refines|fulfil+s', 'derive[sd][-_]?from|realizes|covers|specifies|parent|reqs|specs')}$`,
);
const NOT_LINKS = isOneOf('id status tags title layout style', 'template collapse hide delete duration completion');
/** `[[copy('id')]]` and `<<variant>>` are worked out in the build, and `[status=="open"]` is a condition on a link. */
const COMPUTED = sequence(
  [anyOf(/\[\[[^]{0,300}?\]\]|<<[^]{0,300}?>>/, /<\{[^]{0,300}?\}>|\{\{[^]{0,300}?\}\}/, /(?<=\w)\[[^\]]{0,300}\]/)],
  'g',
);
const ID_AFTER_GAP = /\n[ \t]{0,80}\n\s{1,200}:id: /y;
const VALID_ID = /^[\w.-]+$/;
const PART = /(?::n(?:p|eed_part):|\{n(?:p|eed_part)\})`\((\w[\w-]*)\)/g;
const ROLE = /[:{]need(?:_incoming|_outgoing)?[:}]`(?:[^`<]{0,400}<)?([\w.-]+)>?`(?!`)/dg;

/** From the top of the chain down. */
const LEVELS = [/story|feat|use.?case|stkh/i, /req/i, /spec|arch|design/i, /impl/i, /test|verif/i];

function readLinks(scan: Scan, option: Option, isOfNeed = true): void {
  const value = textOf(scan.text, option).replace(COMPUTED, (computed) => ' '.repeat(computed.length));
  const isLinking = LINKING.test(option.name.replace(/^\+/, ''));
  // A project's own link option is known only by what it holds.
  if (!isLinking && (NOT_LINKS.test(option.name) || /[^\w\s.,;|-]|\w[ \t]+\w/.test(value))) return;
  for (const { 0: id, index } of value.matchAll(/\w(?:[\w.-]*\w)?/g)) {
    const named = namedAt(id, option.start + index);
    if (isLinking && isOfNeed) cite(scan, named, 'cites', { notation: NOTATION, relation: 'linked' });
    else if (isLinking) cite(scan, named, 'related', { notation: NOTATION });
    else if (/^[A-Z].*[_\d]/.test(id)) cite(scan, named, 'related', { notation: NOTATION }).bare = true;
  }
}

function needOf({ scan, written }: ParsedDocument, directive: Directive): Definition | undefined {
  const { name, options, argument } = directive;
  const valueOf = (wanted: string): string | undefined => {
    const option = options.find((each) => each.name === wanted);
    return option && textOf(written, option).trim();
  };
  const idOption = options.find((each) => each.name === 'id');
  if (!idOption && !OTHERS.test(name) && matchAt(ID_AFTER_GAP, written, lineEnd(written, directive.start))) {
    const message = 'This need was not read, since a blank line stands before its :id:. Remove that line.';
    return void noteFlaw(scan, NOTATION, lineAt(written, directive.start), message);
  }
  if (OTHERS.test(name) || (!idOption && !BUILT_IN.test(name)) || /^(?:true|yes|1|)$/i.test(valueOf('delete') ?? 'no'))
    return undefined;
  for (const option of options) readLinks(scan, option);
  const [, quote = '', id = ''] = /^(["']?)([^]*?)\1$/.exec(valueOf('id') ?? '') ?? [];
  if (!idOption || id.includes('{{')) return void scan.unnamed++;
  if (!VALID_ID.test(id)) {
    const message =
      'This need was not read, since its :id: is not valid. Write one word of letters, digits and underscores.';
    return void noteFlaw(scan, NOTATION, lineAt(written, idOption.start), message);
  }
  const [needs, level] = [needsOfKind(name), LEVELS.findLastIndex((pattern) => pattern.test(name))];
  const parts = Array.from(textOf(written, directive).matchAll(PART), ({ 1: part }) => `${id}.${part}`);
  const declared = {
    notation: NOTATION,
    ...(needs && { needs }),
    ...(level >= 0 && { level }),
    ...(parts.length > 0 && { aliases: parts }),
  };
  const definition = declare(namedAt(id, idOption.start + quote.length), argument, directive, declared);
  return isRetiredStatus(valueOf('status')) ? { ...definition, retired: true } : definition;
}

function directivesOf({ path, scan: { text }, markdown }: ParsedDocument): Directives | undefined {
  if (markdown) return /[`:~]{3} ?\{|\{need/.test(text.includes('{') ? text : '') ? mystDirectives(text) : undefined;
  return extensionOf(path) === 'rst' && /:id:|:need|\.\. (?:req|spec|need|needextend)::/.test(text)
    ? rstDirectives(text)
    : undefined;
}

export function defineNeeds(document: ParsedDocument): Definition[] {
  const { scan } = document;
  const found = directivesOf(document);
  if (!found) return [];
  for (const { 1: id = '', index, indices } of scan.text.matchAll(ROLE)) {
    const isShown = spanAt(found.literal, index) ?? scan.text[index - 1] === '`';
    if (!isShown) cite(scan, namedAt(id, indices?.[1]?.[0] ?? index), 'related', { notation: NOTATION });
  }
  const extensions = found.directives.filter(({ name }) => name === 'needextend');
  for (const option of extensions.flatMap(({ options }) => options))
    if (LINKING.test(option.name.replace(/^\+/, ''))) readLinks(scan, option, false);
  return found.directives.flatMap((directive) => needOf(document, directive) ?? []);
}
