// What BMAD's files are, by their paths.
import { stemOf } from '../../model/paths.js';
import { holdsOneOf } from '../../model/patterns.js';
import type { DocumentKind, DocumentRole } from '../../model/scheme.js';
import type { Claim } from '../convention.js';
import { WORK_NOTE } from '../declared.js';

export const NOTATION = 'BMAD';

const OUTPUT = /(?:^|\/)(?:_?bmad[-_]output|(?:planning|implementation|sprint|test)-artifacts)\//;
const STORY_FOLDER = /(?:^|\/)(?:(?:implementation|sprint)-artifacts|stories)\//;
/** `3-2-slug`, `3.2.story`, `story-3.2`, `spec-3-2-slug`, `3-2a-slug`, `3-2-2fa`; but not a date, nor another tool's `003.0-slug` */
const STORY_NAME = /^(?:story[-_]|spec-)?(?!00\d)(\d{1,3})[-.](\d{1,3}[a-z]?)(?:$|[-._](?!\d+(?![a-z\d])))/i;
const STORY_IN_PATH = /(?:^|[/._-])story[-_]?(\d{1,3})[-._](\d{1,3}[a-z]?)(?![a-z0-9])/i;
const PRD = /(?:^|[/_ -])prds?(?:[/_ .-])/i;
/** What is written about a PRD, or cut from it to plan the work. */
const BESIDE_PRD = holdsOneOf('validation review report readiness checklist', 'decision memlog reconcil ^index$ ^epic');

export const storyName = (epic: string, story: string): string => `story-${epic}.${story.toLowerCase()}`;

export function storyOfPath(path: string): string | undefined {
  const [, epic, story = ''] = STORY_IN_PATH.exec(path) ?? [];
  return epic === undefined ? undefined : storyName(epic, story);
}

export const isOutput = (path: string): boolean => OUTPUT.test(path);

export const isEpics = (path: string): boolean =>
  /\/epics?\b/i.test(path) && !/(?:test|implementation)-artifacts\//.test(path);

/** `prd-original.md`, and the addendum to a PRD. */
export const isSecondToPrd = (path: string): boolean =>
  /(?:^|[-_. ])(?:original|old|backup|copy|draft|previous|addendum)(?:$|[-_. ])/i.test(stemOf(path));

function kindOf(path: string): DocumentKind | undefined {
  const stem = stemOf(path);
  if (PRD.test(path.replace(OUTPUT, '/')) && !BESIDE_PRD.test(stem)) return 'requirements';
  if (/\/specs\/[^/]+\/SPEC\.md$/.test(path)) return 'requirements';
  // Where the PRD numbers nothing, the epics do.
  if (isEpics(path)) return 'maybe-requirements';
  return /requirements$|^[A-Z]+-\d/.test(stem) ? undefined : 'design';
}

export function claimOutput(path: string, format: DocumentRole['format']): Claim | undefined {
  if (format !== 'markdown') return undefined;
  const [, epic, story = ''] = (STORY_FOLDER.test(path) && STORY_NAME.exec(stemOf(path))) || [];
  if (epic !== undefined) return { ...WORK_NOTE, notation: NOTATION, scope: storyName(epic, story) };
  const documentKind = OUTPUT.test(path) ? kindOf(path) : undefined;
  if (documentKind === undefined || documentKind === 'design') return documentKind && WORK_NOTE;
  const isPrd = /^prd$/i.test(stemOf(path));
  return { kind: 'document', format, documentKind, keptBy: NOTATION, ...(isPrd && { mustDefine: true }) };
}
