// A requirement that a person verifies needs a record of that, where others need tags.
import { memoize } from './collections.js';
import { entriesOfValue, isEvidenceField, plainName } from './fields.js';
import { destinationIn, existingTarget } from './hyperlinks.js';
import type { Item, Project } from './project.js';

export interface ManualCheck {
  /** As the item says it, such as `Inspection`. */
  method: string;
  /** Its `Evidence` field. */
  evidence: string | undefined;
  /** The links in that which lead nowhere. */
  brokenLinks: string[];
}

const METHOD_FIELD = /^(?:verif(?:ication)?(?: method| type)?|method(?: of verification)?)$/;
/** `Design review`, `Manual test`; and the initials of inspection, analysis and demonstration. */
const BY_A_PERSON = /^(?:[\w-]+ )?(?:inspection|analysis|review|demo(?:nstration)?)\b|^manual\b|^[IAD]$/i;
const BLANK = /^(?:tb[dac]|to ?do|n\/?a|none|pending|open|missing|not yet|[-–—?]*)\.?$/i;
const MARKDOWN_LINK = /\[[^\]]*\]\((?:<([^>]*)>|([^\s)]*))[^)]*\)/g;
/** A path has a file's extension, so that `pass/fail` and `rev.2` are none. */
const PATH = /(?<![^\s`(<])[\w./\\-]*\w{2}\.[a-z]{2}[a-z\d]{0,3}(?=[#`\s,;)>]|\.?$|\. )/g;
const ADDRESS = /^[a-z][a-z+]+:/i;

function linksIn(evidence: string): string[] {
  const linked = Array.from(evidence.matchAll(MARKDOWN_LINK), ([, inBrackets, url]) => inBrackets ?? url ?? '');
  const named = evidence.replace(MARKDOWN_LINK, ' ').match(PATH) ?? [];
  return [...linked, ...named].filter((url) => !ADDRESS.test(url));
}

/** From its document, or from the project's root. */
function leadsSomewhere({ surroundings }: Project, { file }: Item, url: string): boolean {
  const destinations = [file.path, ''].map((from) => destinationIn(surroundings, url.replaceAll('\\', '/'), from));
  return url !== '' && destinations.some((each) => each && existingTarget(surroundings, each.path) !== undefined);
}

function findCheck(project: Project, item: Item): ManualCheck | undefined {
  const fields = Object.entries(project.fieldsOf(item));
  const method = fields.find(([name]) => METHOD_FIELD.test(plainName(name)))?.[1];
  // Where a test is one of several methods, the test is still due.
  const methods = entriesOfValue(method?.replace(/ and | ?[+/&] ?/g, ',') ?? '');
  if (method === undefined || methods.length === 0 || !methods.every((each) => BY_A_PERSON.test(each)))
    return undefined;
  const written = fields.find(([name]) => isEvidenceField(name))?.[1];
  const evidence = written === undefined || BLANK.test(written) ? undefined : written;
  const brokenLinks = linksIn(evidence ?? '').filter((url) => !leadsSomewhere(project, item, url));
  return { method, evidence, brokenLinks };
}

const mayNameMethod = memoize(({ text }: Item['file']) => /verif|method/i.test(text));
const checksIn = memoize((project: Project) => memoize((item: Item) => findCheck(project, item)));

/** Nothing, for an item that tests verify. */
export const manualCheckOf = (project: Project, item: Item): ManualCheck | undefined =>
  mayNameMethod(item.file) ? checksIn(project)(item) : undefined;

export const isProven = (check: ManualCheck | undefined): boolean =>
  check?.evidence !== undefined && check.brokenLinks.length === 0;
