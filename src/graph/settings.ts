import type { Need } from '../model/notations.js';
import type { Scheme } from '../model/scheme.js';
import type { StatedSeries } from '../profile/profile.js';

/** What the config that governs a folder says about the graph. */
export interface GraphSettings {
  /** The config's folder; '' for the root. */
  folder: string;
  scheme: Scheme;
  learn: boolean;
  families: readonly string[];
  mentions: 'auto' | 'cover' | 'link';
  needs: readonly Need[];
  /** The config has `needs`, and so asks for every gap. */
  statesNeeds: boolean;
  series: readonly StatedSeries[];
  /** The folders with IDs of their own, if the config lists them. */
  projects: readonly string[] | undefined;
  /** Whether the config calls a file a requirements document; nothing, if it leaves that to be guessed. */
  isRequirementsDocument(path: string): boolean | undefined;
  namesInSeries(path: string): boolean;
  /** The spec that the config says a file's tags mean. */
  scopeOf(path: string): string | undefined;
}

export interface Layout {
  settingsAt(path: string): GraphSettings;
  /** The folders below the root that have a config, and those that have a manifest such as `package.json`. */
  configured: readonly string[];
  packages: readonly string[];
}
