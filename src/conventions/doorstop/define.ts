// The one item that a file is.
import type { Scan } from '../../formats/ids/scan.js';
import { membersOf, rangeOf, scalarOf, valueAt, type YamlNode } from '../../formats/yaml/nodes.js';
import { parseYaml } from '../../formats/yaml/parse.js';
import type { Definition } from '../../model/facts.js';
import type { Attachment, Need } from '../../model/notations.js';
import { stemOf } from '../../model/paths.js';
import { lineAt, lineEnd, lineStart, spanOf, textOf } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, declare, namedByScalar, noteFlaw } from '../declared.js';
import { NOTATION } from './survey.js';

const UID = /^(?=.*[A-Za-z])[\w.-]+(?:\d|[-_.]\w+)$/;
const LONGEST_UID = 100;
/** `TST`, `HLT`, `SW-TEST`: a document of test cases. */
const OF_TESTS = /(?:^|[-_.])(?:\w*TE?ST\w*?|TC|[HL]LT|[UISA]T|VER)(?:[-_.]|\d|$)/i;

/** To Doorstop, `REQ1`, `req-001` and `REQ001` are one UID. */
function keyOf(uid: string): string {
  const digits = /(?<!\d)\d+$/.exec(uid)?.[0];
  const prefix = uid.slice(0, uid.length - (digits?.length ?? 0)).replace(/[-_.]$/, '');
  return `${NOTATION} ${prefix} ${digits?.replace(/^0+/, '') ?? '-'}`.toLowerCase();
}

function attributesOf({ yaml: whole, markdown, written }: ParsedDocument): { map: YamlNode | undefined; base: number } {
  const front = markdown?.frontMatter;
  const base = front ? lineEnd(written, front.start) : 0;
  const parsed = front ? parseYaml(written.slice(base, lineStart(written, front.end))) : whole;
  return { map: parsed?.entries[0]?.map, base };
}

/** A link is a UID, or a UID with the stamp that its parent had when it was reviewed. */
function readLinks(scan: Scan, links: YamlNode | undefined, base: number): void {
  for (const link of membersOf(links)) {
    const uid = scalarOf(link.kind === 'map' ? link.pairs[0]?.key : link, base);
    if (uid && uid.text.length < LONGEST_UID && UID.test(uid.text))
      cite(scan, namedByScalar(uid), 'cites', { notation: NOTATION, key: keyOf(uid.text), relation: 'parent' });
    else if (link.kind === 'map' || link.kind === 'list' || (uid && !/^(?:null|~)$/.test(uid.text)))
      noteFlaw(scan, NOTATION, uid ?? rangeOf(link, base), 'This link names no UID. Write it as "- REQ001".');
  }
}

function attachmentsOf(map: YamlNode | undefined, base: number): Attachment[] {
  const ref = scalarOf(valueAt(map, 'ref'), base);
  const references = membersOf(valueAt(map, 'references')).flatMap((reference): Attachment[] => {
    const [path, keyword] = [scalarOf(valueAt(reference, 'path'), base), scalarOf(valueAt(reference, 'keyword'))];
    return path ? [{ ...spanOf(path), path: path.text, ...(keyword && { phrase: keyword.text }) }] : [];
  });
  return ref && !/^(?:null|~|\s*)$/.test(ref.text)
    ? [{ ...spanOf(ref), phrase: ref.text.trim() }, ...references]
    : references;
}

export function defineItem(document: ParsedDocument): Definition[] {
  const { path, scan, written, markdown, role } = document;
  if (role.notation !== NOTATION) return [];
  const { map, base } = attributesOf(document);
  if (!map && scan.problems.length === 0)
    noteFlaw(
      scan,
      NOTATION,
      lineAt(written, 0),
      'This item has no attributes. Give it at least "active", "links" and its text.',
    );
  readLinks(scan, valueAt(map, 'links'), base);

  const isOff = (name: string): boolean => /^(?:false|no|off|0)$/i.test(scalarOf(valueAt(map, name))?.text ?? '');
  const id = stemOf(path);
  const body = { start: markdown?.frontMatter?.end ?? 0, end: written.length };
  const text = scalarOf(valueAt(map, 'text'));
  const statement = markdown ? body : text && spanOf(text);
  const title = document.markdown
    ? (document.title?.text ?? textOf(written, body))
    : (scalarOf(valueAt(map, 'header')) ?? text)?.text;
  const needs: Need[] | undefined = isOff('normative') ? [] : OF_TESTS.test(id) ? ['tests'] : undefined;
  const attachments = attachmentsOf(map, base);
  const definition = declare(
    { id, start: 0, end: 0 },
    title ?? '',
    { start: 0, end: written.length },
    {
      notation: NOTATION,
      aliases: [keyOf(id)],
      ...(needs && { needs }),
      ...(statement && { statement }),
      ...(attachments.length > 0 && { attachments }),
    },
  );
  return [isOff('active') ? { ...definition, retired: true } : definition];
}
