// Reads Gherkin by line, because real `.feature` files are often not valid.
import type { Definition } from '../../model/facts.js';
import type { Span } from '../../model/text.js';
import { definableKind, type Owner } from './owner.js';

const SCENARIO = /^[ \t]*(?:Scenario(?: Outline| Template)?|Example|Rule|Feature):[ \t]*(.*)/;

/** The scenarios that a stretch of Gherkin gives an ID, by `@scenario-id:` or at the start of the title. */
export function scenarioDefinitions(text: string, within: Span, owner: Owner): Definition[] {
  const definitions: Definition[] = [];
  let open: Definition[] = [];
  let [start, titled, from] = [within.start, true, within.start];
  const define = (at: number, form: Definition['form']): void => {
    const id = owner.scheme.ids.read(text, at);
    const kind = id === undefined ? undefined : definableKind(id, owner);
    if (id === undefined || kind === undefined || (form === 'listing' && kind !== 'element')) return;
    open.push({
      id,
      kind: kind === 'foreign' ? 'element' : kind,
      form,
      title: '',
      start: at,
      end: at + id.length,
      from,
      to: from,
    });
    definitions.push(open.at(-1) as Definition);
  };
  for (const line of text.slice(within.start, within.end).split('\n')) {
    const isTags = /^\s*@/.test(line);
    const title = SCENARIO.exec(line)?.[1];
    if (titled && (title !== undefined || (isTags && !/^\s*@threshold\S*(?:\s+\(.*)?$/.test(line))))
      [open, from, titled] = [[], start, false];
    if (isTags)
      for (const tag of line.matchAll(/@scenario-id:[ \t]*/gi))
        define(start + tag.index + tag[0].length, 'declaration');
    if (title !== undefined) {
      define(start + line.length - title.length, 'listing');
      for (const definition of open) definition.title = title.trim();
      titled = true;
    }
    if (/^\s*[^\s#]/.test(line)) for (const definition of open) definition.to = start + line.length;
    start += line.length + 1;
  }
  return definitions;
}
