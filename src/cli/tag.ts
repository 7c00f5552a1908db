import { Option } from 'commander';
import { qualifyTags } from '../editing/qualify.js';
import type { EditSession } from '../editing/session.js';
import { addTags, planTags, type TagRequest } from '../editing/tag.js';
import { removeTags } from '../editing/untag.js';
import type { Snapshot } from '../engine/workspace.js';
import { TraceLintError } from '../model/errors.js';
import { isWithin } from '../model/paths.js';
import { findItem } from '../model/project.js';
import { count } from '../model/words.js';
import { gapsOf, type Proposal, propose } from '../propose/propose.js';
import { jsonReport } from '../reporters/json.js';
import { proposalsText } from '../reporters/proposals.js';
import { printable } from '../reporters/terminal.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { chooseTags } from './choose-tags.js';
import { listOfPlaces, openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';
import { openProject, warnOfUnread } from './open-project.js';
import { deliver } from './output.js';
import { placeNamed, requestsIn } from './places.js';

interface Flags extends ProjectFlags, DryRunFlag {
  propose?: true;
  interactive?: true;
  from?: string;
  remove?: true;
  qualify?: true;
  format: 'text' | 'json';
}

const filesChanged = ({ draft }: EditSession): string => count(draft.changes().length, 'file');

function addMany(
  io: Io,
  flags: Flags,
  session: EditSession,
  snapshot: Snapshot,
  requests: readonly TagRequest[],
): void {
  const { tags, warning } = addTags(session, snapshot, requests);
  const present = requests.length - tags.length;
  const rest = present > 0 ? `; ${present} ${present === 1 ? 'was' : 'were'} there already` : '';
  conclude(io, session, flags, `Added ${count(tags.length, 'tag')} in ${filesChanged(session)}${rest}.`);
  if (warning !== undefined) io.err(`trace-lint: ${warning}\n`);
}

function addOne(io: Io, flags: Flags, [id, place, extra]: readonly string[]): void {
  if (id === undefined || place === undefined || extra !== undefined)
    throw new TraceLintError('Give an ID and one place; or --propose, --from, --remove or --qualify.');
  const { session, snapshot } = openForEditing(io, flags);
  const { tags, warning } = addTags(session, snapshot, [{ id, ...placeNamed(session.workspace, place) }]);
  conclude(io, session, flags, tags[0] ? `Added "${tags[0]}" to ${place}.` : `${place} already has ${id}.`);
  if (warning !== undefined) io.err(`trace-lint: ${warning}\n`);
}

function addFromFile(io: Io, flags: Flags, file: string, operands: readonly string[]): void {
  if (operands.length > 0) throw new TraceLintError('--from takes its IDs and places from the file alone.');
  const { session, snapshot } = openForEditing(io, flags);
  addMany(io, flags, session, snapshot, requestsIn(io, session.workspace, file));
}

function printProposals(io: Io, flags: Flags, ids: readonly string[]): void {
  const opened = openProject(io, flags);
  const { workspace, snapshot } = opened;
  warnOfUnread(io, opened);
  const gaps = gapsOf(
    snapshot.project,
    ids.map((id) => findItem(snapshot.project, id)),
  );
  const proposals = propose(snapshot, gaps, (path) => workspace.shown(path));
  deliver(io, undefined, (paint) =>
    flags.format === 'json' ? jsonReport({ version: 1, proposals }) : proposalsText(proposals, paint),
  );
}

async function chooseProposals(io: Io, flags: Flags, ids: readonly string[]): Promise<void> {
  const { session, snapshot } = openForEditing(io, flags);
  const { workspace } = session;
  const gaps = gapsOf(
    snapshot.project,
    ids.map((id) => findItem(snapshot.project, id)),
  );
  if (gaps.length === 0) return io.out('No tag is missing.\n');
  const proposals = propose(snapshot, gaps, (path) => workspace.shown(path));
  const pairs = gaps.map(({ item }, index) => [item, proposals[index] as Proposal] as const);
  const check = (requests: readonly TagRequest[]): void => void planTags(session, snapshot, requests);
  addMany(io, flags, session, snapshot, await chooseTags(io, { workspace, snapshot, check }, pairs));
}

function remove(io: Io, flags: Flags, [id, ...places]: readonly string[]): void {
  if (id === undefined) throw new TraceLintError('Name the ID to remove.');
  const { session, snapshot } = openForEditing(io, flags);
  const { removed, left } = removeTags(
    session,
    snapshot,
    id,
    places.map((place) => placeNamed(session.workspace, place)),
  );
  conclude(io, session, flags, `Removed ${id} from ${count(removed, 'tag')} in ${filesChanged(session)}.`);
  (flags.dryRun ? io.err : io.out)(listOfPlaces(session, `Left ${count(left.length, 'place')} to edit by hand`, left));
}

function qualify(io: Io, flags: Flags, named: readonly string[]): void {
  const { session, snapshot } = openForEditing(io, flags);
  const paths = named.map((each) => session.workspace.pathOf(each));
  const missing = named.find(
    (_, index) => !snapshot.project.files.some(({ path }) => isWithin(paths[index] ?? '', path)),
  );
  if (missing !== undefined) throw new TraceLintError(`Nothing at ${missing} is read by trace-lint.`);
  const isAsked = (path: string): boolean => paths.length === 0 || paths.some((each) => isWithin(each, path));
  const { qualified, left, doubt } = qualifyTags(session, snapshot, isAsked);
  conclude(io, session, flags, `Qualified ${count(qualified, 'tag')} in ${filesChanged(session)}.`);
  (flags.dryRun ? io.err : io.out)(listOfPlaces(session, `Left ${count(left.length, 'tag')} ambiguous`, left));
  if (doubt !== undefined) io.err(`trace-lint: ${printable(doubt)}\n`);
}

export async function run(args: string[], io: Io): Promise<ExitCode> {
  const command = newCommand(
    'tag',
    io,
    'tag REQ-002 src/pay.ts#refund',
    'tag REQ-002 "src/pay.test.ts#refunds in full"',
    'tag --propose --interactive',
    'tag --from links.txt',
    'tag --remove REQ-002 src/pay.ts:14',
    'tag --qualify --dry-run',
  )
    .argument('[id]', 'a defined ID')
    .argument('[places...]', 'FILE; FILE#NAME for a function, class, method or test in it; or FILE:LINE')
    .option('--propose', 'rank places for each missing tag, or for the IDs that follow; writes nothing')
    .addOption(
      new Option('--interactive', 'propose, ask, and write what is chosen')
        .conflicts('format')
        .implies({ propose: true }),
    )
    .addOption(
      new Option('--from <file>', 'write the tags that a file lists, one "ID PLACE" a line').conflicts('propose'),
    )
    .addOption(
      new Option('--remove', 'take the ID out of its tags, at the places or in all code').conflicts([
        'propose',
        'from',
      ]),
    )
    .addOption(
      new Option('--qualify', "write the spec's name into ambiguous tags, by their history").conflicts([
        'propose',
        'from',
        'remove',
      ]),
    )
    .addOption(formatOption('text', 'json'))
    .option(...DRY_RUN_FLAG);
  const { flags, operands } = parse<Flags>(withProjectFlags(command), args);
  if (flags.format !== 'text' && !flags.propose) throw new TraceLintError('--format goes with --propose.');
  if (flags.interactive) await chooseProposals(io, flags, operands);
  else if (flags.propose) printProposals(io, flags, operands);
  else if (flags.from !== undefined) addFromFile(io, flags, flags.from, operands);
  else if (flags.remove) remove(io, flags, operands);
  else if (flags.qualify) qualify(io, flags, operands);
  else addOne(io, flags, operands);
  return 0;
}
