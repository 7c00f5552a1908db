import type { Plugin } from 'unified';
import { TraceLintError } from '../model/errors.js';
import { diagnoseBuffer } from './buffers.js';

export interface RemarkOptions {
  /** The path of a config file. */
  config?: string;
  preset?: 'recommended' | 'all';
}

const FATAL = { error: true, warning: false, info: undefined };

/** A remark plugin that adds a document's findings to its file as messages. */
const remarkTraceLint: Plugin<[RemarkOptions?]> = (options = {}) => {
  return (_, file) => {
    const tell = (
      reason: string,
      ruleId: string,
      fatal: boolean | undefined,
      place?: NonNullable<(typeof file.messages)[number]['place']>,
    ): void => {
      file.message(reason, { source: 'trace-lint', ruleId, place }).fatal = fatal;
    };
    if (!file.path)
      return tell('This file has no path, so its project is unknown and it was not checked.', 'unreadable-file', true);
    try {
      for (const found of diagnoseBuffer(file.path, String(file), { ...options, cwd: file.cwd })) {
        const place = {
          start: { line: found.line, column: found.column },
          end: { line: found.endLine, column: found.endColumn },
        };
        if (found.elsewhere) tell(`${found.path}:${found.line}: ${found.message}`, found.rule, FATAL[found.severity]);
        else tell(found.message, found.rule, FATAL[found.severity], place);
      }
    } catch (error) {
      if (!(error instanceof TraceLintError)) throw error;
      tell(error.message, 'unreadable-file', true);
    }
  };
};

export default remarkTraceLint;
