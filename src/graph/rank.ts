// How strong a place's claim is to be the home of an ID.
import type { Definition, DefinitionForm } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import type { Standing } from '../model/scheme.js';
import type { GraphSettings } from './settings.js';

/** A `source` states requirements. A `lower` place restates them, and `other` is neither. */
export type Tier = 'source' | 'other' | 'lower';

export interface Rank {
  tier: Tier;
  /** How far it gives way. */
  yields: number;
  /** It is a source by its document's name, title or folder, and not by wording alone or as a translation. */
  isFirm: boolean;
  /** A file outranks a heading, a heading a bullet, and a bullet a row. */
  form: number;
  /** The file's own name says that it holds requirements. */
  isNamed: boolean;
  /** It is a log or report, which among the lower places gives way to a plan or design. */
  isRecord: boolean;
  /** These only choose among equals, highest first. */
  preferences: number[];
}

const TIERS: readonly Tier[] = ['lower', 'other', 'source'];
const FORMS: readonly DefinitionForm[] = ['listing', 'statement', 'declaration'];
/** `SRS.ja.md`, `README_zh-CN.md`, `docs/de/` */
const LANGUAGE = '(?:de|es|fr|ja|jp|ko|pt|ru|uk|vi|zh|cn)(?:[-_][a-z]{2,4})?';
const TRANSLATION = new RegExp(`[._-]${LANGUAGE}\\.\\w+$|(?:^|/)${LANGUAGE}/`, 'i');

const isTranslation = (path: string): boolean => TRANSLATION.test(path);

const VERSION = /(?<![a-z])(?:v|ver|version|rev)[ ._-]?(\d+(?:\.\d+)?)[\d.]*(?<!\.)/i;

/** Of a past edition: `1.0-REQUIREMENTS.md` */
const BARE_VERSION = /\/(\d+\.\d+)[^/]*$/;

/** Whether two files are versions or translations of one document: `SRS_v1.md` and `SRS_v2.md`. */
export function areEditions(a: string, b: string): boolean {
  const bare = (path: string): string =>
    path
      .replace(VERSION, '')
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toLowerCase();
  return a !== b && (bare(a) === bare(b) || isTranslation(a) !== isTranslation(b));
}

export function standingOfFile({ path, facts }: ProjectFile, settings: GraphSettings): Standing | undefined {
  const configured = settings.isRequirementsDocument(path);
  if (configured === undefined) return facts.standing;
  return configured
    ? 'requirements'
    : facts.standing === 'guide' || facts.standing === 'record'
      ? facts.standing
      : 'derived';
}

function tierOf(standing: Standing | undefined, { context }: Definition): Tier {
  const isNamed = standing?.endsWith('requirements') ?? false;
  if (context === 'restates' || (standing !== undefined && !isNamed)) return 'lower';
  return context === 'obliges' || (isNamed && context !== 'informs') ? 'source' : 'other';
}

export function statesRequirements(file: ProjectFile, settings: GraphSettings): boolean {
  const standing = standingOfFile(file, settings);
  return file.facts.definitions.some((each) =>
    each.declared ? each.declared.needs?.length !== 0 : each.kind === 'key' && tierOf(standing, each) === 'source',
  );
}

/** A heading that ends with an ID in brackets lies between a bullet and a heading that opens with it. */
function strengthOf({ form, namesFile, aside }: Definition): number {
  if (namesFile) return FORMS.length;
  return FORMS.indexOf(form) - (aside && form === 'declaration' ? 0.5 : 0);
}

/** A proposal gives way to the spec, and a proposal to remove something gives way to one that moves it. */
export const yieldingOf = ({ yields, retired }: Definition): number => (yields ? (retired ? 2 : 1) : 0);

export function rankOfPlace(file: ProjectFile, definition: Definition, standing: Standing | undefined): Rank {
  const tier = tierOf(standing, definition);
  const written = VERSION.exec(file.path) ?? (definition.yields && BARE_VERSION.exec(file.path));
  const version = Number(written?.[1] ?? Number.MAX_SAFE_INTEGER);
  return {
    tier,
    yields: yieldingOf(definition),
    isFirm: tier === 'source' && standing !== undefined && !isTranslation(file.path),
    form: strengthOf(definition),
    isNamed: standing === 'requirements',
    isRecord: standing === 'record' && definition.form !== 'declaration',
    preferences: [
      Number(definition.context !== 'restates'),
      Number(standing === 'requirements'),
      Number(standing === 'titled-requirements'),
      Number(standing !== 'record'),
      version,
      file.facts.definitions.length,
    ],
  };
}

/** Sorts the strongest first. */
export function byRank(a: Rank, b: Rank): number {
  // A row in `prd.md` outranks a bullet in a lesser spec, but not a heading.
  const areEntries = Math.max(a.form, b.form) < FORMS.indexOf('declaration');
  const difference =
    TIERS.indexOf(b.tier) - TIERS.indexOf(a.tier) ||
    Number(b.isFirm) - Number(a.isFirm) ||
    a.yields - b.yields ||
    Number(a.isRecord) - Number(b.isRecord) ||
    (areEntries && Number(b.isNamed) - Number(a.isNamed)) ||
    b.form - a.form;
  const deciding = a.preferences.findIndex((value, index) => value !== b.preferences[index]);
  return difference || (b.preferences[deciding] ?? 0) - (a.preferences[deciding] ?? 0);
}
