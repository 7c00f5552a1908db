// The items that `--where` asks for, such as those of one release.
import { unknownField } from '../engine/unknown-field.js';
import { groupBy, memoize, unique } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import { type Condition, meets, valueOfField } from '../model/fields.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { count, listOf } from '../model/words.js';

export interface Selection {
  /** It meets every condition. */
  includes: (item: Item) => boolean;
  /** No field of it says otherwise. A need or a test case has no release, and goes with what it is linked to. */
  admits: (item: Item) => boolean;
  /** Whether it is admitted though not included, since its whole level lacks the fields. */
  accompanies: (item: Item) => boolean;
  notes: string[];
}

export const EVERY_ITEM: Selection = { includes: () => true, admits: () => true, accompanies: () => false, notes: [] };

/** `Release=1.0,1.1` or `Safety!=A` */
export function parseCondition(written: string): Condition {
  const [, name = '', not, list = ''] = /^([^=]*?)(!?)=(.*)$/s.exec(written) ?? [];
  const values = list.split(',').map((value) => value.trim());
  if (name.trim() === '' || values.includes(''))
    throw new TraceLintError(`--where takes FIELD=VALUE, FIELD=ONE,OTHER or FIELD!=VALUE, and not "${written}".`);
  return { name: name.trim(), values, isNegated: not === '!' };
}

export function assertFields(project: Project, flag: string, names: readonly string[]): void {
  const cause = unknownField(project, project.items, names);
  if (cause) throw new TraceLintError(`${flag}: ${cause}`);
}

/** A value that no item has is most likely a slip. */
function noteOnValues(project: Project, { name, values }: Condition): string[] {
  const fields = project.items.map((item) => project.fieldsOf(item));
  const absent = values.filter((value) => !fields.some((each) => meets(each, { name, values: [value] })));
  const present = unique(fields.flatMap((each) => valueOfField(each, name) ?? []));
  return absent.length > 0 ? [`no item's ${name} is ${listOf(absent, 3, 'or')}, but ${listOf(present, 5, 'or')}`] : [];
}

export function selectionOf(project: Project, conditions: readonly Condition[]): Selection {
  if (conditions.length === 0) return EVERY_ITEM;
  const names = conditions.map(({ name }) => name);
  assertFields(project, '--where', names);
  const verdictsOn = memoize((item: Item) => conditions.map((condition) => meets(project.fieldsOf(item), condition)));
  const includes = (item: Item): boolean =>
    verdictsOn(item).every((verdict, index) => verdict ?? conditions[index]?.isNegated);
  const admits = (item: Item): boolean => !verdictsOn(item).includes(false);

  const levelOf = (item: Item): unknown => item.document?.layer ?? item.series;
  const levels = groupBy(project.items, levelOf);
  const usesFields = memoize((items: readonly Item[]) =>
    conditions.every((_, index) => items.some((item) => verdictsOn(item)[index] !== undefined)),
  );
  const isUndecided = (item: Item): boolean => admits(item) && !includes(item);
  const accompanies = (item: Item): boolean => isUndecided(item) && !usesFields(levels.get(levelOf(item)) ?? []);

  const unmarked = project.items.filter((item) => item.isRequirement && isUndecided(item) && !accompanies(item));
  const notes = conditions.flatMap((condition) => noteOnValues(project, condition));
  if (unmarked.length > 0)
    notes.push(
      `${count(unmarked.length, 'requirement')} with no ${listOf(names, 3, 'or')} left out (${listOf(unmarked.map(qualifiedId), 3)})`,
    );
  return { includes, admits, accompanies, notes };
}
