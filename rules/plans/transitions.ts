// Sets an enum of states against its table of transitions.
import { unique } from '../../src/model/collections.js';
import { listOf } from '../../src/model/words.js';

/** What the table lacks, to go on from "Give it …". `code` is all the code of the document. */
export function lackOfTable(name: string, body: string, code: string): string | undefined {
  const tables = code.match(/^[^\n=]*transition[^\n=]*= *\{[^]*?^\}/gim) ?? [];
  const table = tables.filter((each) => each.includes(`${name}.`)).join('\n');
  // The enum ends at its brace, or at the next line that is not indented.
  const members = body
    .replace(/^.*/, '')
    .split(/^\S|^\s+(?:def |@)/m)[0]
    ?.match(/(?<=^\s+)[A-Za-z]\w*(?= *(?:=|,|$))/gm);
  if (table === '' || !members) return undefined;
  const used = unique(
    [...table.matchAll(new RegExp(String.raw`\b${name}\.(\w+)`, 'g'))].map(([, state = '']) => state),
  );
  const unknown = used.filter((state) => !members.includes(state));
  const unused = members.filter((state) => !used.includes(state));
  const lacks = [
    ...(unknown.length > 0 ? [`${listOf(unknown)}, which its transitions name`] : []),
    ...(unused.length > 0 ? [`transitions for ${listOf(unused)}`] : []),
  ];
  return lacks.length > 0 ? lacks.join(', and ') : undefined;
}
