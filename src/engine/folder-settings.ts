// All that one config decides, for the folder that it governs.
import { parseConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { buildScheme } from '../conventions/scheme.js';
import type { Governor } from '../files/discovery.js';
import { listed } from '../files/selection.js';
import type { ReadOptions } from '../formats/input.js';
import type { GraphSettings, Layout } from '../graph/settings.js';
import type { Need } from '../model/notations.js';
import { joinPath, pathBelow } from '../model/paths.js';
import type { Rule } from '../model/rule.js';
import type { Scheme } from '../model/scheme.js';
import type { StatedSeries } from '../profile/profile.js';
import { statedSeries } from '../profile/stated.js';
import { globTest, type PathTest } from '../support/globs.js';
import type { ProjectOptions } from './options.js';
import { type ActiveRule, RuleBook } from './rule-settings.js';

/** What the caller asks for, whichever config applies. */
export interface RunSettings extends Pick<ProjectOptions, 'preset' | 'parser' | 'rules' | 'maxWarnings'> {
  /** Every rule that there is. */
  ruleList: readonly Rule[];
  symbols: 'tagged' | 'needed';
}

export class FolderSettings implements GraphSettings, Governor {
  readonly folder: string;
  /** From the root, whether or not the file exists. */
  readonly configPath: string;
  readonly config: Config;
  readonly scheme: Scheme;
  readonly book: RuleBook;
  readonly readOptions: ReadOptions;
  readonly learn: boolean;
  readonly families: readonly string[];
  readonly mentions: GraphSettings['mentions'];
  readonly needs: readonly Need[];
  readonly statesNeeds: boolean;
  readonly series: readonly StatedSeries[];
  readonly projects: readonly string[] | undefined;
  /** Whether an entry of `series` names a file, by its path from the root. */
  readonly namesInSeries: PathTest;
  readonly #countsWarnings: boolean;
  readonly #isRequirements: PathTest | undefined;
  readonly #isInDocs: PathTest;
  readonly #scopes: { applies: PathTest; scope: string }[];

  /** `shownPath` is how messages call the config file. */
  constructor(folder: string, configPath: string, shownPath: string, text: string | undefined, run: RunSettings) {
    const config = text === undefined ? {} : parseConfig(text, shownPath);
    this.folder = folder;
    this.configPath = configPath;
    this.config = { ...config, preset: run.preset ?? config.preset };
    this.scheme = buildScheme(config);
    this.book = new RuleBook(run.ruleList, this.config, shownPath, run.rules ?? {});
    this.readOptions = {
      scheme: this.scheme,
      parser: run.parser ?? 'native',
      allOutlines: this.book.preset === 'all',
      symbols: this.book.mayRun('require-tag') ? 'all' : run.symbols,
    };
    this.learn = config.learn ?? true;
    this.families = config.families ?? [];
    this.mentions = config.mentions ?? 'auto';
    this.needs = config.needs ?? ['code', 'tests'];
    this.statesNeeds = config.needs !== undefined;
    this.series = statedSeries(config.series ?? [], folder);
    this.projects = config.projects?.map((each) => joinPath(folder, each));
    this.namesInSeries = globTest(this.series.flatMap((each) => (each.ignore ? [] : (each.in ?? []))));
    this.#countsWarnings = (run.maxWarnings ?? -1) >= 0;
    this.#isRequirements = config.requirements === undefined ? undefined : globTest(listed(config.requirements));
    this.#isInDocs = globTest(listed(config.docs));
    this.#scopes = Object.entries(config.scopes ?? {}).map(([glob, scope]) => ({ applies: globTest([glob]), scope }));
  }

  isRequirementsDocument(path: string): boolean | undefined {
    return this.#isRequirements?.(pathBelow(this.folder, path));
  }

  scopeOf(path: string): string | undefined {
    return this.#scopes.find(({ applies }) => applies(pathBelow(this.folder, path)))?.scope;
  }

  /** Whether the config's `docs` names a file. */
  namesDocument(path: string): boolean {
    return this.#isInDocs(pathBelow(this.folder, path));
  }

  /** Whether the user asked for all that a rule finds, and not only for what the team's habits make worth saying. */
  asksAllOf(rule: string, path: string): boolean {
    return this.#countsWarnings || this.book.preset === 'all' || this.setsLevelOf(rule, path);
  }

  setsLevelOf(rule: string, path: string): boolean {
    return this.book.setsAt(rule, pathBelow(this.folder, path));
  }

  rulesAt(path: string): readonly ActiveRule[] {
    return this.book.activeFor(pathBelow(this.folder, path));
  }
}

/** The root's settings, and those of each folder below it that has a config. */
export interface ProjectLayout extends Layout {
  all: readonly FolderSettings[];
  settingsAt(path: string): FolderSettings;
  /** Whether the user named a file, or a folder above it, on the command line or in a config's `docs`. */
  isNamed(path: string): boolean;
}
