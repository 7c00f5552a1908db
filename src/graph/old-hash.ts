// The hash of a version 1 lock. Such locks must go on matching, so nothing here may change.
import { sha256 } from '../files/hashing.js';
import { OLD_HASH } from '../model/drift.js';
import { extentsOf } from '../model/extents.js';
import type { Item } from '../model/project.js';
import { textOf } from '../model/text.js';

const UNSPACED_SCRIPT = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u30ff\\uff00-\\uffef]';
const BREAK_IN_UNSPACED_TEXT = new RegExp(`(?<=${UNSPACED_SCRIPT}) | (?=${UNSPACED_SCRIPT})`, 'gu');

function normalised(text: string): string {
  return text
    .replace(/^[ \t>]+/gm, '')
    .replace(/^[-*_|: ]{3,}$/gm, '')
    .replace(/^[-*+] +(?:\[[ xX]\] )?/gm, '- ')
    .replace(/\]\((?![a-z]+:\/\/)[^()\s]{0,999}\)/g, ']')
    .replace(/\s+/g, ' ')
    .replace(/ ?\| ?/g, '|')
    .replace(BREAK_IN_UNSPACED_TEXT, '')
    .normalize()
    .trim();
}

export function oldHashOf(item: Item): string {
  const texts = extentsOf(item).flatMap(({ file, spans }) => spans.map((span) => textOf(file.text, span)));
  return OLD_HASH + sha256(normalised(texts.join('\n'))).slice(0, 16);
}
