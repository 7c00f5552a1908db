// A session's views in the protocol's terms.
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type Diagnostic,
  DiagnosticSeverity,
  type Position as LspPosition,
  Range as LspRange,
} from 'vscode-languageserver';
import { asStored } from '../files/letter-case.js';
import type { Position } from '../model/text.js';
import type { DiagnosticView } from '../session/findings.js';
import type { Session } from '../session/session.js';
import type { Range } from '../session/views.js';

export const SOURCE = 'trace-lint';

/** Nothing, for what is no file on this machine. */
export function fileOf(uri: string): string | undefined {
  try {
    return asStored(path.resolve(fileURLToPath(uri)));
  } catch {
    return undefined;
  }
}

export const uriOfFile = (file: string): string => pathToFileURL(file).href;

export const fileIn = ({ root }: Session, projectPath: string): string => path.resolve(root, projectPath);

export const positionOf = ({ line, character }: LspPosition): Position => ({ line: line + 1, column: character + 1 });

export const toRange = ({ line, column, endLine, endColumn }: Range): LspRange =>
  LspRange.create(line - 1, column - 1, endLine - 1, endColumn - 1);

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** A finding that stands in a file beside the one that was checked is shown at the top of that one. */
export function toDiagnostic(found: DiagnosticView): Diagnostic {
  return {
    range: found.elsewhere ? LspRange.create(0, 0, 0, 0) : toRange(found),
    severity: SEVERITIES[found.severity],
    source: SOURCE,
    code: found.rule,
    message: found.elsewhere ? `${found.path}:${found.line}: ${found.message}` : found.message,
  };
}
