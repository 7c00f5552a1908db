import type { Fix } from './edits.js';
import type { Finding } from './findings.js';
import type { LayerDocument, Project, ProjectFile, TextFile } from './project.js';
import type { Span } from './text.js';

export type Level = 'off' | 'info' | 'warn' | 'error';

export type RuleOptions = Readonly<Record<string, number | boolean>>;

export interface Problem {
  at: Span;
  /** Says what is wrong and what to do. */
  message: string;
  id?: string;
  /** Tells it from the rule's other problems in the file, for the baseline. The default is `id`, then the message. */
  subject?: string;
  /** Where it may stand for several faults: a subject for each, so that a baseline hides no further one. */
  faults?: readonly string[];
  /** The subjects under which an earlier release may have put the whole of it in a baseline. */
  formerSubjects?: readonly string[];
  /** The default is the rule's first code; `null` is none. */
  code?: string | null;
  /** Where it stands, if not in the file being checked. */
  file?: TextFile;
  /** It is worth a look, but may be meant, so it is a warning at most. */
  isDoubtful?: boolean;
  /** It is true, but the team does not hold itself to it. It is `info`, unless the user asks for all of the rule. */
  isUnasked?: boolean;
  /** The config asks for just this check, so it is a warning unless the user has set the rule's level. */
  isAsked?: boolean;
  fix?: Fix;
}

export interface UnusedSuppression extends Span {
  /** The rule that it names, if it names any. */
  name?: string;
  /** There is no such rule. */
  unknown?: true;
}

export interface RuleContext {
  project: Project;
  file: ProjectFile;
  /** The layered document that the file is part of. */
  document: LayerDocument | undefined;
  options: RuleOptions;
  report: (problem: Problem) => void;
  /** The file's suppressions that have hidden nothing so far. */
  unusedSuppressions: () => UnusedSuppression[];
}

export interface Rule {
  name: string;
  /** What it reports, in a line. */
  description: string;
  /** Its level in the `recommended` preset. */
  level: Level;
  /** Its level in the `all` preset, for a rule that is otherwise off. */
  levelInAll?: Level;
  codes?: readonly string[];
  /** Its options, with their defaults. */
  options?: RuleOptions;
  fixable?: true;
  /** What must have been read for its findings to be true. */
  needs?: 'sources' | 'tests' | 'lock';
  /** It runs only on documents that claim their template, or under the `all` preset. */
  template?: true;
  /** It checks links, which matter only in a document that takes part or was named. */
  hyperlinks?: true;
  /** It also runs on diagram files. */
  diagrams?: true;
  /** Asks the graph about one file. */
  check: (context: RuleContext) => void;
}

/** A finding with what the engine and the fixer need beside it. */
export interface Diagnostic extends Omit<Finding, 'file' | 'fixable' | 'unlisted'> {
  /** From the project's root. */
  path: string;
  /** It stands in another file than the one that was checked. */
  elsewhere?: true;
  /** It is less severe than its rule is set to. */
  isSoftened?: true;
  isUnlisted?: true;
  at: Span;
  subject: string;
  faults?: readonly string[];
  formerSubjects?: readonly string[];
  fix: Fix | undefined;
}

export const subjectOf = ({ subject, id, message }: Problem): string => subject ?? id ?? message;
