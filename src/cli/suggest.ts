import { carryStoredFiles } from '../editing/stored-files.js';
import { type Doubt, suggestFor, type Suggestion } from '../generate/suggest/suggest.js';
import { writeSuggestions } from '../generate/suggest/write.js';
import { groupBy, unique } from '../model/collections.js';
import { findItem, type Item, type Project, qualifiedId } from '../model/project.js';
import { count } from '../model/words.js';
import { printableLines } from '../reporters/terminal.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

const withParts = (project: Project, item: Item): Item[] => [
  item,
  ...project.childrenOf(item).flatMap((child) => withParts(project, child)),
];

function itemsNamed(project: Project, ids: readonly string[]): Item[] {
  const items =
    ids.length > 0
      ? unique(ids.flatMap((id) => withParts(project, findItem(project, id))))
      : project.items.filter(({ isBinding, isRequirement }) => isBinding || isRequirement);
  return items.filter(({ retired, definition }) => !retired && !definition.perParent);
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('suggest', io, 'suggest', 'suggest REQ-001 --write')
    .argument('[ids...]', 'the requirements or documents to read; all, if none is given')
    .option('--write', 'add the rules below their requirements')
    .option(...DRY_RUN_FLAG);
  const { flags, operands: ids } = parse<ProjectFlags & DryRunFlag & { write?: true }>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const { project } = snapshot;
  const found = itemsNamed(project, ids).map((item) => suggestFor(project, item));
  const [suggestions, doubts] = [found.flatMap((each) => each.suggestions), found.flatMap((each) => each.doubts)];

  const nameOf = (item: Item): string =>
    `${qualifiedId(item)}  ${session.workspace.shown(item.file.path)}:${item.file.lines.positionOf(item.definition.start).line}`;
  const listed = (some: readonly Suggestion[]): string[] =>
    [...groupBy(some, ({ item }) => item)].map(([item, own]) =>
      [nameOf(item), ...own.flatMap(({ lines }) => lines)].join('\n'),
    );
  const doubtText = ({ item, sentence, reason }: Doubt): string =>
    `${nameOf(item)}  For a person, since ${reason}:\n  ${sentence}`;
  const left = `${count(doubts.length, 'sentence')} left to a person`;
  if (!flags.write && !flags.dryRun) {
    const advice = suggestions.length > 0 ? ' Add the rules with --write.' : '';
    const verdict = `${count(suggestions.length, 'rule')} suggested, and ${left}.${advice}`;
    io.out(`${printableLines([...doubts.map(doubtText), ...listed(suggestions), verdict].join('\n\n'))}\n`);
    return 0;
  }
  const written = writeSuggestions(session, project, suggestions);
  const homeless = listed(suggestions.filter((each) => !written.includes(each)));
  const byHand =
    homeless.length > 0 ? ['These have no place below their requirements, so add them by hand:', ...homeless] : [];
  carryStoredFiles(session, snapshot);
  conclude(
    io,
    session,
    flags,
    [...doubts.map(doubtText), ...byHand, `Wrote ${count(written.length, 'rule')}; ${left}.`].join('\n\n'),
  );
  return 0;
}
