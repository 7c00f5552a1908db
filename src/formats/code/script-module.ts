// A script as a module: what it declares, imports and exports, in ES or CommonJS form.
import { blanked, type Span, textOf } from '../../model/text.js';
import type { ReadInput } from '../input.js';
import { isNode, nameIn, type Node, nodeSpan, statementsOf, unwrapped } from './estree.js';
import { namesBoundBy, type Reference, referencesIn } from './references.js';
import { parseScript } from './script-parse.js';

/** A top-level declaration, or a member of a class, which is called `Class.member`. */
export interface Unit extends Span {
  name: string;
  /** Without comments and layout. */
  code: string;
}

/** A name of another module. `*` is the module as a whole. */
export interface Imported {
  from: string;
  name: string;
}

export interface ScriptModule {
  units: Unit[];
  /** In order of position. */
  references: Reference[];
  /** By the local name. One that is only passed on has its exported name behind `export `. */
  imports: Map<string, Imported>;
  /** The local name behind each exported one. */
  exports: Map<string, string>;
  /** The modules of `export * from`. */
  passesOn: string[];
}

const specifierOf = (node: Node | null | undefined): string | undefined =>
  typeof node?.value === 'string' ? node.value : undefined;

/** The module that `require('x')` or `await import('x')` loads. */
function loadedBy(value: Node | null | undefined): string | undefined {
  const call = value ? unwrapped(value) : undefined;
  if (call?.type === 'ImportExpression') return specifierOf(call.source);
  return call?.callee?.name === 'require' ? specifierOf(call.arguments?.[0]) : undefined;
}

class ModuleReader {
  readonly module: ScriptModule = { units: [], references: [], imports: new Map(), exports: new Map(), passesOn: [] };
  readonly #code: string;

  constructor(code: string) {
    this.#code = code;
  }

  read(statement: Node): void {
    const { type, declaration, source } = statement;
    const from = specifierOf(source);
    if (
      type === 'ImportDeclaration' ||
      type === 'ExportAllDeclaration' ||
      (type === 'ExportNamedDeclaration' && !declaration)
    )
      return this.#readLinkage(statement, from);
    for (const reference of referencesIn(statement)) this.module.references.push(reference);
    if (type === 'ExpressionStatement') return this.#readCommonExport(statement);
    const isDefault = type === 'ExportDefaultDeclaration';
    const names = this.#declare(declaration ?? statement);
    if (isDefault) this.module.exports.set('default', names[0] ?? this.#addUnit('default', statement));
    else if (declaration) for (const name of names) this.module.exports.set(name, name);
  }

  #addUnit(name: string, node: Node): string {
    const span = nodeSpan(node);
    this.module.units.push({ ...span, name, code: textOf(this.#code, span).replace(/\s+/g, ' ') });
    return name;
  }

  #declare(node: Node): string[] {
    if (node.declarations) return node.declarations.flatMap((each) => this.#declareVariable(each));
    const name = node.type.endsWith('Declaration') ? node.id?.name : undefined;
    if (name === undefined) return [];
    this.#addUnit(name, node);
    for (const member of node.type === 'ClassDeclaration' ? statementsOf(node) : [])
      if (member.key) this.#addUnit(`${name}.${nameIn(member.key)}`, member);
    return [name];
  }

  #declareVariable(declarator: Node): string[] {
    const { id, init } = declarator;
    const from = loadedBy(init);
    if (from === undefined) return namesBoundBy(id).map((name) => this.#addUnit(name, declarator));
    if (id?.name !== undefined) this.module.imports.set(id.name, { from, name: '*' });
    for (const property of id?.properties ?? [])
      for (const local of namesBoundBy(property))
        this.module.imports.set(local, { from, name: nameIn(property.key) || '*' });
    return namesBoundBy(id);
  }

  #readLinkage({ type, specifiers = [], exported }: Node, from: string | undefined): void {
    const { imports, exports, passesOn } = this.module;
    const passOn = (outer: string, name: string): void => {
      if (from !== undefined) imports.set(`export ${outer}`, { from, name });
      exports.set(outer, from === undefined ? name : `export ${outer}`);
    };
    if (type === 'ExportAllDeclaration' && from !== undefined) {
      if (exported) passOn(nameIn(exported), '*');
      else passesOn.push(from);
    }
    for (const specifier of specifiers) {
      const local = nameIn(specifier.local);
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      if (type !== 'ImportDeclaration') passOn(nameIn(specifier.exported ?? undefined), local);
      else imports.set(local, { from: from ?? '', name: specifier.imported ? nameIn(specifier.imported) : whole });
    }
  }

  /** `exports.a = …`, `module.exports = { a, b: … }` or `module.exports = …` */
  #readCommonExport(statement: Node): void {
    const { left, right } = statement.expression ?? statement;
    const match = left && right && /^(?:module\.)?exports(?:\.(\w+))?$/.exec(textOf(this.#code, nodeSpan(left)));
    if (!match) return;
    const add = (name: string, node: Node): void =>
      void this.module.exports.set(name, this.#addUnit(`exports.${name}`, node));
    if (match[1] !== undefined || right.type !== 'ObjectExpression') return add(match[1] ?? 'default', statement);
    for (const property of right.properties ?? []) if (isNode(property.key)) add(nameIn(property.key), property);
  }
}

/** Nothing, for a script that does not parse. */
export function readScriptModule(input: ReadInput): ScriptModule | undefined {
  const { parsed } = parseScript(input);
  if (!parsed) return undefined;
  const reader = new ModuleReader(blanked(input.text, parsed.comments));
  for (const statement of statementsOf(parsed.program())) reader.read(statement);
  reader.module.references.sort((a, b) => a.start - b.start);
  return reader.module;
}
