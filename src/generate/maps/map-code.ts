// A map as a module: its imports, functions, repositories and endpoints.
import { wholeTag } from '../../conventions/index.js';
import { TraceLintError } from '../../model/errors.js';
import { findItem, type Project } from '../../model/project.js';
import { commentText, literal } from '../literals.js';
import type { Entry } from './map-file.js';
import { blockOf, indented, type Line, line } from './steps.js';

export interface MapCode {
  stem: string;
  lines: Line[];
}

const IMPORTED = /^(?:type )?[\p{ID_Continue}$]+(?: as [\p{ID_Continue}$]+)?$/u;
/** How each framework makes a router, by what is imported from it. */
const ROUTERS: [imported: RegExp, create: string][] = [
  [/\bRouter\b.* from 'express'/, 'Router()'],
  [/^import express\b.* from 'express'/, 'express.Router()'],
  [/\bHono\b.* from 'hono'/, 'new Hono()'],
];

const paragraphs = (blocks: readonly Line[][]): Line[] =>
  blocks
    .filter(({ length }) => length > 0)
    .flatMap((block, index) => (index > 0 ? [{ code: '', at: 0 }, ...block] : block));

function importOf(entry: Entry): Line {
  const { from, names, default: main, namespace } = entry.fields(['from'], ['names', 'default', 'namespace']);
  const listed = names?.list().map((each) => (IMPORTED.test(each.text()) ? each.text() : each.name()));
  const parts = [main?.name(), namespace && `* as ${namespace.name()}`, listed && `{ ${listed.join(', ')} }`];
  const imported =
    parts.filter(Boolean).join(', ') || entry.refuse('An import needs "names", "default" or "namespace".');
  return line(`import ${imported} from ${literal(from.text())};`, entry);
}

/** What is no ID, such as a path into another document, is kept as a remark. */
function traceOf(project: Project, entry: Entry): Line[] {
  const [isId, text] = [
    (name: string): boolean => project.scheme.ids.occursIn(name) && !/[#\s]/.test(name),
    entry.text(),
  ];
  const names = text.split(/\s*,\s*/);
  if (!names.some((name) => isId(name) || project.lookUp(name).length > 0))
    return [line(`/* Traces to ${commentText(text)} */`, entry)];
  try {
    return names.map((name) =>
      line(`// ${wholeTag(findItem(project, name), { isTest: false, onSymbol: true })}`, entry),
    );
  } catch (error) {
    if (error instanceof TraceLintError) entry.refuse(error.message);
    throw error;
  }
}

function parametersOf(params: Entry | undefined): { name: string; type: string; code: string }[] {
  return (params?.list() ?? []).map((each) => {
    const fields = each.fields(['name', 'type'], ['default']);
    const [name, type] = [fields.name.name(), fields.type.code('type')];
    return { name, type, code: `${name}: ${type}${fields.default ? ` = ${fields.default.code('expression')}` : ''}` };
  });
}

const FUNCTION = ['name', 'signature', 'body'] as const;
type FunctionFields = Record<(typeof FUNCTION)[number], Entry> & { traces_to?: Entry };

function functionOf(project: Project, { name, signature, body, traces_to }: FunctionFields, isMethod = false): Line[] {
  const { params, returns } = signature.fields(['returns'], ['params']);
  const result = returns.code('type');
  const isAsync = result.startsWith('Promise<');
  const opening = `${isMethod ? '' : 'export '}${isAsync ? 'async ' : ''}${isMethod ? '' : 'function '}`;
  const parameters = parametersOf(params).map(({ code }) => code);
  return [
    ...(traces_to?.list().flatMap((each) => traceOf(project, each)) ?? []),
    line(`${opening}${name.name()}(${parameters.join(', ')}): ${result} {`, signature),
    ...indented(blockOf(body, isAsync).lines),
    line('}', signature),
  ];
}

function repositoryOf(project: Project, entry: Entry): Line[] {
  const {
    name,
    methods,
    params,
    traces_to,
    implements: base,
  } = entry.fields(['name', 'methods'], ['params', 'implements', 'traces_to']);
  const held = parametersOf(params);
  const state = held.map((each) => `private readonly ${each.name}: ${each.type};`);
  const setUp = held.map((each) => `  this.${each.name} = ${each.name};`);
  const constructor = [`constructor(${held.map(({ code }) => code).join(', ')}) {`, ...setUp, '}'];
  const members = [
    ...(params ? [state, constructor].map((codes) => codes.map((code) => line(code, params))) : []),
    ...methods.list().map((each) => functionOf(project, each.fields(FUNCTION, ['traces_to']), true)),
  ];
  return [
    ...(traces_to?.list().flatMap((each) => traceOf(project, each)) ?? []),
    line(`export class ${name.name()}${base ? ` implements ${base.code('type')}` : ''} {`, name),
    ...indented(paragraphs(members)),
    line('}', entry),
  ];
}

function handlersOf(project: Project, router: Entry, endpoints: Entry, imports: readonly Line[]): Line[][] {
  const { name, prefix, create } = router.fields([], ['name', 'prefix', 'create']);
  const variable = name?.name() ?? 'router';
  const made =
    create?.code('expression') ??
    ROUTERS.find(([imported]) => imports.some(({ code }) => imported.test(code)))?.[1] ??
    router.refuse('The imports have no router of Express or Hono. Import one, or say how to make yours in "create".');
  const all = endpoints.list().map((each) => each.fields([...FUNCTION, 'method', 'path'], ['traces_to']));
  const routes = all.map(({ name: handler, method, path }) => {
    const whole = `${prefix?.text() ?? ''}/${path.text()}`.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
    return line(`${variable}.${method.name().toLowerCase()}(${literal(whole)}, ${handler.name()});`, method);
  });
  return [
    ...all.map((each) => functionOf(project, each)),
    [line(`export const ${variable} = ${made};`, router), ...routes],
  ];
}

export function mapCode(project: Project, map: Entry): MapCode {
  const { module, version, imports, functions, repositories, router, endpoints } = map.fields(
    ['module'],
    ['version', 'imports', 'functions', 'repositories', 'router', 'endpoints'],
  );
  if (version && !/^1(?:\.\d+)*$/.test(version.text())) version.refuse('Only maps of version 1 are read.');
  const stem =
    /(?:^|\.)([\p{L}\d_-]+)$/u.exec(module.text().replace(/\.ts$/, ''))?.[1] ??
    module.refuse('"module" is the name of the file to write, such as "booking".');
  if (!router !== !endpoints) map.refuse('"router" and "endpoints" go together.');
  const imported = imports?.list().map(importOf) ?? [];
  const parts = [
    ...(repositories?.list().map((each) => repositoryOf(project, each)) ?? []),
    ...(functions?.list().map((each) => functionOf(project, each.fields(FUNCTION, ['traces_to']))) ?? []),
    ...(router && endpoints ? handlersOf(project, router, endpoints, imported) : []),
  ];
  if (parts.length === 0) map.refuse('A map needs "functions", "repositories" or "endpoints".');
  return { stem, lines: paragraphs([imported, ...parts]) };
}
