// reqstool: YAML lists of requirements and of their test cases, cited by `@Requirements({…})` and `@SVCs({…})`.
import { followsWordsAt, isQuotedAt } from '../../formats/ids/examples.js';
import type { Region } from '../../formats/ids/scan.js';
import { memoize } from '../../model/collections.js';
import type { TagKind } from '../../model/facts.js';
import { stemOf } from '../../model/paths.js';
import type { Item } from '../../model/project.js';
import type { DocumentRole } from '../../model/scheme.js';
import type { Convention } from '../convention.js';
import { namedAt } from '../declared.js';
import { citeWithUrn, defineEntries, NOTATION, urnOf } from './define.js';

const OPEN_ANNOTATION = /@(?:\w+\.)*(Requirements|SVCs)\([^()]*$/;
const LONGEST_ANNOTATION = 4000;

function recognise(path: string, text: string): DocumentRole | undefined {
  const name = stemOf(path);
  const isOwn = name === 'software_verification_cases' || (name === 'requirements' && /^[ \t]{1,40}urn:/m.test(text));
  return isOwn ? { kind: 'document', format: 'yaml', notation: NOTATION } : undefined;
}

const ENTRY = String.raw`(?:[\w.-]+:)?[A-Za-z](?:[\w.-]*\w)?`;
const IS_ENTRY = new RegExp(`^${ENTRY}$`);
const IN_JSDOC = new RegExp(String.raw`@(Requirements|SVCs) +(${ENTRY}(?:, *${ENTRY}){0,200})`, 'g');

const kindOf = (annotation: string | undefined): TagKind => (annotation === 'SVCs' ? 'validates' : 'cites');

/** Each string of an annotation is a region of its own. */
function readAnnotation({ scan, text, base }: Region): void {
  if (!IS_ENTRY.test(text)) return;
  const annotation = OPEN_ANNOTATION.exec(scan.text.slice(Math.max(0, base - LONGEST_ANNOTATION), base))?.[1];
  if (annotation) citeWithUrn(scan, namedAt(text, base), kindOf(annotation));
}

function readJsDoc({ scan, text, base }: Region): void {
  for (const { 0: whole, 1: word, 2: list = '', index } of text.matchAll(IN_JSDOC)) {
    // `@Requirements KLN_0001` is a keyword tag like any other.
    if ((word === 'Requirements' && !/^[\w.-]+:/.test(list)) || isQuotedAt(text, index) || followsWordsAt(text, index))
      continue;
    const from = base + index + whole.length - list.length;
    for (const { 0: entry, index: at } of list.matchAll(/[^\s,]+/g))
      citeWithUrn(scan, namedAt(entry, from + at), kindOf(word));
  }
}

function tags(region: Region): void {
  if (region.kind === 'title') readAnnotation(region);
  else if (region.kind === 'comment' && /@SVCs|@Requirements/.test(region.text)) readJsDoc(region);
}

const urnsOf = memoize((items: readonly Item[]) => new Set(items.map(({ file }) => file.facts.label)));

export const reqstool: Convention = {
  name: NOTATION,
  isNotation: true,
  recognise,
  define: defineEntries,
  describe: (document) => (document.role.notation === NOTATION ? { label: urnOf(document) } : {}),
  clues: [/SVCs[( ]/, /Requirements[( ](?<=[@.]Requirements.)/],
  tags,
  fits: ({ qualifier }, { file }) => qualifier === undefined || (file.facts.label ?? qualifier) === qualifier,
  // Another project's requirements are fetched when the report is built.
  judgeUnknown: ({ qualifier }, items) =>
    qualifier === undefined || urnsOf(items).has(qualifier) ? 'fault' : 'no-tag',
  writeMarker({ id, file }, { isTest }) {
    if (stemOf(file.path) !== 'requirements') return `@SVCs({"${id}"})`;
    // A test names a case, and cases are named after their requirements.
    return isTest ? `@SVCs({"SVC_${id}"})` : `@Requirements({"${id}"})`;
  },
  refuses: (command) =>
    command === 'tag' ? 'A reqstool tag is an annotation, which needs an import that only you can choose.' : undefined,
};
