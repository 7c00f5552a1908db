// Lists the classes, functions and tests of a language that is read without a syntax tree.
import { type Declarations, isTestSymbol, type OutlinedSymbol } from '../../../model/code-outline.js';
import type { Inactivity } from '../../../model/facts.js';
import { type Span, spanAt, spanOf } from '../../../model/text.js';
import { spreadInactivity } from '../inactivity.js';
import { type Declared, type Grammar, type Place, switchOf } from './grammar.js';
import type { Layout, Statement } from './layout.js';

/** Each level may look at all the text in it again. */
const DEEPEST = 40;

const holdsDeclarations = ({ kind }: Declared): boolean => kind === 'class' || kind === 'module' || kind === 'suite';

interface Within extends Place {
  parent: number | undefined;
  depth: number;
}

class Outliner {
  readonly symbols: OutlinedSymbol[] = [];
  readonly statements: Span[] = [];
  /** The skips in hooks: by the index of the class, or by the name of the fixture. */
  readonly #hooks = new Map<number | string | undefined, Inactivity>();
  readonly #fixtures = new Map<OutlinedSymbol, string[]>();
  readonly #optional: Span[];
  readonly #unalias: (written: string) => string;

  constructor(
    readonly layout: Layout,
    readonly grammar: Grammar,
  ) {
    this.#optional = grammar.optional?.(layout) ?? [];
    this.#unalias = grammar.unalias?.(layout) ?? ((written) => written);
  }

  /** Lists what a block declares, and returns the skip that it always comes to. */
  read(block: Span, within: Within): Inactivity | undefined {
    if (within.depth > DEEPEST) return undefined;
    let place = within;
    let stop: Inactivity | undefined;
    let mayHaveReturned = false;
    for (const statement of this.grammar.split(this.layout, block)) {
      const namespace = this.grammar.namespace?.exec(statement.head)?.[1]?.replaceAll('\\', '.');
      const inner = namespace ? { ...place, namespace: [place.namespace, namespace].filter(Boolean).join('.') } : place;
      const declared = namespace ? undefined : this.grammar.declare(statement, place);
      if (declared) {
        this.#add(declared, statement, place);
        continue;
      }
      if (statement.blocks.length === 0) place = inner;
      else if (!place.inBody && !namespace) this.statements.push(spanOf(statement));
      const isOptional = (spanAt(this.#optional, statement.at)?.start ?? -1) >= block.start;
      if (!mayHaveReturned && !isOptional) stop ??= switchOf(this.grammar.stops, this.#unalias(statement.written));
      mayHaveReturned ||= place.inBody && /\breturn\b/.test(this.layout.code.slice(statement.at, statement.end));
      for (const each of statement.blocks) this.read(each, { ...inner, depth: place.depth + 1 });
    }
    return stop;
  }

  #add({ setsUp, uses, ...declared }: Declared, statement: Statement, place: Within): void {
    const { owner, parent } = place;
    const symbol: OutlinedSymbol = { ...declared, start: statement.start, end: statement.end };
    const index = this.symbols.push(symbol) - 1;
    if (parent !== undefined) symbol.parent = parent;
    if (owner?.isTestCode) symbol.isTestCode = true;
    if (symbol.kind === 'function' && owner?.kind === 'class')
      Object.assign(symbol, { kind: 'method', name: `${owner.name}.${symbol.name}`, titles: [[symbol.name]] });
    if (uses) this.#fixtures.set(symbol, uses);

    const isTestCode = place.isTestCode || symbol.isTestCode === true;
    const inBody = !holdsDeclarations(declared);
    const inner = { ...place, owner: symbol, parent: index, inBody, isTestCode, depth: place.depth + 1 };
    const stops = inBody && !isTestCode ? [] : statement.blocks.map((block) => this.read(block, inner));
    if (!isTestCode) return;
    const stop = stops.find(Boolean);
    const annotated = statement.annotations.map((each) => switchOf(this.grammar.annotations, this.#unalias(each)));
    const inactive = annotated.find(Boolean) ?? stop;
    if (inactive) symbol.inactive ??= inactive;
    if (symbol.inactive && setsUp !== undefined) this.#hooks.set(setsUp === true ? parent : setsUp, symbol.inactive);
  }

  /** A class or module with tests in it is a suite. */
  markSuites(): void {
    for (const symbol of this.symbols.toReversed()) {
      const owner = this.symbols[symbol.parent ?? -1];
      if (!isTestSymbol(symbol) || !owner) continue;
      if (owner.kind === 'class' || owner.kind === 'module') owner.kind = 'suite';
    }
  }

  /** Applies the skips of hooks and base classes, and returns that of the file's own hook. */
  applyHooks(): Inactivity | undefined {
    const extended = new Set(this.symbols.flatMap(({ includes = [] }) => includes));
    const skippedClasses = new Map<string, Inactivity>();
    this.symbols.forEach((symbol, index) => {
      const bases = this.grammar.inheritsSkips ? (symbol.includes ?? []) : [];
      const inherited = symbol.inactive ?? bases.map((base) => skippedClasses.get(base)).find(Boolean);
      if (inherited && symbol.includes) skippedClasses.set(symbol.name, inherited);
      // An abstract class may skip in a hook that the classes below it replace.
      const own = extended.has(symbol.name) ? undefined : this.#hooks.get(index);
      const used = this.#fixtures.get(symbol)?.map((name) => this.#hooks.get(name));
      const inactive = inherited ?? own ?? used?.find(Boolean);
      if (inactive) symbol.inactive = inactive;
    });
    return this.#hooks.get(undefined);
  }
}

export function declarationsOf(layout: Layout, grammar: Grammar, isTest: boolean): Declarations {
  const outliner = new Outliner(layout, grammar);
  const top = { owner: undefined, parent: undefined, inBody: false, isTestCode: isTest, namespace: '', depth: 0 };
  const stop = outliner.read({ start: 0, end: layout.code.length }, top);
  outliner.markSuites();
  const inactive = outliner.applyHooks() ?? stop ?? switchOf(grammar.file, layout.text);
  const disabled = grammar.disabled?.(layout) ?? [];
  for (const symbol of outliner.symbols) if (spanAt(disabled, symbol.start)) symbol.inactive = 'commented-out';
  const declarations = {
    symbols: outliner.symbols,
    statements: outliner.statements,
    imports: grammar.imports?.(layout),
    ...(inactive && { inactive }),
  };
  spreadInactivity(declarations);
  return declarations;
}
