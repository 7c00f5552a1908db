// The hash of a version 1 lock. Such locks must go on matching, so nothing here may change.
import { sha256 } from '../files/hashing.js';
import { groupBy, memoize } from '../model/collections.js';
import { OLD_HASH } from '../model/drift.js';
import { extentsOf } from '../model/extents.js';
import { folderOf, nameOf } from '../model/paths.js';
import { sequence } from '../model/patterns.js';
import { isMarkdown, type Item, type ProjectFile } from '../model/project.js';
import { lineStart, lineUpTo, textOf } from '../model/text.js';
import { placesIn } from './former-home.js';

const UNSPACED_SCRIPT = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u30ff\\uff00-\\uffef]';
const BREAK_IN_UNSPACED_TEXT = new RegExp(`(?<=${UNSPACED_SCRIPT}) | (?=${UNSPACED_SCRIPT})`, 'gu');

function normalised(text: string): string {
  return text
    .replace(/^[ \t>]+/gm, '')
    .replace(/^[-*_|: ]{3,}$/gm, '')
    .replace(/^[-*+] +(?:\[[ xX]\] )?/gm, '- ')
    .replace(/\]\((?![a-z]+:\/\/)[^()\s]{0,999}\)/g, ']')
    .replace(/\s+/g, ' ')
    .replace(/ ?\| ?/g, '|')
    .replace(BREAK_IN_UNSPACED_TEXT, '')
    .normalize()
    .trim();
}

const hashOf = (texts: readonly string[]): string => OLD_HASH + sha256(normalised(texts.join('\n'))).slice(0, 16);

export const oldHashOf = (item: Item): string =>
  hashOf(extentsOf(item).flatMap(({ file, spans }) => spans.map((span) => textOf(file.text, span))));

/** A row, list item or bold line that opens with an ID. The groups are what leads up to the ID, and the ID. */
const OPENS_WITH_ID = sequence(
  [/^((?:[ \t>|*_`+-]|\d{1,4}[.)] |\[.\] ){1,20})/, /([A-Z][\w.:-]{1,60}[A-Za-z\d])/],
  'gm',
);
const MOST_LINES = 20;

const openingsIn = memoize((files: readonly ProjectFile[]) =>
  groupBy(
    files.filter(isMarkdown).flatMap((file) =>
      Array.from(file.text.matchAll(OPENS_WITH_ID), ({ 1: lead, 2: id, index }) => ({
        file,
        lead,
        id,
        start: index,
      })),
    ),
    ({ id }) => id,
  ),
);

/** The texts that the release which wrote version 1 may have taken for an item's, and that are not its home today. */
function textsElsewhere(item: Item, files: readonly ProjectFile[]): string[] {
  const home = item.definition;
  // Of two places that look alike it took the first, so a later copy cannot hide a change.
  const isEarlier = (file: ProjectFile, start: number): boolean =>
    file === item.file ? start < lineStart(file.text, home.start) : file.path < item.file.path;
  const defined = (placesIn(files).get(item.id) ?? [])
    .filter(
      ({ file, definition }) =>
        isEarlier(file, definition.start) ||
        definition.form !== home.form ||
        isMarkdown(file) !== isMarkdown(item.file),
    )
    .map(({ file, definition }) => file.text.slice(definition.from, definition.to));
  const homeLead = lineUpTo(item.file.text, home.start, 80);
  const opened = (openingsIn(files).get(item.id) ?? [])
    .filter(({ file, start, lead }) => isEarlier(file, start) || lead !== homeLead)
    .flatMap(({ file, start }) => {
      const lines = file.text.slice(start, start + 5000).split('\n', MOST_LINES);
      return lines.map((_, index) => lines.slice(0, index + 1).join('\n'));
    });
  // It took a document's generated views for parts of it.
  const isView = ({ path }: ProjectFile): boolean =>
    folderOf(path) === folderOf(item.file.path) && nameOf(path).startsWith(item.id);
  const views =
    item.kind === 'document'
      ? [
          files
            .filter(isView)
            .map(({ text }) => text)
            .join('\n'),
        ]
      : [];
  return [...defined, ...opened, ...views];
}

export const oldHashesElsewhere = (item: Item, files: readonly ProjectFile[]): string[] =>
  textsElsewhere(item, files).map((text) => hashOf([text]));
