// Where a Robot Framework suite names requirements: the names, tags and documentation of its tests.
import { linesOf, type Span } from '../../model/text.js';

export interface RobotClaim extends Span {
  /** Documentation reads as a comment does. */
  kind: 'title' | 'comment';
  isSkipped: boolean;
}

const SECTION = /^\*+ *(\w+)/;
const TAGS = /^(?:\s+\[Tags\]|(?:Test|Task|Force|Default) Tags)(?=\s)/i;
const DOCUMENTATION = /^(?:\s+\[Documentation\]|Documentation)(?=\s)/i;
const GOES_ON = /^\s*\.{3}(?=\s)/;
const SKIPS = /^\s+Skip(?:$|\t| {2})|\srobot:(?:skip|exclude)(?!\S)/i;
/** Cells are set apart by a tab or two spaces, and a `#` opens a comment. */
const CELL = /#.*|\S+(?: \S+)*/g;

export function robotClaims(text: string): RobotClaim[] {
  const suite = { claims: [] as Omit<RobotClaim, 'isSkipped'>[], isSkipped: false };
  const owners = [suite];
  let section = '';
  let setting: RobotClaim['kind'] | undefined;
  for (const { text: line, start, end } of linesOf(text)) {
    const opened = SECTION.exec(line)?.[1];
    section = opened?.toLowerCase() ?? section;
    const isInTests = /^(?:test|task)/.test(section);
    if (opened !== undefined || !(isInTests || section.startsWith('setting'))) continue;
    const opensTest = isInTests && /^[^\s#.]/.test(line);
    if (opensTest)
      owners.push({ claims: [{ kind: 'title', start, end: start + line.search(/\t| {2}|$/) }], isSkipped: false });
    const owner = (isInTests && owners.at(-1)) || suite;
    owner.isSkipped ||= SKIPS.test(line);

    const [goesOn, tags, documentation] = [GOES_ON, TAGS, DOCUMENTATION].map((each) => each.exec(line)?.[0]);
    if (goesOn === undefined) setting = tags ? 'title' : documentation ? 'comment' : undefined;
    const from = (goesOn ?? tags ?? documentation ?? '').length;
    if (setting === 'comment')
      owner.claims.push({ kind: setting, start: start + from + line.slice(from).search(/\S|$/), end });
    for (const { index, 0: cell } of setting === 'title' ? line.slice(from).matchAll(CELL) : [])
      if (!/^[#-]/.test(cell))
        owner.claims.push({ kind: 'title', start: start + from + index, end: start + from + index + cell.length });
  }
  return owners.flatMap(({ claims, isSkipped }) =>
    claims.map((claim) => ({ ...claim, isSkipped: isSkipped || suite.isSkipped })),
  );
}
