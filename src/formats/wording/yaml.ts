// The keys and values of YAML, whatever its indentation, quotes, brackets and folding.
import { nestsTooDeep, rangeOf, yaml } from '../yaml/parse.js';
import { LIMITS } from '../../model/limits.js';
import type { Piece } from '../../model/wording.js';

/** `lead` is the dashes of the lists that a node opens an entry of. */
function collect(
  node: unknown,
  lead: string,
  depth: number | undefined,
  below: number,
  into: (piece: Piece) => void,
): void {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const add = (shown: string): void => into({ ...rangeOf(node), shown: ` ${lead}${shown}`, depth });
  if (isScalar(node)) return add(String(node.value));
  if (isAlias(node)) return add(`*${node.source}`);
  if (!isMap(node) && !isSeq(node)) return;
  if (node.items.length === 0) return add(isMap(node) ? '{}' : '[]');
  if (isSeq(node))
    return node.items.forEach((item, index) => collect(item, `${index === 0 ? lead : ''}- `, below, below + 1, into));
  node.items.forEach(({ key, value }, index) => {
    const name = isScalar(key) ? String(key.value) : '?';
    into({ ...rangeOf(key), shown: ` ${index === 0 ? lead : ''}${name}:`, depth: below });
    if (!isScalar(key)) collect(key, '', undefined, below + 1, into);
    collect(value, '', undefined, below + 1, into);
  });
}

export interface YamlWording {
  pieces: Piece[];
  comments: string[];
}

/** Nothing, if it is not valid. `base` is where the source starts in its file. */
export function yamlPieces(source: string, base = 0): YamlWording | undefined {
  if (source.length > LIMITS.yamlBytes || nestsTooDeep(source)) return undefined;
  const pieces: Piece[] = [];
  const options = { uniqueKeys: false, schema: 'failsafe', prettyErrors: false, logLevel: 'silent' } as const;
  for (const { contents, errors } of yaml().parseAllDocuments(source, options)) {
    if (errors.length > 0) return undefined;
    collect(contents, '', undefined, 0, (piece) => {
      if (piece.end > piece.start) pieces.push({ ...piece, start: base + piece.start, end: base + piece.end });
    });
  }
  const between = [...pieces, { start: base + source.length }].map(({ start }, index) =>
    source.slice((pieces[index - 1]?.end ?? base) - base, start - base),
  );
  return { pieces, comments: between.flatMap((gap) => gap.match(/#.*/g) ?? []) };
}
