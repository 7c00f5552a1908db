// Writes a synthetic project. A feature is four documents of ten elements each, a source file and a test file.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const LAYERS = [
  ['BRD', '01_BRD', '01'],
  ['REQ', '07_REQ', '27'],
  ['TASKS', '11_TASKS', '18'],
  ['IPLAN', '12_IPLAN', '31'],
];
const NOUNS = 'kiln glaze shelf batch cone firing potter booking studio invoice member clay wheel mould'.split(' ');
const TEN = Array.from({ length: 10 }, (_, index) => index + 1);

const two = (number) => String(number).padStart(2, '0');
const idOf = ([name, , type], feature, n) => `${name}.${two(feature)}.${type}.${two(n)}`;
const tagsOf = (layers, feature, n) =>
  layers.map((layer) => `@${layer[0].toLowerCase()}: ${idOf(layer, feature, n)}\n`).join('');

/** The ways to write an element's first lines, its links, and a tag in code. */
export const LAYERED = {
  heading: (layer, feature, n, title) => `### ${idOf(layer, feature, n)}: ${title}`,
  links: (_, above, feature, n) => tagsOf(above, feature, n),
  documentLinks: (above, feature) => tagsOf(above, feature, 1),
  tag: (isTest, feature, n) => `${isTest ? 'Validates' : 'Implements'}: ${idOf(LAYERS[1], feature, n)}`,
};

const NEEDS = { BRD: 'req', REQ: 'tasks, impl, utest', TASKS: 'iplan' };
const itemOf = ([name], feature, n) => `${name.toLowerCase()}~booking-${feature}-${n}~1`;

/** Its links are not cumulative, so an element names only the layer above it. */
export const OPENFASTTRACE = {
  heading: (layer, feature, n, title) => `### ${title}\n\`${itemOf(layer, feature, n)}\``,
  links([name], above, feature, n) {
    const covers = above.length > 0 ? `Covers:\n\n- \`${itemOf(above.at(-1), feature, n)}\`\n\n` : '';
    return covers + (NEEDS[name] ? `Needs: ${NEEDS[name]}\n` : '');
  },
  documentLinks: () => '',
  tag: (isTest, feature, n) => `[${isTest ? 'utest' : 'impl'}->${itemOf(LAYERS[1], feature, n)}]`,
};

function elementText(notation, layer, above, feature, n) {
  const [a, b, c, d] = [1, 3, 5, 9].map((step) => NOUNS[(feature + n * step) % NOUNS.length]);
  return `${notation.heading(layer, feature, n, `Book the ${a}`)}

The studio SHALL reserve one ${a} for each ${b}, and show the **${c}** of that ${b} to its ${d}
for as long as the \`${c}\` stays open and the ${d} has not given it up.

| Field | Meaning |
|---|---|
| ${a} | The ${b} that holds the ${c} |
| ${d} | Filled in when the ${a} meets the ${b} |

- No ${a} is booked without its ${d}.
- Booking the ${c} twice has no effect.

${notation.links(layer, above, feature, n)}`;
}

const functionText = ({ tag }, feature, n) => `// ${tag(false, feature, n)}
export function book${n}(slots: readonly Slot[], capacity: number): Map<string, number> {
  const booked = new Map<string, number>();
  for (const slot of slots.filter((each) => each.shelf !== 'closed')) {
    const used = (booked.get(slot.shelf) ?? 0) + slot.pots;
    if (used > capacity) throw new RangeError(\`\${slot.shelf} holds \${capacity}\`);
    booked.set(slot.shelf, used);
  }
  return booked;
}
`;

const testText = ({ tag }, feature, n) => `// ${tag(true, feature, n)}
test('booking ${n} sums the pots on a shelf', () => {
  const booked = kiln.book${n}([{ shelf: 'top', pots: 1 }, { shelf: 'top', pots: ${n} }], 100);
  expect(booked.get('top')).toBe(${n + 1});
});
`;

/** Every fiftieth feature has one tag that names nothing. Returns how many such faults there are. */
export function writeWorkload(folder, features, notation = LAYERED) {
  const write = (file, text) => {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  };
  for (let feature = 1; feature <= features; feature++) {
    LAYERS.forEach((layer, depth) => {
      const [name, above] = [`${layer[0]}-${two(feature)}`, LAYERS.slice(0, depth)];
      const elements = TEN.map((n) => elementText(notation, layer, above, feature, n)).join('\n');
      const text = `---\nowner: studio\n---\n\n# ${name}: Booking\n\n## Elements\n\n${elements}\n## Traceability\n\n${notation.documentLinks(above, feature)}`;
      write(`docs/${layer[1]}/${name}_booking/${name}_booking.md`, text);
    });
    const fault = feature % 50 === 0 ? `\n// ${notation.tag(false, feature, 99)}\nexport const stray = 1;\n` : '';
    write(
      `src/booking-${feature}/kiln.ts`,
      `export type Slot = { shelf: string; pots: number };\n\n${TEN.map((n) => functionText(notation, feature, n)).join('\n')}${fault}`,
    );
    write(
      `src/booking-${feature}/kiln.test.ts`,
      `import { expect, test } from 'vitest';\nimport * as kiln from './kiln.js';\n\n${TEN.map((n) => testText(notation, feature, n)).join('\n')}`,
    );
  }
  return Math.floor(features / 50);
}
