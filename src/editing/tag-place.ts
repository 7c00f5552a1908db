// The place in a source file that a user names, with the tags that are there.
import type { Snapshot } from '../engine/workspace.js';
import type { ReadInput } from '../formats/input.js';
import type { OutlinedSymbol } from '../model/code-outline.js';
import { memoize, remembered } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import type { CodeSymbol, Tag } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import { contains } from '../model/text.js';
import { readCodeOutline } from '../readers/code-outline.js';
import { readFile } from '../readers/read-file.js';
import { commentSpans } from '../readers/source.js';
import { once } from '../support/lazy.js';
import { didYouMean } from '../support/spelling.js';
import type { EditSession } from './session.js';
import { placeAbove, placeAtTop, type Placement, type SourceText } from './tag-placement.js';
import { findDeclaration, findSymbol, refuseUnknownSymbol, startAtLine } from './tag-symbols.js';

/** Within a file: a symbol's name, or a line. */
export type Spot = { name: string } | { line: number };

export interface Source extends SourceText {
  file: ProjectFile;
  /** How messages call it. */
  shown: string;
  symbols: () => readonly OutlinedSymbol[];
}

export interface Place extends Placement {
  /** Where its symbol or line starts; nothing, for the file as a whole. */
  start?: number;
  /** Whether a tag is about it, though it stands elsewhere: in a docstring, or in a test's title. */
  binds?: (tag: Tag) => boolean;
  /** It is a test in a file of code, as in Rust. */
  isTestCode?: boolean;
}

function readSource({ workspace, draft }: EditSession, { stored, layout }: Snapshot, path: string): Source {
  const shown = workspace.shown(path);
  const file = stored.find((each) => each.path === path);
  if (!draft.kindOf(path)) {
    const sources = stored.filter(({ role }) => role.kind === 'source').map((each) => workspace.shown(each.path));
    throw new TraceLintError(`${shown}: no such file.${didYouMean(shown, sources, 3)}`);
  }
  if (file?.role.kind !== 'source' || file.facts.unread || file.facts.exempt)
    throw new TraceLintError(
      `${shown} is not a source or test file that trace-lint reads. "trace-lint --verbose" says what it skips, and why.`,
    );
  const { text, role, isTest } = file;
  const input: ReadInput = { ...layout.settingsAt(path).readOptions, symbols: 'all', path, text, isTest };
  const symbols = once(() => {
    if (role.language === 'script' && readFile(input, role).problems)
      throw new TraceLintError(`${shown} does not parse, so its symbols are unknown.`);
    return readCodeOutline(input, role.language).symbols;
  });
  return { path, language: role.language, text, comments: commentSpans(input, role.language), file, shown, symbols };
}

const sourcesIn = memoize((session: EditSession) =>
  memoize((snapshot: Snapshot) => remembered((path: string) => readSource(session, snapshot, path))),
);

export const openSource = (session: EditSession, snapshot: Snapshot, path: string): Source =>
  sourcesIn(session)(snapshot)(path);

function startOfNamed(source: SourceText, symbols: readonly CodeSymbol[], name: string, shown: string): number {
  const declared = (): number | undefined =>
    source.language === 'script' ? undefined : findDeclaration(source.text, source.comments, name, shown);
  return findSymbol(symbols, name, shown)?.start ?? declared() ?? refuseUnknownSymbol(symbols, name, shown);
}

export function placeOf(source: Source, spot: Spot | undefined): Place {
  if (!spot) return placeAtTop(source);
  const { file, shown } = source;
  const symbols = source.symbols();
  const start =
    'name' in spot ? startOfNamed(source, symbols, spot.name, shown) : startAtLine(source, symbols, spot.line, shown);
  if (start === undefined) return placeAtTop(source);
  return {
    ...placeAbove(source, start),
    start,
    binds: (tag) => file.facts.symbols?.[tag.symbol ?? -1]?.start === start,
    isTestCode: symbols.some((symbol) => symbol.isTestCode && contains(symbol, start)),
  };
}

export const isAt = (place: Place, tag: Tag): boolean => contains(place.own, tag.start) || place.binds?.(tag) === true;
