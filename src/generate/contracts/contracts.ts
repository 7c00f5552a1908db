// Turns each fence of an item into a contract, or says why not.
import { type ContractFence, contractFencesOf } from '../../conventions/business-rules/generator-input.js';
import { headingTitle } from '../../model/outline.js';
import type { Item, Project } from '../../model/project.js';
import { exportsOf } from '../module-text.js';
import { pascalCase } from '../names.js';
import { type LeftOut, NotMeant, Refusal, refuse, withinTimeLimit } from '../refusal.js';
import { adtContract } from './adt.js';
import type { Contract } from './contract.js';
import { declarationsContract, typeErrorsIn, typescript } from './declarations.js';
import { schemaContract } from './schema.js';
import { statesContract } from './states.js';

const MAKERS = { adt: adtContract, typescript: declarationsContract, schema: schemaContract, states: statesContract };
const CALLED = { adt: 'adt fence', typescript: 'TypeScript fence', schema: 'JSON Schema', states: 'state diagram' };

/** The heading above a fence, if that lies within the item, or else the item's title. */
function titleOf(project: Project, item: Item, { file, fence }: ContractFence): string {
  const heading = project.surroundings.outlineOf(file.path)?.headings.findLast(({ start }) => start < fence.start);
  const owner = project.ownerAt(file, fence.start);
  const titled = owner && !owner.definition.perParent ? owner : item;
  const isInner = heading && (titled.file !== file || heading.start > titled.definition.start);
  const title = isInner ? headingTitle(heading.text) : titled.definition.title;
  return /^\p{L}/u.test(pascalCase(title)) ? title : `Contract ${title}`;
}

/** The libraries of a schema are not at hand, so its type stands in as unknown. */
function checkedTextOf({ imports, declarations, stubs = [] }: Contract): string {
  const text = [...declarations, ...stubs.map(({ code }) => code ?? '')].join('\n');
  return imports
    ? exportsOf(text)
        .map((name) => `type ${name} = unknown;`)
        .join('')
    : text;
}

/** `taken` are the names that the item's rules export. */
export function contractsOf(
  project: Project,
  item: Item,
  taken: readonly string[],
): { contracts: Contract[]; leftOut: LeftOut[] } {
  const made = new Map<ContractFence, Contract>();
  const leftOut: LeftOut[] = [];
  // Beside rules, a fence in a common language may be an illustration, and must not fail the run.
  const leave = ({ kind, file, fence }: ContractFence, reason: string, isMeant = true): number =>
    leftOut.push({
      what: `The ${CALLED[kind]}`,
      file,
      at: fence.start,
      reason,
      isFault: isMeant && (kind === 'adt' || taken.length === 0),
    });
  const names = new Set(taken);
  for (const each of contractFencesOf(project, item)) {
    // The compiler takes long to load on a busy machine, and that is no part of the time limit.
    if (each.kind === 'typescript') typescript();
    try {
      const contract = withinTimeLimit(() => MAKERS[each.kind](each.code, titleOf(project, item, each)));
      const exported = exportsOf(contract.declarations.join('\n'));
      const twice = exported.find((name) => names.has(name));
      if (twice) refuse(`declares ${twice} a second time; give it another name or heading`);
      for (const name of exported) names.add(name);
      made.set(each, contract);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      leave(each, error.message, !(error instanceof NotMeant));
    }
  }
  // A fence that is dropped may take with it a type that another one needs.
  for (let size = 0; size !== made.size;) {
    size = made.size;
    const errors = size > 0 ? typeErrorsIn([...made.values()].map(checkedTextOf)) : [];
    [...made.keys()].forEach((each, index) => {
      if (errors[index] && made.delete(each)) leave(each, `would not compile: ${errors[index]}`);
    });
  }
  return { contracts: [...made.values()], leftOut };
}
