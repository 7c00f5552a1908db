// ESLint, not a rule, decides how severe a message is. So the project's levels are read when the config is built.
import type { Linter } from 'eslint';
import { RULES } from '../rules/index.js';
import { RuleBook } from '../src/engine/rule-settings.js';
import { Workspace } from '../src/engine/workspace.js';
import { TraceLintError } from '../src/model/errors.js';
import type { Level } from '../src/model/rule.js';

type Preset = 'all' | undefined;

function bookOf(preset: Preset): RuleBook {
  try {
    return new Workspace({ preset }, RULES).book;
  } catch (error) {
    // The rules report a faulty config where the user will see it.
    if (error instanceof TraceLintError) return new RuleBook(RULES, { preset }, '', {});
    throw error;
  }
}

const eslintLevel = (level: Level): Linter.RuleSeverity => (level === 'info' ? 'warn' : level);

/** Narrows a block to some globs. As `files`, they would also make ESLint parse files that it has no parser for. */
function allBut(globs: readonly string[]): string[] {
  const paths = globs.map((glob) => glob.replace(/^\.(?:\/|$)|\/+$/g, '') || '**');
  return ['**/*', ...paths.flatMap((path) => [`!${path}`, `!${path}/**`])];
}

/** The levels for all files, and a config block for each of the project's overrides. */
export function projectLevels(preset: Preset): { rules: Linter.RulesRecord; overrides: Linter.Config[] } {
  const book = bookOf(preset);
  const active = new Map(book.activeFor('').map(({ rule, severity }) => [rule, severity]));
  const rules: Linter.RulesRecord = {};
  // ESLint's own parser reports a syntax error. A rule that the project turns off stays on here, where it finds
  // nothing, so that turning it back on needs no restart.
  for (const rule of RULES.filter(({ name }) => name !== 'syntax-error')) {
    const severity = active.get(rule);
    rules[`trace-lint/${rule.name}`] = severity ? (severity === 'error' ? 'error' : 'warn') : eslintLevel(rule.level);
  }
  const overrides = book.overrides.map(({ globs, changes }, index) => ({
    name: `trace-lint/override-${index + 1}`,
    ignores: allBut(globs),
    rules: Object.fromEntries(changes.map(({ rule, level }) => [`trace-lint/${rule.name}`, eslintLevel(level)])),
  }));
  return { rules, overrides };
}
