// Works out, from the preset, the config and the flags, which rules run on a file.
import type { Config, RuleSettings } from '../config/schema.js';
import { listed } from '../files/selection.js';
import { addTo, isDefined } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import type { Severity } from '../model/findings.js';
import type { Level, Rule, RuleOptions } from '../model/rule.js';
import { globTest, type PathTest } from '../support/globs.js';
import { didYouMean } from '../support/spelling.js';

export interface ActiveRule {
  rule: Rule;
  severity: Severity;
  options: RuleOptions;
}

interface Change {
  rule: Rule;
  level: Level;
  options: RuleOptions;
}

const SEVERITIES = { info: 'info', warn: 'warning', error: 'error' } as const;

/** Rules by name, and by source code in lower case. */
export function ruleNames(rules: readonly Rule[]): Map<string, Rule[]> {
  const names = new Map<string, Rule[]>();
  for (const rule of rules)
    for (const name of [rule.name, ...(rule.codes ?? [])]) addTo(names, name.toLowerCase(), rule);
  return names;
}

export function unknownRule(name: string, rules: readonly Rule[]): string {
  return `unknown rule "${name}".${didYouMean(
    name,
    rules.flatMap((rule) => [rule.name, ...(rule.codes ?? [])]),
  )}`;
}

export class RuleBook {
  readonly rules: readonly Rule[];
  readonly preset: 'recommended' | 'all';
  readonly overrides: readonly { globs: string[]; changes: Change[] }[];
  readonly #names: Map<string, Rule[]>;
  readonly #layers: { applies: PathTest; changes: Change[] }[];
  readonly #resolved = new Map<string, ActiveRule[]>();

  /** `origin` is how messages call the config file. */
  constructor(rules: readonly Rule[], config: Config, origin: string, flags: RuleSettings) {
    this.rules = rules;
    this.preset = config.preset ?? 'recommended';
    this.#names = ruleNames(rules);
    this.overrides = (config.overrides ?? []).map((each) => ({
      globs: listed(each.files),
      changes: this.#changes(each.rules, origin),
    }));
    const everywhere = (): boolean => true;
    this.#layers = [
      { applies: everywhere, changes: this.#changes(config.rules ?? {}, origin) },
      ...this.overrides.map(({ globs, changes }) => ({ applies: globTest(globs), changes })),
      { applies: everywhere, changes: this.#changes(flags, '--rule') },
    ];
  }

  named(name: string): readonly Rule[] {
    return this.#names.get(name.toLowerCase()) ?? [];
  }

  /** Whether the config or a flag sets a rule's level anywhere. */
  sets(name: string): boolean {
    return this.#layers.some(({ changes }) => changes.some(({ rule }) => rule.name === name));
  }

  setsAt(name: string, path: string): boolean {
    return this.#layers.some(({ applies, changes }) => changes.some(({ rule }) => rule.name === name) && applies(path));
  }

  /** Whether a rule is on for any file. */
  mayRun(name: string): boolean {
    const turnsOn = ({ rule, level }: Change): boolean => rule.name === name && level !== 'off';
    return (
      this.activeFor('').some(({ rule }) => rule.name === name) ||
      this.#layers.some(({ changes }) => changes.some(turnsOn))
    );
  }

  activeFor(path: string): readonly ActiveRule[] {
    if (this.overrides.length === 0 && this.#resolved.size > 0) return this.#resolved.values().next().value ?? [];
    const applying = this.#layers.map(({ applies }) => applies(path));
    const key = applying.join();
    if (!this.#resolved.has(key))
      this.#resolved.set(
        key,
        this.#resolve(this.#layers.flatMap(({ changes }, index) => (applying[index] ? changes : []))),
      );
    return this.#resolved.get(key) ?? [];
  }

  #resolve(changes: readonly Change[]): ActiveRule[] {
    return this.rules.flatMap((rule) => {
      const own = changes.filter((change) => change.rule === rule);
      const level = own.at(-1)?.level ?? (this.preset === 'all' ? rule.levelInAll : undefined) ?? rule.level;
      const options = own.reduce((merged, change) => ({ ...merged, ...change.options }), rule.options ?? {});
      return level === 'off' ? [] : [{ rule, severity: SEVERITIES[level], options }];
    });
  }

  #changes(settings: RuleSettings, origin: string): Change[] {
    return Object.entries(settings).flatMap(([name, setting]) => {
      const [level, options = {}] = typeof setting === 'string' ? [setting] : setting;
      const rules = this.named(name);
      if (rules.length === 0) throw new TraceLintError(`${origin}: ${unknownRule(name, this.rules)}`);
      if (level !== 'off' && !(level in SEVERITIES))
        throw new TraceLintError(`${origin}: the level of "${name}" must be off, warn or error.`);
      const known = rules.flatMap((rule) => Object.keys(rule.options ?? {}));
      const unknown = Object.keys(options).find((option) => !known.includes(option));
      const choices = known.length > 0 ? `Its options are: ${known.join(', ')}.` : 'It takes none.';
      if (unknown) throw new TraceLintError(`${origin}: "${name}" has no option "${unknown}". ${choices}`);
      const typeOf = (option: string): string => typeof rules.map((rule) => rule.options?.[option]).find(isDefined);
      const mistyped = Object.keys(options).find((option) => typeof options[option] !== typeOf(option));
      if (mistyped)
        throw new TraceLintError(`${origin}: the option "${mistyped}" of "${name}" must be a ${typeOf(mistyped)}.`);
      return rules.map((rule) => ({ rule, level, options }));
    });
  }
}
