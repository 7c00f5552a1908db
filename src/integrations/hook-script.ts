// The text of a pre-commit hook: one block for each project, above whatever else the script does.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { projectPath, toPosix } from '../files/file-system.js';
import { anyOf, sequence } from '../model/patterns.js';
import { matchAt } from '../model/text.js';
import { packagePath } from '../support/package.js';
import { HOOK_NAME } from './hook-place.js';

const MARK = '# trace-lint: check what is about to be committed';
const BLOCK = sequence([MARK, /\n\(\n(?: {2}.*\n)+\) \|\| exit\n/], 'y');
const FOLDER_LINE = /^ {2}cd ('(?:[^']|'\\'')*')/m;

/** `#!/bin/sh -e`, `#!/usr/bin/env -S bash -eu` */
const SHELL_LINE = /^#! *\S*\/(?:env +(?:-S +)?)?(?:ba|da|a|z|k)?sh(?:[ \t].*)?\n/;
/** `"exec" "python3" "$0"`: the file is a program in another language too. */
const RUNS_ITSELF = /\bexec\b.*"\$0"(?:\s|$)/;

const LAUNCHER = anyOf(/npx (?:--no(?:-install)? (?:-- )?)?/, /(?:pnpm|yarn) (?:exec )?/, /bunx /, '');
const BARE_CHECK = sequence([/^(?:exec )?/, LAUNCHER, /trace-lint --staged(?<stops> \|\| exit(?: 1)?)?$/]);

export const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

export interface Script {
  /** The `#!` line, if there is one. */
  opening: string;
  blocks: string[];
  rest: string;
}

/** The project's own copy comes first; else the copy that is installing the hook; else one on the PATH. */
function checkLines(root: string): string[] {
  // Under Plug'n'Play a package lies in an archive, from which only Yarn can run it.
  if (process.versions.pnp) return ['yarn trace-lint --staged'];
  const local = 'node_modules/.bin/trace-lint';
  const own = quoted(toPosix(packagePath('dist', 'cli.cjs')));
  return [
    `if [ -x ${local} ]; then ${local} --staged`,
    ...(existsSync(path.join(root, local)) ? [] : [`elif [ -f ${own} ]; then node ${own} --staged`]),
    'else trace-lint --staged; fi',
  ];
}

/** All branches and worktrees share the hook, and some may not have the project. */
function folderLine(folder: string): string {
  const notice = quoted(`trace-lint: ${folder} is not in this checkout, so it was not checked.`);
  const target = quoted(folder.startsWith('-') ? `./${folder}` : folder);
  return `cd ${target} 2>/dev/null || { echo ${notice} >&2; exit 0; }`;
}

/** `hasAliases` says that git also runs the script as other hooks. */
export function blockFor(top: string, root: string, hasAliases: boolean): string {
  const lines = [
    ...(hasAliases ? [`[ "$(basename "$0")" = ${HOOK_NAME} ] || exit 0`] : []),
    ...(root === top ? [] : [folderLine(projectPath(top, root))]),
    ...checkLines(root),
  ];
  return `${MARK}\n(\n${lines.map((line) => `  ${line}\n`).join('')}) || exit\n`;
}

const folderOfBlock = (block: string): string | undefined => FOLDER_LINE.exec(block)?.[1];

/** Nothing, for a program that lines of shell cannot be added to. A block counts only at the top, where it must run. */
export function parseScript(text: string): Script | undefined {
  // Git hands a text with no `#!` line to the shell.
  const opening = text.startsWith('#!') ? SHELL_LINE.exec(text)?.[0] : '';
  if (opening === undefined || text.includes('\0')) return undefined;
  const blocks: string[] = [];
  let at = opening.length;
  for (let block; (block = matchAt(BLOCK, text, at)?.[0]); at += block.length) blocks.push(block);
  return blocks.length === 0 && RUNS_ITSELF.test(text) ? undefined : { opening, blocks, rest: text.slice(at) };
}

/** The script with a project's block, in the place of the one that the project had. */
export function withBlock({ opening, blocks, rest }: Script, block: string): string {
  const own = blocks.findIndex((each) => folderOfBlock(each) === folderOfBlock(block));
  return opening + (own < 0 ? [...blocks, block] : blocks.with(own, block)).join('') + rest;
}

/** Whether the script's first command is the check, and its failure ends the script. */
export function opensWithCheck({ rest }: Script, stopsAtFailure: boolean): boolean {
  const lines = rest.split('\n').map((line) => line.trim());
  const [first = '', ...others] = lines.filter((line) => line !== '' && !line.startsWith('#'));
  const check = BARE_CHECK.exec(first);
  return check !== null && (stopsAtFailure || check.groups?.stops !== undefined || others.length === 0);
}
