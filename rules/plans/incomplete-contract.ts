import { typeCodeOf } from '../../src/conventions/layered/ids.js';
import type { Rule } from '../../src/model/rule.js';
import { contains, type Span, textOf } from '../../src/model/text.js';
import { firstFew } from '../templates/first-few.js';
import { outlineOf } from '../templates/sections.js';
import { lackOfTable } from './transitions.js';

/** A class, interface or enum in a code block, up to the next. */
interface Declaration {
  at: Span;
  name: string;
  /** Its first line. */
  head: string;
  body: string;
}

const HEAD = /^(?:export |abstract |declare |const )*(?:class|interface|enum) (\w+).*/gm;

function declarationsIn(text: string, block: Span): Declaration[] {
  const code = textOf(text, block);
  const heads = [...code.matchAll(HEAD)];
  return heads.map(({ index, 0: head, 1: name = '' }, position) => ({
    at: { start: block.start + index, end: block.start + index + head.length },
    name,
    head,
    body: code.slice(index, heads[position + 1]?.index).replace(/"""[^]*?"""/g, ''),
  }));
}

/** `all` is the code of the whole document, since a contract may be spread over several blocks. */
function lackOf({ name, head, body }: Declaration, all: string): [code: string, lack: string] | undefined {
  if (/\(.*\bProtocol\b/.test(head)) {
    if (!/\bdef |^\s+\w+: /m.test(body)) return ['REV-C001', 'a method signature'];
    if (/\bdef (?!__init__)\w+\([^()]*\):/.test(body)) return ['REV-C001', 'a return type on each method'];
  }
  if (/\binterface /.test(head) && /^[^{]*\{\s*\}/.test(body) && !/\bextends\b/.test(head))
    return ['REV-C001', 'a member'];
  if (/\binterface /.test(head) && /^\s*\w+\([^()]*\);?$/m.test(body))
    return ['REV-C001', 'a return type on each method'];
  if (/\((?:Base)?Exception\)|\bextends Error\b/.test(head) && !/code\b/i.test(body))
    return ['REV-C002', 'an error code'];
  if (/\(.*Enum\)|\benum /.test(head) && /State$/.test(name) && !/transition/i.test(all))
    return ['REV-C003', 'a table of its transitions'];
  const ofTable = /\(.*Enum\)|\benum /.test(head) ? lackOfTable(name, body, all) : undefined;
  return ofTable === undefined ? undefined : ['REV-C003', ofTable];
}

export const incompleteContract: Rule = {
  name: 'incomplete-contract',
  description: 'A contract in a TASKS document lacks its signatures, error code or transitions',
  level: 'warn',
  codes: ['REV-C001', 'REV-C002', 'REV-C003'],
  template: true,
  check({ project, file, document, report }) {
    if (document?.layer.name !== 'TASKS') return;
    const { fences, tables } = outlineOf(project, file);
    const all = document.files.map(({ text }) => text).join('\n');
    const partial = fences
      .filter(({ language }) => /^(?:py|python|ts|typescript)$/.test(language))
      .flatMap(({ code }) => declarationsIn(file.text, code))
      .flatMap((declaration) => {
        const [code, lack] = lackOf(declaration, all) ?? [];
        return lack
          ? [
              {
                at: declaration.at,
                subject: declaration.name,
                code,
                message: `The contract ${declaration.name} is incomplete. Give it ${lack}.`,
              },
            ]
          : [];
      });
    const bare = project.itemsIn(file).filter(({ id, retired, definition: { form, from, to } }) => {
      const isContract = form === 'declaration' && typeCodeOf(id) === '30' && !retired;
      return isContract && ![...fences, ...tables].some(({ start }) => contains({ start: from, end: to }, start));
    });
    firstFew([
      ...bare.map(({ id, definition }) => ({
        at: definition,
        id,
        message: `The contract ${id} defines nothing. Add its signatures in a code block.`,
      })),
      ...partial,
    ]).forEach(report);
  },
};
