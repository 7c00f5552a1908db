// The project as the TypeScript compiler sees it, with files that are not written yet.
import path from 'node:path';
import type * as Ts from 'typescript';
import { TraceLintError } from '../../model/errors.js';
import { typescript } from '../contracts/declarations.js';

type Settings = Pick<Ts.ParsedCommandLine, 'options' | 'fileNames'>;

/** Whatever the project allows, generated code is held to these. */
const CHECKED: Ts.CompilerOptions = {
  strict: true,
  strictNullChecks: true,
  noImplicitAny: true,
  noUnusedLocals: true,
  noCheck: false,
  noResolve: false,
  noEmit: true,
  skipLibCheck: true,
};

export const messageOf = ({ messageText }: Ts.Diagnostic): string =>
  typescript().flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' ');

/** A config that only refers to others, as Vite's does, stands for the first of them. */
function settingsIn(config: string, mayRefer = true): Settings {
  const ts = typescript();
  const fail = (fault: Ts.Diagnostic): never => {
    throw new TraceLintError(`${config}: ${messageOf(fault)}`);
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(
    config,
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail },
  );
  if (!parsed) throw new TraceLintError(`${config} could not be read.`);
  const [reference] = parsed.projectReferences ?? [];
  if (mayRefer && reference && parsed.fileNames.length === 0)
    return settingsIn(ts.resolveProjectReferencePath(reference), false);
  const NO_INPUTS = 18003;
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => code !== NO_INPUTS);
  return fault ? fail(fault) : parsed;
}

function defaultSettings(root: string): Settings {
  const ts = typescript();
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    esModuleInterop: true,
    allowImportingTsExtensions: true,
  };
  const node = ts.resolveTypeReferenceDirective('node', path.join(root, 'index.ts'), options, ts.sys);
  return { options: { ...options, types: node.resolvedTypeReferenceDirective ? ['node'] : [] }, fileNames: [] };
}

/** `texts` are by whole paths with `/`. The tsconfig.json nearest to `folder` counts. Nothing is emitted or run. */
export function programOf(root: string, folder: string, texts: ReadonlyMap<string, string>): Ts.Program {
  const ts = typescript();
  const config = ts.findConfigFile(folder, (file) => ts.sys.fileExists(file));
  const settings = config === undefined ? defaultSettings(root) : settingsIn(config);
  const options = { ...settings.options, ...CHECKED };
  const host = ts.createCompilerHost(options, true);
  host.getCurrentDirectory = () => root;
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  host.fileExists = (file) => texts.has(file) || ts.sys.fileExists(file);
  host.directoryExists = (each) =>
    ts.sys.directoryExists(each) || [...texts.keys()].some((file) => file.startsWith(`${each}/`));
  const globals = settings.fileNames.filter((file) => file.endsWith('.d.ts'));
  return ts.createProgram([...texts.keys(), ...globals], options, host);
}
