import type { RunCommand } from './io.js';

interface CommandEntry {
  summary: string;
  load: () => Promise<{ run: RunCommand }>;
}

/** A command's code is loaded only when it runs. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map<string, CommandEntry>([
  [
    'init',
    { summary: 'Write a config from what the project holds, or install the git hook', load: () => import('./init.js') },
  ],
  ['show', { summary: "Print a requirement whole, or the project's profile", load: () => import('./show.js') }],
  ['explain', { summary: 'Say what a rule checks and how to mend its findings', load: () => import('./explain.js') }],
  ['commit-msg', { summary: 'Check the IDs in a commit message', load: () => import('./commit-msg.js') }],
  ['rename', { summary: 'Rename an ID or a document, with every reference to it', load: () => import('./rename.js') }],
  ['tag', { summary: 'Add, propose, remove or qualify tags', load: () => import('./tag.js') }],
  [
    'new',
    { summary: 'Add a requirement, or start a document, with the next free number', load: () => import('./new.js') },
  ],
  ['coverage', { summary: 'Show which requirements have code and tests', load: () => import('./coverage.js') }],
  [
    'impact',
    { summary: 'Show what lies above and below an ID, a file or a change', load: () => import('./impact.js') },
  ],
  ['drift', { summary: 'Record, show or merge changes to what tags point at', load: () => import('./drift.js') }],
  ['graph', { summary: 'Draw the documents, or the elements round an ID', load: () => import('./graph.js') }],
  ['audit', { summary: 'Set a plan against its requirements', load: () => import('./audit.js') }],
  [
    'generate',
    {
      summary: "Write code from a requirement's rules and contracts, or from maps",
      load: () => import('./generate.js'),
    },
  ],
  ['preview', { summary: 'Draw Mermaid blocks as SVG, and link the pictures', load: () => import('./preview.js') }],
  ['suggest', { summary: 'Draw business rules out of SHALL and MUST sentences', load: () => import('./suggest.js') }],
  ['lsp', { summary: 'Serve an editor, as a language server', load: () => import('./lsp.js') }],
  ['mcp', { summary: 'Serve a coding agent, over the Model Context Protocol', load: () => import('./mcp.js') }],
]);
