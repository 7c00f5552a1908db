import { type Problem, subjectOf } from '../../src/model/rule.js';

const MOST = 5;

/** The first few of many like problems. The last says how many more there are, and takes on their fixes. */
export function firstFew(found: readonly Problem[]): readonly Problem[] {
  const problems = found.map((problem) => ({ faults: [subjectOf(problem)], ...problem }));
  const [last, ...rest] = problems.slice(MOST - 1);
  if (!last || rest.length === 0) return problems;
  const fixes = [last, ...rest].flatMap(({ fix }) => (fix?.kind === 'edit' ? [fix] : []));
  const fix = fixes[0] && { ...fixes[0], edits: fixes.flatMap(({ edits }) => edits) };
  const faults = [last, ...rest].flatMap((each) => each.faults);
  return [
    ...problems.slice(0, MOST - 1),
    { ...last, fix, faults, message: `${last.message} This file has ${rest.length} more like it.` },
  ];
}
