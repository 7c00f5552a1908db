// Spec Kit's specs: `specs/002-export/spec.md`. Their requirements are keyed, and unique only in the spec.
import { type FoundMarker, markersMatching } from '../../formats/ids/markers.js';
import type { Region } from '../../formats/ids/scan.js';
import { unique } from '../../model/collections.js';
import type { Definition, FileFacts } from '../../model/facts.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { sequence } from '../../model/patterns.js';
import { lineAt, lineUpTo, matchAt, type Span, textOf } from '../../model/text.js';
import type { Convention, ParsedDocument } from '../convention.js';
import { withStories } from './stories.js';

/** `002-export`, `PAY-001-refund` */
const SPEC_NAME = String.raw`(?:[A-Za-z]{1,12}[-_]?)?\d[^\s/\x60"')\]]*`;
/** Specs may be grouped: `specs/shop/001-cart`. */
const SPEC_FOLDER = String.raw`specs/(?:[\w.-]+/){0,3}?(${SPEC_NAME})`;
const SPEC_FILE = new RegExp(String.raw`(?:^|/)${SPEC_FOLDER}/spec\.md$`);
const SPEC_PATH = new RegExp(String.raw`\b${SPEC_FOLDER}`, 'g');
/** A number or a time, and words: `002-2fa-codes`, `20310320-091500-export`. */
const NUMBERED_NAME = String.raw`(?:\d{8}-\d{6}|\d{2,4})-\d{0,3}[a-z][a-z0-9]{0,40}(?:-[a-z0-9]{1,40}){0,11}`;
const SPEC_LINE = new RegExp(String.raw`\b(?:Requirements|Spec): (${NUMBERED_NAME})$`, 'gm');
const NAME_BESIDE = new RegExp(String.raw`(?<![\w/.-])(${NUMBERED_NAME})(?![\w/-])`, 'g');
/** `spec: cafe`, `Spec 012`, `feature 004` */
const NAME_AFTER_WORD = sequence(
  [/\b(?:[Ss]pec:? |[Ff]eature )#?/, /(\d{2,4}(?![\w.-])|(?<=: )[a-z][\w-]{2,80}(?:\.\d+){0,3})/],
  'g',
);

const FOLDERS = /(?:[\w.@[\]()-]{1,80}\/){0,12}/;
const FILE = /[\w.[\]-]{1,80}\.[a-z]{1,6}/;
/** A path with an extension, as in `src/export/csv.ts`. */
const SOURCE_PATH = sequence([/(?<![\w./-])(?:\.\/)?/, '(', FOLDERS, FILE, ')', /(?![\w/])/], 'g');

/** A spec's tasks, plan and design say which files its work is in. Kiro's have the same names. */
function describe({ path, written }: ParsedDocument): Partial<FileFacts> {
  if (!/(?:^|\/)specs\/.+\/(?:tasks|plan|design)\.md$/.test(path)) return {};
  return {
    namedPaths: unique(Array.from(written.matchAll(SOURCE_PATH), ({ 1: named = '' }) => named.replace(/^\(/, ''))),
  };
}

/** `**FR-013** (001-ferry): …` and `FR-013 (from spec 001): …` */
const OF_SPEC = new RegExp(
  String.raw`[*_\x60]* ?\((?:from |in |of )?(?:(?:[Ss]pec|[Ff]eature) (\d{2,4})|\x60?(?:specs/)?(${NUMBERED_NAME}))\x60?\)`,
  'y',
);

/** An ID with another spec's name after it is that spec's. */
function withoutBorrowed(definitions: Definition[], { role, path, scan }: ParsedDocument): Definition[] {
  return definitions.filter(({ id, start, end }) => {
    const [, number, name = number] = (role.spec && matchAt(OF_SPEC, scan.text, end)) || [];
    if (name === undefined || nameOf(folderOf(path)).startsWith(name)) return true;
    scan.tags.push({ kind: 'related', id, at: start, start, end, qualifier: name, bare: true });
    return false;
  });
}

function markers(region: Region): FoundMarker[] {
  if (!/[Ss]pec|[Ff]eature |\d-[a-z]/.test(region.text)) return [];
  return [
    ...[SPEC_PATH, SPEC_LINE].flatMap((pattern) => markersMatching(pattern, region)),
    ...[NAME_BESIDE, NAME_AFTER_WORD].flatMap((pattern) => markersMatching(pattern, region, { inProse: true })),
  ].map((marker) => (marker.inProse && holdsId(region, marker) ? inlineMarker(region, marker) : marker));
}

export const specKit: Convention = {
  name: 'spec-kit',
  isNotation: true,
  claim: (path, format) => (SPEC_FILE.test(path) ? { kind: 'document', format, spec: 'spec-kit' } : undefined),
  relate: (definitions, document) => withStories(withoutBorrowed(definitions, document), document),
  describe,
  markers,
  refuses: (command, { id }) =>
    command === 'rename' && /^US\d+$/.test(id) ? 'A Spec Kit story is known by the number in its heading.' : undefined,
};

/** A name on a line with an ID is about that ID. On a line of its own, it is a heading for more. */
function holdsId({ scan }: Region, { start }: Span): boolean {
  const line = textOf(scan.text, lineAt(scan.text, start));
  return /\d\.\d|要件/.test(line) || scan.scheme.ids.occursIn(line);
}

/** A line that opens with `spec: cafe` says what the whole file or symbol is for. */
function inlineMarker({ scan }: Region, marker: FoundMarker): FoundMarker {
  const before = lineUpTo(scan.text, marker.start, 200);
  return { ...marker, inline: true, ...(/^[\s/*#@-]*spec: $/i.test(before) && { heads: true }) };
}
