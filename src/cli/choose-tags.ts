// Asks, for each missing tag, which of the proposed places should have it.
import type { TagRequest } from '../editing/tag.js';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { TraceLintError } from '../model/errors.js';
import { extentsOf, writtenTextOf } from '../model/extents.js';
import { type Item, qualifiedId } from '../model/project.js';
import { shorten } from '../model/words.js';
import type { Candidate, Proposal } from '../propose/propose.js';
import { proposalHead } from '../reporters/proposals.js';
import { type Paint, painter, printable } from '../reporters/terminal.js';
import type { Io } from './io.js';
import { placeNamed } from './places.js';

const PROMPT = 'Tag which? Numbers or a place; Enter skips, q writes and stops: ';
const MOST_TEXT_LINES = 8;
const CODE_LINES = 2;
const WIDTH = 110;

function requirementLines(item: Item): string {
  const lines = writtenTextOf(item, extentsOf(item))
    .replace(/^#+ .*/, '')
    .split('\n')
    .filter((line) => line.trim() !== '');
  const shown = lines.length > MOST_TEXT_LINES ? [...lines.slice(0, MOST_TEXT_LINES), '…'] : lines;
  return shown.map((line) => `  ${printable(shorten(line, WIDTH * 4))}\n`).join('');
}

function candidateLines({ place, line, why }: Candidate, number: number, text: string, paint: Paint): string {
  const code = text.split('\n', line - 1 + CODE_LINES).slice(line - 1);
  const quoted = code.map((each) => `     │ ${printable(shorten(each.replaceAll('\t', '  '), WIDTH))}\n`).join('');
  return `  ${paint('bold', `${number}.`)} ${printable(place)}\n     ${paint('dim', printable(why))}\n${quoted}`;
}

/** The places that an answer picks. */
function placesOf(answer: string, candidates: readonly Candidate[]): string[] {
  if (!/^[\d,\s]*$/.test(answer)) return [answer];
  return (answer.match(/\d+/g) ?? []).map((number) => {
    const place = candidates[Number(number) - 1]?.place;
    if (place === undefined) throw new TraceLintError(`There is no ${number}.`);
    return place;
  });
}

export interface Choosing {
  workspace: Workspace;
  snapshot: Snapshot;
  /** Throws if a tag cannot be written, so that the user can answer again. */
  check: (requests: readonly TagRequest[]) => void;
}

export async function chooseTags(
  io: Io,
  { workspace, snapshot, check }: Choosing,
  proposals: readonly (readonly [Item, Proposal])[],
): Promise<TagRequest[]> {
  const paint = painter(io.colour);
  const chosen: TagRequest[] = [];
  const textOf = ({ file }: Candidate): string => snapshot.project.fileAt(workspace.pathOf(file))?.text ?? '';
  for (const [index, [item, proposal]] of proposals.entries()) {
    const { candidates } = proposal;
    const list = candidates.map((each, at) => candidateLines(each, at + 1, textOf(each), paint)).join('');
    io.out(`\n${index + 1}/${proposals.length}  ${proposalHead(proposal, paint)}${requirementLines(item)}\n${list}`);
    for (;;) {
      const answer = (await io.ask?.(PROMPT))?.trim();
      if (answer === undefined || /^q(?:uit)?$/i.test(answer)) return chosen;
      try {
        const requests = placesOf(answer, candidates).map((place) => ({
          id: qualifiedId(item),
          ...placeNamed(workspace, place),
        }));
        check(requests);
        chosen.push(...requests);
        break;
      } catch (error) {
        if (!(error instanceof TraceLintError)) throw error;
        io.out(`${printable(error.message)}\n`);
      }
    }
  }
  return chosen;
}
