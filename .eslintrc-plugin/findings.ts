// Checks a file once for all the plugin's rules.
import type { Rule } from 'eslint';
import { type BufferOptions, diagnoseBuffer } from '../src/integrations/buffers.js';
import { isRecord, memoize } from '../src/model/collections.js';
import { TraceLintError } from '../src/model/errors.js';
import type { DiagnosticView } from '../src/session/findings.js';

export const SETTINGS_KEY = 'trace-lint';

/** One pass of ESLint over one file. */
export class FileRun {
  /** ESLint creates every rule before it runs any, so this is complete by the time that findings are asked for. */
  readonly turnedOn: string[] = [];
  #diagnostics: DiagnosticView[] | undefined;

  /** A reason why nothing could be checked is passed to `onFailure`, for the first rule that asks. */
  diagnostics(context: Rule.RuleContext, onFailure: (message: string) => void): DiagnosticView[] {
    if (this.#diagnostics) return this.#diagnostics;
    this.#diagnostics = [];
    const settings = context.settings[SETTINGS_KEY];
    const { config, preset, parser } = (isRecord(settings) ? settings : {}) as Partial<BufferOptions>;
    try {
      const options = { cwd: context.cwd, config, preset, parser, turnedOn: this.turnedOn };
      this.#diagnostics = diagnoseBuffer(context.filename, context.sourceCode.text, options);
    } catch (error) {
      if (!(error instanceof TraceLintError)) throw error;
      onFailure(`trace-lint could not run: ${error.message}`);
    }
    return this.#diagnostics;
  }
}

/** The run for a parsed file, which ESLint shares among rules. */
export const runOf = memoize<object, FileRun>(() => new FileRun());
