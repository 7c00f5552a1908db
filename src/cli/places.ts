// The ways in which a user names a place in the code, one at a time or in a file.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { TagRequest } from '../editing/tag.js';
import type { Spot } from '../editing/tag-place.js';
import type { Workspace } from '../engine/workspace.js';
import { decode } from '../files/encoding.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import type { Io } from './io.js';

export function placeNamed(workspace: Workspace, place: string): { path: string; spot: Spot | undefined } {
  const isFile = (written: string): boolean => workspace.fs.kindOf(workspace.pathOf(written)) === 'file';
  // A folder may have a `#` in its name, and so may a private method.
  const cuts = [...place.matchAll(/#|$/g)].map(({ index }) => index);
  const fileEnd = cuts.find((at) => isFile(place.slice(0, at)));
  const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? [];
  if (fileEnd === undefined && file !== undefined)
    return { path: workspace.pathOf(file), spot: { line: Number(line) } };
  const cut = fileEnd ?? cuts[0] ?? 0;
  const name = place.slice(cut + 1);
  return { path: workspace.pathOf(place.slice(0, cut)), spot: name === '' ? undefined : { name } };
}

/** `ID PLACE`. An ID with a space in it stands in quotes, or before a tab. The place may be in quotes too. */
const ENTRY = /^(?:"([^"]+)"\s+|([^\t]+)\t+|(\S+)\s+)(?:"(.+)"|(.+))$/;

function listText(io: Io, file: string): string {
  try {
    return decode(readFileSync(file === '-' ? 0 : path.resolve(io.cwd, file)));
  } catch (error) {
    throw new TraceLintError(`${file}: ${causeOf(error)}.`);
  }
}

/** The tags that a file lists. Empty lines, and those that open with `#`, say nothing. */
export function requestsIn(io: Io, workspace: Workspace, file: string): TagRequest[] {
  const lines = listText(io, file)
    .split('\n')
    .map((line) => line.replaceAll('\u00a0', ' ').trim());
  return lines.flatMap((line, index): TagRequest | [] => {
    if (line === '' || line.startsWith('#')) return [];
    const origin = `${file}:${index + 1}`;
    const [, quoted, beforeTab, word, inQuotes, plain] = ENTRY.exec(line) ?? [];
    const [id, place] = [quoted ?? beforeTab ?? word, inQuotes ?? plain];
    if (id === undefined || place === undefined)
      throw new TraceLintError(`${origin}: write an ID, a space and a place. Nothing was written.`);
    return { id: id.trim(), origin, ...placeNamed(workspace, place.trim()) };
  });
}
