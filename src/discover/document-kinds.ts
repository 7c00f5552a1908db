// What a document is for, by its name, title and folder.
import { REQUIREMENTS_NAME } from '../formats/words.js';
import type { GraphSettings } from '../graph/settings.js';
import { remembered } from '../model/collections.js';
import { folderOf, stemOf } from '../model/paths.js';
import { anyOf, sequence } from '../model/patterns.js';
import type { DocumentFile } from '../model/project.js';
import type { DocumentKind } from '../model/scheme.js';

type Kind = 'requirements' | 'design' | 'record' | 'guide';

const WORDS: Record<Kind, string[]> = {
  requirements: [
    REQUIREMENTS_NAME,
    'specs?|specifications?|features|stories|use ?cases|acceptance(?: criteria)?|business rules',
    'спецификация|специфікація|仕様書?',
  ],
  design: [
    'adrs?|decisions?|designs?|architecture|hld|lld|llds|sdd|plans?|planning|roadmap|tasks?|todos?|backlog|epics?|sprints?',
    'milestones?|implementation|proposals?|changes|research|risks?|questions|tests?|testing|qa|checklists?|runbooks?',
  ],
  record: [
    'changelog|change ?log|history|release ?notes|matrix|traceability|trace|rtm|coverage|reports?|audits?|reviews?',
    'retro(?:spective)?s?|summary|status|progress|notes|minutes|journal|logs?|hand(?:off|over)s?|index|findings',
    'verification|validation|evidence|analysis|gaps?|generated|readable',
  ],
  guide: ['guides?|guidelines|how ?to|tutorials?|cheat ?sheet|contributing|skills?|prompts?'],
};
const KINDS = Object.keys(WORDS) as Kind[];
const ANY_WORD = new RegExp(
  `(?<![a-z0-9])(?:${KINDS.map((kind) => `(${WORDS[kind].join('|')})`).join('|')})(?![a-z])`,
  'g',
);
/** A `test spec` or `design specification` follows from the requirements. */
const DESIGN_SPEC = /\b(?:tests?|design|architecture|implementation)(?: cases?)? spec\w*/g;
const FEATURE_LIST = /\b(?:feature|function|capability) (?:matrix|list|catalog(?:ue)?|inventory)/g;
const STEPS = sequence(
  [
    /^/,
    anyOf('design|research|plan|tasks|review|retrospective|traceability', /(?:test|release|implementation)-\w+/),
    /$/,
  ],
  'i',
);
/** Test cases are written with MUST too, and often lie beside the requirements. */
const ABOUT_TESTS = /(?<![a-z])(?:tests|testing|test[-_ ](?:plan|case|spec|scenario)\w*)$/i;
const DECISION = /^adr[-_ ]/i;
/** `EXAMPLE-requirement.md` borrows a real ID as often as not. */
const SHOWS_THE_FORM = /^(?:example|sample)[-_ ](?:req|spec)\w*$/i;
/** Files that instruct a coding agent. They repeat what stands elsewhere. */
const INSTRUCTIONS = /^(?:agents?|claude|gemini|copilot-instructions)$/i;

/** `PRD_v1_superseded.md`; but not `mark-as-deprecated.md`. */
const OUTDATED_NAME = /(?<![-_ ](?:as|is|years))[-_. ([](?:super[sc]eded|obsolete|deprecated|old)[)\]]?$/i;
/** Deeper down, `history` is as likely a feature. */
const OUTDATED_FOLDER = /^(?:docs?\/)?(?:history|historical|superseded|obsolete|deprecated|old)\//i;

function kindsIn(name: string): Kind[] {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z][a-z])|[-_.]/g, ' ')
    .toLowerCase()
    .replace(DESIGN_SPEC, 'design')
    .replace(FEATURE_LIST, 'features');
  const kinds: Kind[] = [];
  for (let match; (match = ANY_WORD.exec(words));) kinds.push(KINDS[match.slice(1).findIndex(Boolean)] as Kind);
  return kinds;
}

/** In `requirements-review` and `report-requirements` alike, the last word says what the thing is. */
function kindOfName(name: string): Kind | undefined {
  if (DECISION.test(name)) return 'design';
  return /^how[-_ ]?to(?![a-z0-9])/i.test(name) ? 'guide' : kindsIn(name).at(-1);
}

function kindOfStem(stem: string): Kind | undefined {
  if (INSTRUCTIONS.test(stem)) return 'record';
  const kind = kindOfName(stem);
  // `REQ-7-plugin-skills.md` is a requirement about skills.
  const id = kind === 'guide' ? /^[A-Z][A-Z-]*-0*[1-9]\d*(?=[-_ ])/.exec(stem)?.[0] : undefined;
  return id !== undefined && kindOfName(id) === 'requirements' ? 'requirements' : kind;
}

/** In `Software Requirements Specification: Audit Log`, a part that names a requirements document settles it. */
function kindOfTitle(title: string): Kind | undefined {
  const kinds = title.split(/[:(|–—]| - /).map(kindOfName);
  return kinds[0] === 'requirements'
    ? kinds[0]
    : (kinds.find((kind) => kind && kind !== 'requirements') ?? kinds.find(Boolean));
}

/** A folder named after a feature, such as `audit-log`, tells nothing. */
const kindOfFolderName = remembered((name: string): Kind | undefined => {
  const kind = kindOfName(name);
  return kind === 'requirements' || (kind && /^[\d_.-]*\p{L}+$/u.test(name)) ? kind : undefined;
});

/** By the nearest folder with a telling name. */
const kindOfFolder = (path: string): Kind | undefined =>
  folderOf(path).split('/').map(kindOfFolderName).findLast(Boolean);

export function kindByWords(path: string, title: string): DocumentKind {
  const stem = stemOf(path);
  if (OUTDATED_NAME.test(stem) || OUTDATED_FOLDER.test(path)) return 'record';
  const byName = kindOfStem(stem);
  const byFolder = kindOfFolder(path);
  const byTitle = kindOfTitle(title);
  if (byName === 'requirements' && SHOWS_THE_FORM.test(stem)) return 'maybe-requirements';
  // `checklists/requirements.md` is titled as what it is.
  if (byName === 'requirements')
    return byTitle && byTitle !== 'requirements' && byFolder === byTitle ? byTitle : 'requirements';
  const isAmongRequirements = byFolder === 'requirements' && !DECISION.test(stem);
  // In `specs/cart/`, each file is one step of the work on that feature.
  const isStep = /(?:^|\/)(?:specs?|features)\/[^/]+\/[^/]+$/i.test(path) && STEPS.test(stem);
  if (byName && (isStep || ABOUT_TESTS.test(stem))) return byName;
  if (byName)
    return isAmongRequirements && (byName !== 'guide' || !/how|writ|contrib/i.test(stem))
      ? 'maybe-requirements'
      : byName;
  if (byTitle === 'requirements')
    return byFolder === 'guide' ? 'guide' : byFolder && !isAmongRequirements ? 'among-requirements' : 'requirements';
  if (isAmongRequirements) return byTitle ? 'maybe-requirements' : 'among-requirements';
  // A README's title is the product's name, which may be anything.
  return byFolder ?? (/^readme$/i.test(stem) ? undefined : byTitle) ?? 'plain';
}

function guessedKind({ path, role, facts }: DocumentFile): DocumentKind {
  if (role.spec) return 'requirements';
  // A notation says for itself what is an item, whatever its file is called.
  const goesByWords = role.format === 'markdown' || (/^(?:text|data)$/.test(role.format) && !facts.has?.declared);
  const kind = role.documentKind ?? (goesByWords ? kindByWords(path, facts.title?.text ?? '') : 'plain');
  const isNumbered =
    (role.name ?? facts.titledAs) !== undefined || facts.definitions.some(({ kind }) => kind === 'element');
  if (isNumbered) return kind === 'guide' ? 'plain' : kind;
  // A page that writes `@brd: BRD.NN.TT.SS` teaches the syntax, whatever its name.
  return facts.hasBlankTag && role.format === 'markdown' && kind !== 'maybe-requirements' ? 'guide' : kind;
}

/** Where the config lists the requirements documents, no other is one. */
export function kindOfDocument(file: DocumentFile, settings: GraphSettings): DocumentKind {
  const isListed = settings.isRequirementsDocument(file.path);
  if (isListed) return 'requirements';
  // A layered document's purpose is its layer.
  if (
    file.role.name &&
    file.role.place &&
    !file.role.unchained &&
    file.facts.definitions.every(({ kind }) => kind !== 'key')
  )
    return 'plain';
  const kind = guessedKind(file);
  if (kind === 'guide' && settings.namesInSeries(file.path)) return 'plain';
  return isListed === undefined || kind === 'guide' || kind === 'record' ? kind : 'design';
}
