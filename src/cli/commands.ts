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
  ['explain', { summary: 'Say what a rule checks and how to mend its findings', load: () => import('./explain.js') }],
  ['commit-msg', { summary: 'Check the IDs in a commit message', load: () => import('./commit-msg.js') }],
]);
