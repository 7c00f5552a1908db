// Tells the user which files were not read whole, and why.
import { TraceLintError } from '../model/errors.js';
import { type Gap, gapsIn } from '../model/gaps.js';
import { count } from '../model/words.js';
import { BINARY } from './facts-of.js';
import type { Snapshot, Workspace } from './workspace.js';

/** The gaps, and the code that was passed over as binary: it may be a video, or may have held tags before it broke. */
export function everyGapIn({ project, stored }: Snapshot): Gap[] {
  const binary = stored.filter(
    ({ facts, role }) => facts.exempt === BINARY && role.kind === 'source' && !role.auxiliary,
  );
  return [...gapsIn(project), ...binary.map((file) => ({ file, start: 0, end: 0, message: `This is ${BINARY}.` }))];
}

/** `consequence` says what is not done while the files stay as they are. */
export function describeGaps(workspace: Workspace, gaps: readonly Gap[], consequence: string): string {
  const causes = gaps.map(
    ({ file, start, message }) => `${workspace.shown(file.path)}:${file.lines.positionOf(start).line}: ${message}`,
  );
  return [`${consequence}, since ${count(gaps.length, 'file')} could not be read whole:`, ...causes].join('\n  ');
}

export function assertNoGap(workspace: Workspace, gaps: readonly Gap[], consequence: string): void {
  if (gaps.length > 0) throw new TraceLintError(describeGaps(workspace, gaps, consequence));
}
