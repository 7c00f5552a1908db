// What a rule's function and constants are called.
import type { RuleField } from '../conventions/business-rules/fields.js';
import type { Item } from '../model/project.js';
import { commentText } from './literals.js';
import { constantCase, parameterNames, pascalCase } from './names.js';
import type { Naming, RuleKind } from './piece.js';

/** What an earlier run made of a rule. */
export interface Exported {
  /** As its comment quotes it. */
  title: string;
  id: string;
  name: string;
  prefix: string | undefined;
}

const BLOCK =
  /^((?:export const .*\n)+\n)?\/\*\*\n \* [^"\n]*"(.*)"[^]*?Implements: (?:.*, )?(\S+)\n \*\/\nexport \w+ ([^\s(]+)/gm;

export function exportedIn(module: string): Exported[] {
  return [...module.replaceAll('\r\n', '\n').matchAll(BLOCK)].map(
    ([, constants = '', title = '', id = '', name = '']) => ({
      title,
      id,
      name,
      prefix: /^export const (\S+)_(?:ERROR|TEMPLATE) /m.exec(constants)?.[1],
    }),
  );
}

const isClass = ({ affixes: [verb] }: RuleKind): boolean => verb === '';

/** `check_deck(deck) -> Optional[str]` or `LockoutTracker class`. */
function givenName(kind: RuleKind, fields: readonly RuleField[]): string | undefined {
  const written = fields.find(({ name }) => name === 'autogenerate')?.value.replaceAll('`', '') ?? '';
  const [, name] = /^(\p{L}[\p{L}\d_]*)(?:\(.*| class| function|$)/u.exec(written) ?? [];
  // A validator gives nothing for a good value, so `isValid(…)` would read as its opposite.
  if (!name || /^(?:yes|true|maybe|partial|TB[DC])$/i.test(name) || /^(?:is|has|can)[_A-Z]|\bbool/.test(written))
    return undefined;
  return isClass(kind) ? pascalCase(name) : parameterNames([name])[0];
}

function namingFor(kind: RuleKind, title: string, subject: string): Naming {
  const [verb, noun] = kind.affixes;
  const name = `${verb}${pascalCase(subject)}${noun}`.replace(/^(?=\P{ID_Start})/u, 'Rule');
  return { title, subject, name, prefix: constantCase(subject) };
}

/** Names the rules of one module, each differently. A name that the module already exports stays with its rule. */
export class Namer {
  readonly #exported: readonly Exported[];
  readonly #titles: Set<string>;
  readonly #used = new Set<string>();

  constructor(rules: readonly Item[], exported: readonly Exported[]) {
    this.#exported = exported;
    this.#titles = new Set(rules.map(({ definition }) => commentText(definition.title)));
  }

  /** The title says more than the number, since rules are renumbered. */
  #earlier({ id, definition }: Item, kind: RuleKind): Exported | undefined {
    const title = commentText(definition.title);
    const fitting = this.#exported.filter(
      ({ name }) => /^\p{Lu}/u.test(name) === isClass(kind) && !this.#used.has(name),
    );
    const namesakes = fitting.filter((each) => each.title === title);
    const isSameFamily = (each: Exported): boolean => each.id[0] === id[0];
    return (
      namesakes.find((each) => each.id === id) ??
      namesakes.find(isSameFamily) ??
      fitting.find((each) => each.id === id && !this.#titles.has(each.title))
    );
  }

  nameOf(rule: Item, kind: RuleKind, fields: readonly RuleField[]): Naming {
    const { title } = rule.definition;
    const said = `(?:${kind.saidByName.source})`;
    const subject = title.replace(new RegExp(`^${said} (?:of |for |the )*|(?: ${said})+$`, 'gi'), '');
    const usual = namingFor(kind, title, subject);
    const earlier = this.#earlier(rule, kind);
    const numbered = namingFor(kind, title, `${subject} (${rule.id})`);
    const isKeptForAnother = (name: string): boolean =>
      this.#exported.some((each) => each !== earlier && each.name === name && this.#titles.has(each.title));
    const claim = (wished: string, otherwise: string): string => {
      const isFree = wished !== '' && !this.#used.has(wished) && !isKeptForAnother(wished);
      this.#used.add(isFree ? wished : otherwise);
      return isFree ? wished : otherwise;
    };
    const name = earlier?.name ?? givenName(kind, fields) ?? (usual.prefix === '' ? '' : usual.name);
    return {
      title,
      subject: subject || 'The value',
      name: claim(name, numbered.name),
      prefix: kind.hasConstants ? claim(earlier?.prefix ?? usual.prefix, numbered.prefix) : '',
    };
  }
}
