// reqstool: YAML lists of requirements and of their test cases, cited by `@Requirements({…})` and `@SVCs({…})`.
import type { Region } from '../../formats/ids/scan.js';
import { memoize } from '../../model/collections.js';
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
  const isOwn = name === 'software_verification_cases' || (name === 'requirements' && /^\s+urn:/m.test(text));
  return isOwn ? { kind: 'document', format: 'yaml', notation: NOTATION } : undefined;
}

/** Each string of an annotation is a region of its own. */
function tags({ scan, text, base, kind }: Region): void {
  if (kind !== 'title' || !/^(?:[\w.-]+:)?[A-Za-z][\w.-]*$/.test(text)) return;
  const annotation = OPEN_ANNOTATION.exec(scan.text.slice(Math.max(0, base - LONGEST_ANNOTATION), base))?.[1];
  if (annotation) citeWithUrn(scan, namedAt(text, base), annotation === 'SVCs' ? 'validates' : 'cites');
}

const urnsOf = memoize((items: readonly Item[]) => new Set(items.map(({ file }) => file.facts.label)));

export const reqstool: Convention = {
  name: NOTATION,
  recognise,
  define: defineEntries,
  describe: (document) => (document.role.notation === NOTATION ? { label: urnOf(document) } : {}),
  signOfTag: () => String.raw`@(?:Requirements|SVCs)\(`,
  tags,
  fits: ({ qualifier }, { file }) => qualifier === undefined || (file.facts.label ?? qualifier) === qualifier,
  // Another project's requirements are fetched when the report is built.
  judgeUnknown: ({ qualifier }, items) =>
    qualifier === undefined || urnsOf(items).has(qualifier) ? 'fault' : 'no-tag',
  writeMarker({ id, file }) {
    return `@${stemOf(file.path) === 'requirements' ? 'Requirements' : 'SVCs'}({"${id}"})`;
  },
  refuses: (command) =>
    command === 'tag' ? 'A reqstool tag is an annotation, which needs an import that only you can choose.' : undefined,
};
