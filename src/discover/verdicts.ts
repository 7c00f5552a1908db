// Whether a list is of requirements or of notes, and when a bare ID in a comment cites it.
import { holderOf, type Place } from '../graph/places.js';
import { isInTitle, type ProjectFile } from '../model/project.js';
import type { Series } from '../model/series.js';
import type { Choice } from './defining-lists.js';
import { HABIT } from './habits.js';
import { isOfHeadings, isUnderRequirements, type List } from './lists.js';

export interface Verdict {
  isRequired: boolean;
  match: NonNullable<Series['match']>;
  reason: string;
}

/** What the rest of the project shows about a list's family. */
export interface Context {
  /** The family has just one ID. */
  isLone: boolean;
  /** Some document states requirements of the family. */
  hasSource: boolean;
  /** The files that state requirements with IDs that are no short labels. */
  withFullIds: ReadonlySet<ProjectFile>;
  /** The config lists the requirements documents, and not this one. */
  isOverruled(file: ProjectFile): boolean;
}

/** Such IDs number questions or tickets, whatever they ask for. */
const NEVER_REQUIRED = /^(?:O?Q|BUG|ISSUE|TICKET)$/;

const NOTE_REASONS: Record<List['weight'], string> = {
  index: 'only a summary or a matrix lists it',
  record: 'it stands in a report, a log or a matrix',
  summary: 'it stands in a README, and binds nobody',
  design: 'it stands in a design, a plan or a decision',
  plain: 'neither its document nor its wording says that it is required',
  requirements: 'these are notes beside the requirements, or parts of them',
};

/** Each of many requirements numbers its own parts from one. */
function isOfParts({ list, role }: Choice): boolean {
  const isRenumbered = role === 'anew' || list.repeats === 'by-section';
  if (!isRenumbered || !list.places.every((place) => holderOf(place))) return false;
  return list.hasOwnPrefix || list.places.every(({ item }) => item.definition.partOf !== undefined);
}

/** `MP3` and `P0` beside real IDs are terms that the requirements use. */
function isOfTerms(list: List, { isLone, withFullIds }: Context): boolean {
  const isDashless = list.places.every(({ item }) => !/[-_]/.test(item.id));
  if (list.hasOwnPrefix && isLone && isDashless && list.notation === undefined) return true;
  const isIdle = !list.isWorded && !isOfHeadings(list) && list.tagged === 0;
  return list.isShort && (list.repeats === 'by-section' || (withFullIds.has(list.file) && isIdle));
}

/** Why a list is of requirements; nothing, if it is of notes. */
function whyRequired(choice: Choice, context: Context): string | undefined {
  const { list } = choice;
  const { weight, kind } = list;
  if (NEVER_REQUIRED.test(list.family) || isOfParts(choice)) return undefined;
  if (weight !== 'requirements') {
    const isAside = list.within !== undefined || (context.hasSource && (weight === 'record' || weight === 'index'));
    const isNotes = list.hasOwnPrefix || isAside || context.isOverruled(list.file);
    return isNotes ? undefined : 'its prefix stands for requirements';
  }
  if (isOfTerms(list, context)) return undefined;
  if (list.isWorded) return 'it is worded with "shall" or "must"';
  if (kind === 'requirements') return "its document's name or title says requirements";
  if (isUnderRequirements(list)) return 'its heading says requirements';
  return kind === 'plain' ? 'code is tagged with most of it' : 'it lies in a folder of requirements';
}

/** The documents say so outright, or the code cites it. */
function isPlainlyRequired(list: List): boolean {
  const hasKnownHeadings = !list.hasOwnPrefix && isOfHeadings(list);
  const isSaid = list.kind === 'requirements' || list.isWorded || isUnderRequirements(list) || hasKnownHeadings;
  return (isSaid && (list.weight === 'requirements' || isOfHeadings(list))) || list.claimed >= HABIT;
}

function matchOfRequirements({ list, role }: Choice): Verdict['match'] {
  if (!isPlainlyRequired(list)) return list.isShort ? 'named' : 'defined';
  // An undefined `S3` means too many things, and where files number anew, a number may be of one that is gone.
  return list.isShort || (role === 'anew' && list.hasOwnPrefix) ? 'defined' : 'always';
}

export function verdictOnNotes(choice: Choice, { isLone }: Context): Verdict {
  const { hasOwnPrefix, isShort, weight } = choice.list;
  const verdict = { isRequired: false, reason: NOTE_REASONS[weight] };
  if (hasOwnPrefix) return { ...verdict, match: isShort || isLone ? 'named' : 'defined' };
  return { ...verdict, match: weight === 'requirements' && isOfParts(choice) ? 'always' : 'defined' };
}

export function verdictOn(choice: Choice, context: Context): Verdict {
  const reason = whyRequired(choice, context);
  if (reason === undefined) return verdictOnNotes(choice, context);
  return { isRequired: true, match: matchOfRequirements(choice), reason };
}

/** In a list of requirements, a place is a note if its section says so. */
export function isRequiredAt(place: Place, list: List): boolean {
  const { definition, file } = place.item;
  // `# P7: Teacher preview` labels a document, and the requirements are inside it.
  const holdsOthers = (): boolean =>
    file.facts.definitions.some(
      ({ id, perParent, hasOwnPrefix }) =>
        !perParent && !id.startsWith(list.family) && (!hasOwnPrefix || definition.isIndirect),
    );
  if (definition.hasOwnPrefix && isInTitle(place.item) && (list.isShort || holdsOthers())) return false;
  const section = list.sections.get(place);
  const speaksForItself = list.isWorded || !list.hasOwnPrefix;
  if (section === 'topic') return speaksForItself;
  if (section === undefined) return speaksForItself || list.kind !== 'plain' || !isUnderRequirements(list);
  return section !== 'note';
}
