import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import type { FileFacts } from '../model/facts.js';
import type { DocumentRole } from '../model/scheme.js';
import { hashCommentedFacts } from './document.js';

export function readGherkinDocument({ path, text, scheme }: ReadInput, role: DocumentRole): FileFacts {
  const feature = /^[ \t]*(Feature:[ \t]*(.*))/dm.exec(text);
  const [start = 0, end = 0] = feature?.indices?.[1] ?? [];
  const title = feature ? { start, end, text: feature[2]?.trim() ?? '' } : undefined;
  return hashCommentedFacts({ path, role, scan: new Scan(text, scheme), written: text, title });
}
