// Compares what the scanners found in a file with what tree-sitter found.

function maskOf(text, spans) {
  const mask = new Uint8Array(text.length);
  for (const { start, end } of spans) mask.fill(1, start, end);
  return mask;
}

/** The first offset in each span at which a character that matches is at fault. */
function faultsIn(text, spans, characters, isFault) {
  return spans.flatMap(({ start, end }) => {
    for (let at = start; at < end; at++) if (isFault(at) && characters.test(text[at])) return [at];
    return [];
  });
}

function disorderOf(comments, strings) {
  const unsorted = [comments, strings].flatMap((spans) => spans.filter(overlapsPrevious));
  const all = [...comments, ...strings].sort((a, b) => a.start - b.start);
  return [...unsorted, ...all.filter(overlapsPrevious)].map(({ start }) => start);
}

const overlapsPrevious = ({ start }, index, spans) => index > 0 && start < spans[index - 1].end;

/** Characters are compared, since grammars differ in whether a comment holds its line end or the next comment. */
export function disagreementsOf(text, { comments, strings }, reference) {
  const [inOurComment, inOurString] = [maskOf(text, comments), maskOf(text, strings)];
  const [inComment, isOpaque] = [maskOf(text, reference.comments), maskOf(text, reference.opaque)];
  const isOurCode = (at) => !inOurComment[at] && !inOurString[at];
  const faults = {
    'missed comment': faultsIn(text, reference.comments, /\S/, (at) => !inOurComment[at] && !isOpaque[at]),
    'invented comment': faultsIn(text, comments, /\S/, (at) => !inComment[at] && !isOpaque[at]),
    'bracket of a literal left in the code': faultsIn(text, reference.literals, /[()[\]{}]/, isOurCode),
    'bracket of the code taken for a string': reference.brackets.filter((at) => inOurString[at]),
    'spans out of order': disorderOf(comments, strings),
  };
  return Object.entries(faults).flatMap(([kind, offsets]) => offsets.map((at) => ({ kind, ...placeOf(text, at) })));
}

function placeOf(text, at) {
  const linesBefore = text.slice(0, at).split('\n');
  const [after] = text.slice(at, at + 60).split('\n');
  return { line: linesBefore.length, excerpt: `${linesBefore.at(-1).slice(-50).trimStart()}▸${after}` };
}
