// Puts the code of one item into the draft.
import { generatorInputHash, rulesOf } from '../conventions/business-rules/generator-input.js';
import type { EditSession } from '../editing/session.js';
import { TraceLintError } from '../model/errors.js';
import { childOf } from '../model/paths.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { contractsOf } from './contracts/contracts.js';
import { exportsOf, moduleText } from './module-text.js';
import { kebabCase } from './names.js';
import { exportedIn } from './naming.js';
import { piecesOf } from './pieces.js';
import type { LeftOut } from './refusal.js';
import { type Target, writeModule } from './write-module.js';

export interface Generated {
  /** Empty, where nothing could be generated. */
  paths: string[];
  leftOut: LeftOut[];
  /** How many signatures would have got a stub. */
  unstubbed: number;
}

export function generate(
  session: EditSession,
  project: Project,
  item: Item,
  options: Pick<Target, 'folder' | 'force' | 'stubs'>,
): Generated {
  if (item.definition.perParent && item.parent)
    throw new TraceLintError(`${item.id} is a rule. Name its requirement, ${qualifiedId(item.parent)}.`);
  const stem = kebabCase(qualifiedId(item));
  const path = childOf(options.folder, `${stem}.ts`);
  const earlier = session.draft.kindOf(path) === 'file' ? session.draft.read(path).toString() : '';
  const { made, leftOut: rulesLeft } = piecesOf(rulesOf(project, item), exportedIn(earlier));
  const { contracts, leftOut: fencesLeft } = contractsOf(project, item, exportsOf(moduleText({ made, contracts: [] })));
  const leftOut = [...rulesLeft, ...fencesLeft];
  const isEmpty = made.length + contracts.length === 0;
  if (isEmpty && leftOut.length === 0)
    throw new TraceLintError(`${item.id} has no business rules (BR-), formulas (F-) or contracts below it.`);
  const target = { ...options, stem, source: generatorInputHash(project, item) };
  return {
    paths: isEmpty ? [] : writeModule(session, { made, contracts }, target),
    leftOut,
    unstubbed: options.stubs ? 0 : contracts.flatMap(({ stubs = [] }) => stubs.flatMap(({ names }) => names)).length,
  };
}
