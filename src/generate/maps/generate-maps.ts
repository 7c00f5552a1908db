// Puts the code of a map, or of a folder of maps, into the draft: all of it, or with any fault, none.
import path from 'node:path';
import { mapHash, mapHeader, mapNamedIn } from '../../conventions/business-rules/generator-input.js';
import type { EditSession } from '../../editing/session.js';
import { decode } from '../../files/encoding.js';
import { type FileSystem, toPosix } from '../../files/file-system.js';
import { causeOf, TraceLintError } from '../../model/errors.js';
import { childOf, folderOf, joinPath, pathBelow } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { compareText, LineIndex } from '../../model/text.js';
import { stamped } from '../stamp.js';
import { type Target, writeGenerated } from '../write-module.js';
import { mapCode } from './map-code.js';
import { MapFault, readMap } from './map-file.js';
import { programOf } from './program.js';
import type { Line } from './steps.js';
import { textOfLines, verify } from './verify.js';

export interface MapsGenerated {
  paths: string[];
  faults: { map: string; line: number; message: string }[];
}

function mapsIn(fs: FileSystem, folder: string): string[] {
  return fs.list(folder).flatMap(({ name, kind }) => {
    if (kind !== 'folder') return /\.map\.ya?ml$/i.test(name) ? childOf(folder, name) : [];
    return name === 'node_modules' || name.startsWith('.') ? [] : mapsIn(fs, childOf(folder, name));
  });
}

/** A file that another map or a requirement gave is not this map's to replace. */
function assertOwn({ draft, workspace }: EditSession, output: string, map: string): void {
  const text = draft.kindOf(output) === 'file' ? draft.read(output).toString() : '';
  const other = mapNamedIn(output, text);
  const isOthers =
    other === undefined ? text.startsWith('// Written by `trace-lint') : other !== map && draft.kindOf(other);
  if (isOthers)
    throw new TraceLintError(
      `${workspace.shown(output)} was generated from another source. Change "module" or --out; --force overwrites.`,
    );
}

/** The folders below a named one are kept in the output. */
export function generateMaps(
  session: EditSession,
  project: Project,
  named: string,
  { folder, force }: Pick<Target, 'folder' | 'force'>,
): MapsGenerated {
  const { draft, workspace } = session;
  const isFolder = draft.kindOf(named) === 'folder';
  const maps = isFolder ? mapsIn(draft, named).sort(compareText) : [named];
  if (maps.length === 0) throw new TraceLintError(`${workspace.shown(named)} holds no file named *.map.yaml.`);

  const faults: MapsGenerated['faults'] = [];
  const note = (map: string, text: string, { at, message }: MapFault): void =>
    void faults.push({ map, line: new LineIndex(text).positionOf(at).line, message });
  const modules = new Map<string, { map: string; text: string; lines: Line[] }>();
  for (const map of maps) {
    let text: string;
    try {
      text = decode(draft.peek(map));
    } catch (error) {
      throw new TraceLintError(`${workspace.shown(map)}: ${causeOf(error)}.`);
    }
    try {
      const { stem, lines } = mapCode(project, readMap(text));
      const output = joinPath(folder, isFolder ? folderOf(pathBelow(named, map)) : '', `${stem}.ts`);
      const twin = modules.get(output)?.map;
      if (twin !== undefined) throw new MapFault(0, `${workspace.shown(twin)} has the same "module".`);
      modules.set(output, { map, text, lines });
    } catch (error) {
      if (!(error instanceof MapFault)) throw error;
      note(map, text, error);
    }
  }
  if (faults.length > 0) return { paths: [], faults };

  const whole = (file: string): string => toPosix(path.resolve(workspace.root, file));
  const texts = new Map(Array.from(modules, ([output, { lines }]) => [whole(output), textOfLines(lines)]));
  const program = programOf(whole(''), whole(folder), texts);
  const files = new Map<string, string>();
  for (const [output, { map, text, lines }] of modules) {
    const verified = verify(program, whole(output), lines);
    for (const fault of verified.faults) note(map, text, fault);
    if (!force) assertOwn(session, output, map);
    files.set(output, stamped(mapHeader(output, map) + verified.text, mapHash(project, text)));
  }
  if (faults.length > 0) return { paths: [], faults };
  writeGenerated(session, files, { folder, force });
  return { paths: [...files.keys()], faults };
}
