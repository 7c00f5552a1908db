// What the handlers take for granted in each message's parameters. The library checks none of it.
import * as v from 'valibot';

/** Far above any ID or search. */
const LONGEST_NAME = 4096;

const name = v.pipe(v.string(), v.maxLength(LONGEST_NAME));
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const position = v.object({ line: index, character: index });
const range = v.object({ start: position, end: position });
const named = v.object({ uri: v.string() });
const versioned = { uri: v.string(), version: v.number() };
const inDocument = v.object({ textDocument: named });
const atPosition = v.object({ textDocument: named, position });

/** What a quick fix carries until it is chosen. */
export const DEFERRED_FIX = v.object({
  uri: v.string(),
  finding: v.object({ rule: v.string(), line: index, column: index, subject: v.string() }),
});
export type DeferredFix = v.InferOutput<typeof DEFERRED_FIX>;

/** The arguments of VS Code's own command to show references. The extension passes a lens's on to that. */
export const PLACES = v.tuple([v.string(), position, v.array(v.object({ uri: v.string(), range }))]);
export type Places = v.InferOutput<typeof PLACES>;

const PARAMS = new Map<string, v.GenericSchema>(
  Object.entries({
    initialize: v.object({ capabilities: v.object({}), workspaceFolders: v.nullish(v.array(named)) }),
    '$/cancelRequest': v.object({ id: v.union([v.string(), v.number()]) }),
    'textDocument/didOpen': v.object({ textDocument: v.object({ ...versioned, text: v.string() }) }),
    'textDocument/didChange': v.object({
      textDocument: v.object(versioned),
      contentChanges: v.array(v.object({ text: v.string(), range: v.optional(range) })),
    }),
    'textDocument/didSave': inDocument,
    'textDocument/didClose': inDocument,
    'textDocument/hover': atPosition,
    'textDocument/definition': atPosition,
    'textDocument/completion': atPosition,
    'textDocument/prepareRename': atPosition,
    'textDocument/references': v.object({ ...atPosition.entries, context: v.object({}) }),
    'textDocument/rename': v.object({ ...atPosition.entries, newName: name }),
    'textDocument/codeAction': v.object({
      textDocument: named,
      range,
      context: v.object({ only: v.nullish(v.array(v.string())) }),
    }),
    'codeAction/resolve': v.object({ data: v.nullish(DEFERRED_FIX) }),
    'textDocument/codeLens': inDocument,
    'workspace/symbol': v.object({ query: name }),
    'workspace/executeCommand': v.object({ command: name, arguments: v.nullish(v.array(v.unknown())) }),
    'workspace/didChangeWorkspaceFolders': v.object({
      event: v.object({ added: v.array(named), removed: v.array(named) }),
    }),
  }),
);

export function faultInParams(method: string, params: unknown): string | undefined {
  const schema = PARAMS.get(method);
  const issue = schema && v.safeParse(schema, params, { abortEarly: true }).issues?.[0];
  if (!issue) return undefined;
  const fault = issue.type === 'max_length' ? `is longer than ${LONGEST_NAME} characters` : 'is missing or not valid';
  return `In ${method}, "${v.getDotPath(issue) ?? 'params'}" ${fault}.`;
}
