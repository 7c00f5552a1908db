// The items of a Markdown or reStructuredText file. Like the tool itself, this goes line by line.
import type { Scan } from '../../formats/ids/scan.js';
import { unique } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import { extensionOf } from '../../model/paths.js';
import { type Line, linesOf, lineStart, spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, declare, type Named, namedAt, noteFlaw, spansBetween } from '../declared.js';
import { citationOf, declarationOf, FORM, ID, NOTATION, partsOf, TYPE, TYPES, typesIn } from './ids.js';

const ID_LINE = new RegExp(`^(\x60?)(${ID})`, 'u');
const ID_IN_LINE = new RegExp(String.raw`(?<![\p{L}\p{N}_])${ID}`, 'gu');
/** `arch --> dsn, itest : req~cool-down~1` hands a need on to other types. */
const FORWARD = new RegExp(String.raw`(?<![A-Za-z])(${TYPE}) {0,9}--> {0,9}(${TYPES}) {0,9}: {0,9}(${ID})`, 'du');
const NEAR_ID_LINE = /^`[A-Za-z]+~[^`\s]*`\s*$/;
const KEYWORD = /^(Covers|Depends|Needs|Rationale|Comment|Description|Tags|Status):(.*)/;
const BULLET = /^\s{0,3}[-*+]\s*(.*)/;
const UNDERLINE = /^([-=`:.'"~^_*+#<>])\1{2,}\s*$/;
const LIST_OF_TYPES = /^\s*\w+\s*(?:,\s*\w+\s*)*$/;

interface Title {
  start: number;
  text: string;
}

interface OpenItem {
  named: Named;
  title: Title | undefined;
  wants: string[];
  isRejected: boolean;
  /** The keyword that the next lines belong to. */
  part: string;
}

function titleOf(line: Line, next: Line | undefined): Title | undefined {
  const hashed = /^#+\s*(.*)/.exec(line.text)?.[1];
  const isUnderlined = /[\p{L}\p{N}]/u.test(line.text) && UNDERLINE.test(next?.text ?? '');
  const text = hashed ?? (isUnderlined ? line.text : undefined);
  return text === undefined ? undefined : { start: line.start, text };
}

class ItemReader {
  readonly definitions: Definition[] = [];
  readonly #scan: Scan;
  #open: OpenItem | undefined;
  /** The heading just above, which the next item takes as its title. */
  #title: Title | undefined;

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  read(line: Line, next: Line | undefined): void {
    const [, tick = '', id] = ID_LINE.exec(line.text) ?? [];
    const title = id === undefined ? titleOf(line, next) : undefined;
    if (id !== undefined) this.#begin(namedAt(id, line.start + tick.length), line);
    else if (title) {
      this.close(line.start);
      this.#title = title;
    } else if (/\S/.test(line.text) && !UNDERLINE.test(line.text)) {
      this.#title = undefined;
      this.#readText(line);
    } else if (this.#open?.part === 'Needs' && this.#open.wants.length > 0) this.#open.part = '';
  }

  close(end: number): void {
    if (!this.#open) return;
    const { named, title, wants, isRejected } = this.#open;
    const extent = { start: title?.start ?? lineStart(this.#scan.text, named.start), end };
    const definition = declare(
      named,
      title?.text ?? partsOf(named.id).name,
      extent,
      declarationOf(named.id, unique(wants)),
    );
    this.definitions.push(isRejected ? { ...definition, retired: true } : definition);
    this.#open = undefined;
  }

  #begin(named: Named, line: Line): void {
    this.close(line.start);
    this.#open = { named, title: this.#title, wants: [], isRejected: false, part: '' };
    this.#title = undefined;
  }

  #readText(line: Line): void {
    const open = this.#open;
    const [, keyword, rest = ''] = KEYWORD.exec(line.text) ?? [];
    const entry = BULLET.exec(line.text)?.[1];
    const isFreeText = open?.part === 'Rationale' || open?.part === 'Comment';
    const forward = !isFreeText && line.text.includes('-->') ? FORWARD.exec(line.text) : null;
    if (NEAR_ID_LINE.test(line.text)) {
      // Its Needs and Covers are not those of the item above.
      this.close(line.start);
      this.#flaw(line, `This is no item, since its ID is not valid. Write it as ${FORM}.`);
    } else if (open && keyword) this.#readKeyword(open, keyword, rest.trim(), line);
    else if (open && entry !== undefined && /^(?:Covers|Depends)$/.test(open.part) && !forward)
      this.#readLink(open, line);
    else if (forward) this.#forward(forward, line);
    else if (open?.part === 'Needs' && entry !== undefined)
      open.wants.push(...(entry.match(/[A-Za-z]+/g) ?? []).slice(-1));
  }

  #readKeyword(open: OpenItem, keyword: string, rest: string, line: Line): void {
    if (rest === '') open.part = keyword;
    else if (keyword === 'Status') open.isRejected = rest === 'rejected';
    else if (keyword === 'Needs' && LIST_OF_TYPES.test(rest)) {
      open.wants.push(...typesIn(rest));
      open.part = '';
    } else if (keyword === 'Needs')
      this.#flaw(line, 'This Needs line was not read. Write the types alone, with commas between them.');
    else if (/^(?:Covers|Depends)$/.test(keyword) && rest.includes('~'))
      this.#flaw(line, `This ${keyword} line was not read. Put each ID in a bullet below it.`);
  }

  #readLink({ part, named }: OpenItem, line: Line): void {
    const last = [...line.text.matchAll(ID_IN_LINE)].at(-1);
    if (!last) {
      if (line.text.includes('~')) this.#flaw(line, `This names no valid ID. Write it as ${FORM}.`);
      return;
    }
    const target = namedAt(last[0], line.start + last.index);
    if (part === 'Depends') cite(this.#scan, target, 'depends', citationOf(target.id));
    else this.#cover(target, partsOf(named.id).type);
  }

  #cover(target: Named, type: string): void {
    cite(this.#scan, target, 'cites', { ...citationOf(target.id), type, relation: 'parent' });
  }

  #forward({ 1: type = '', 2: wants = '', 3: original = '', index, indices }: RegExpExecArray, line: Line): void {
    this.close(line.start);
    const { name, revision } = partsOf(original);
    const id = `${type}~${name}~${revision}`;
    const start = line.start + index;
    this.definitions.push(
      declare({ id, start, end: start + type.length }, name, line, declarationOf(id, typesIn(wants))),
    );
    this.#cover(namedAt(original, line.start + (indices?.[3]?.[0] ?? 0)), type);
  }

  #flaw(line: Line, message: string): void {
    noteFlaw(this.#scan, NOTATION, line, message);
  }
}

export function defineItems({ scan, markdown, path }: ParsedDocument): Definition[] {
  const { text } = scan;
  if ((!markdown && extensionOf(path) !== 'rst') || !/[A-Za-z]~\p{L}/u.test(text.includes('~') ? text : '')) return [];
  const switchedOff = spansBetween(text, /\boft:off\b/g, /\boft:on\b/g);
  const fenced = markdown?.blocks.fences.filter(({ start, code }) => code.start > start) ?? [];
  const lines = linesOf(text).filter(
    ({ start, end }) => !spanAt(switchedOff, start) && !spanAt(fenced, Math.max(start, end - 1)),
  );
  const reader = new ItemReader(scan);
  lines.forEach((line, index) => reader.read(line, lines[index + 1]));
  reader.close(text.length);
  return reader.definitions;
}
