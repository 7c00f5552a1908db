// TypeScript declarations. They are parsed and printed anew, without their comments, and nothing that runs is taken.
import type * as Ts from 'typescript';
import { groupBy } from '../../model/collections.js';
import { lazyLibrary } from '../../support/lazy.js';
import { literal } from '../literals.js';
import { NotMeant, refuse } from '../refusal.js';
import type { Contract, Stub } from './contract.js';

export const typescript = lazyLibrary<typeof Ts>('typescript');

const throwing = (name: string): string => `throw new Error(${literal(`${name} is not written yet`)});`;

function isInert(statement: Ts.Statement): boolean {
  const ts = typescript();
  if (ts.isFunctionDeclaration(statement)) return statement.body === undefined && statement.name !== undefined;
  if (!ts.isEnumDeclaration(statement))
    return ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  return statement.members.every(
    ({ initializer }) => !initializer || ts.isStringLiteral(initializer) || /^-?\d+$/.test(initializer.getText()),
  );
}

function functionStub(name: string, signatures: readonly string[]): Stub {
  const [only = '', overload] = signatures;
  const head = overload ? `${signatures.join('\n')}\nexport function ${name}(): never` : only.replace(/;$/, '');
  return { names: [name], code: `${head} {\n  ${throwing(name)}\n}` };
}

/** An interface gets a class only if methods are all that it has. */
function classStub(node: Ts.InterfaceDeclaration, print: (node: Ts.Node) => string): Stub[] {
  const methods = node.members.filter(typescript().isMethodSignature);
  const names = methods.map(({ name }) => `${node.name.text}.${print(name)}`);
  const isPlain =
    methods.length === node.members.length && new Set(names).size === names.length && !node.heritageClauses;
  const [declared, passed] = [print, ({ name }: Ts.TypeParameterDeclaration): string => name.text].map((text) =>
    node.typeParameters ? `<${node.typeParameters.map(text).join(', ')}>` : '',
  );
  const members = methods.map(
    (method, at) => `  ${print(method).replace(/;$/, '')} {\n    ${throwing(names[at] ?? '')}\n  }`,
  );
  const code = `export class ${node.name.text}Stub${declared} implements ${node.name.text}${passed} {\n${members.join('\n\n')}\n}`;
  return methods.length > 0 ? [{ names, code: isPlain ? code : undefined }] : [];
}

export function declarationsContract(code: string): Contract {
  const ts = typescript();
  const source = ts.createSourceFile('fence.ts', code, ts.ScriptTarget.Latest, true);
  const statements = source.statements.filter((each) => !ts.isEmptyStatement(each));
  if (statements.length === 0 || !statements.every(isInert))
    throw new NotMeant('holds more than types and signatures, so it is taken for an example');
  const [fault] = ts.transpileModule(code, { reportDiagnostics: true }).diagnostics ?? [];
  if (fault) refuse(`does not parse: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ').replace(/\.$/, '')}`);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (node: Ts.Node): string =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, source)
      .replace(/^(?: {4})+/gm, (indent) => ' '.repeat(indent.length / 2));
  const exported = (node: Ts.Node): string =>
    `export ${print(node).replace(/^(?:export |default |declare |const (?=enum))*/, '')}`;
  const functions = groupBy(statements.filter(ts.isFunctionDeclaration), ({ name }) => name?.text ?? '');
  return {
    declarations: statements.filter((each) => !ts.isFunctionDeclaration(each)).map(exported),
    suites: [],
    stubs: [
      ...[...functions].map(([name, overloads]) => functionStub(name, overloads.map(exported))),
      ...statements.filter(ts.isInterfaceDeclaration).flatMap((node) => classStub(node, print)),
    ],
  };
}

/** What a strict compiler says of some texts as one module: the first error in each. It reads only its own library. */
export function typeErrorsIn(texts: readonly string[]): (string | undefined)[] {
  const ts = typescript();
  const name = '/contracts.ts';
  const options = { strict: true, target: ts.ScriptTarget.ES2022, types: [], lib: ['lib.es2022.d.ts'] };
  const source = ts.createSourceFile(name, `${texts.join('\n')}\nexport {};`, ts.ScriptTarget.ES2022);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([name], options, {
    ...host,
    getSourceFile: (file, ...rest) => (file === name ? source : host.getSourceFile(file, ...rest)),
    resolveModuleNames: (modules) => modules.map(() => undefined),
  });
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  let end = 0;
  return texts.map((text) => {
    const from = end;
    end += text.length + 1;
    const error = errors.find(({ start = 0 }) => from <= start && start < end);
    return error && ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.$/, '');
  });
}
