import { yamlKeys } from '../../src/formats/yaml/keys.js';
import { groupBy, memoize, remembered, unique } from '../../src/model/collections.js';
import type { Tag } from '../../src/model/facts.js';
import type { Fence, Row } from '../../src/model/outline.js';
import type { LayerDocument, Link, Project, ProjectFile } from '../../src/model/project.js';
import type { Problem, Rule } from '../../src/model/rule.js';
import { matchAt, textOf } from '../../src/model/text.js';
import { count, listOf } from '../../src/model/words.js';
import { firstFew } from './first-few.js';

/** Without the document before it. */
const keyOf = (id: string): string => id.replace(/^[A-Za-z0-9]+\.\d+\./, '').toLowerCase();

const KEY_CELL = /^(?:@threshold: ?)?([A-Za-z][\w-]*(?:\.[\w-]+)+|[A-Za-z]+(?:_\w+)+)$/;

interface Registry {
  /** Each key; its tails, since a YAML map may stand under any key; and its groups, as `perf.auth` of `perf.auth.p95`. */
  keys: Set<string>;
  /** The keys that were plainly written as thresholds. */
  named: string[];
}

function yamlIn({ path, text }: ProjectFile, fences: readonly Fence[]): string[] {
  if (/\.ya?ml$/i.test(path)) return [text];
  return fences.filter(({ language }) => /^ya?ml$/.test(language)).map(({ code }) => textOf(text, code));
}

const keysInRow = ({ cells }: Row): string[] => cells.slice(0, 2).flatMap((cell) => KEY_CELL.exec(cell)?.[1] ?? []);

/** A document also lists a threshold by giving its own tag a value. */
const isValued = ({ kind, end }: Tag, { text }: ProjectFile): boolean =>
  kind === 'threshold' && matchAt(/[`*]* *[=:(|]/y, text, end) !== null;

const registriesOf = memoize((project: Project) =>
  memoize((document: LayerDocument): Registry => {
    const registry: Registry = { keys: new Set(), named: [] };
    for (const file of document.files) {
      const { tables = [], fences = [] } = project.surroundings.outlineOf(file.path) ?? {};
      const keys = yamlIn(file, fences).flatMap(yamlKeys);
      const cells = tables.flatMap(({ rows }) => rows.flatMap(keysInRow));
      const valued = project
        .linksIn(file)
        .filter(({ tag, document: cited }) => (cited ?? document) === document && isValued(tag, file));
      registry.named.push(
        ...cells.filter((cell) => cell.includes('.')).map(keyOf),
        ...valued.map(({ tag }) => keyOf(tag.id)),
        ...keys.filter((key) => /threshold.*\./i.test(key)).map(keyOf),
      );
      for (const parts of [...cells, ...keys, ...valued.map(({ tag }) => tag.id)].map((key) => keyOf(key).split('.'))) {
        parts.forEach((_, index) => {
          registry.keys.add(parts.slice(index).join('.'));
          if (index > 1) registry.keys.add(parts.slice(0, index).join('.'));
        });
      }
    }
    return registry;
  }),
);

/** The parts of a document in which a key can be listed, in lower case. */
const listingsIn = memoize((project: Project) =>
  memoize(({ files }: LayerDocument) => {
    const parts = files.flatMap((file) => {
      const { tables = [], fences = [] } = project.surroundings.outlineOf(file.path) ?? {};
      const valued = file.facts.tags.filter((tag) => isValued(tag, file)).map(({ id }) => id);
      return [...yamlIn(file, fences), ...tables.map((table) => textOf(file.text, table)), ...valued];
    });
    return parts.join('\n').toLowerCase();
  }),
);

/** Reading a document's keys takes long, so one that lacks the key's last word is passed over. */
function lists(project: Project, document: LayerDocument, key: string): boolean {
  const word = key.slice(key.lastIndexOf('.') + 1);
  return listingsIn(project)(document).includes(word) && registriesOf(project)(document).keys.has(key);
}

const listedAnywhereIn = memoize((project: Project) =>
  remembered((key: string) => project.documents.some((document) => lists(project, document, key))),
);

function problemsFor(project: Project, cited: LayerDocument | undefined, links: readonly Link[]): Problem[] {
  const named = cited ? registriesOf(project)(cited).named : [];
  const isListed = (key: string): boolean => (cited ? lists(project, cited, key) : listedAnywhereIn(project)(key));
  const unknown = links.filter(({ tag }) => !isListed(keyOf(tag.id)));
  const [first] = unknown;
  if (first && named.length === 0) {
    const ids = unique(unknown.map(({ tag }) => tag.id));
    const message = cited
      ? `${cited.id} lists no thresholds, and this file cites ${count(ids.length, 'key')} of it. List them there, in a table or a YAML map.`
      : `No document lists ${listOf(ids, 3, 'or')}. Write a threshold with its document, as in PRD.01.perf.p95.`;
    return [{ at: first.tag, id: first.tag.id, subject: cited?.id ?? 'bare', faults: ids, message }];
  }
  return [...groupBy(unknown, ({ tag }) => tag.id)].map(([id, [link]]) => {
    const near = project.closest(keyOf(id), named.slice(0, 500), 3);
    return {
      at: (link as Link).tag,
      id,
      message: `${cited?.id} lists no threshold "${keyOf(id)}". ${near ? `Did you mean ${near}?` : 'List it there, or correct the tag.'}`,
    };
  });
}

export const unknownThreshold: Rule = {
  name: 'unknown-threshold',
  description: 'A `@threshold` names a key that its document does not list',
  level: 'warn',
  template: true,
  check({ project, file, report }) {
    const isKey = ({ tag, status, document }: Link): boolean =>
      tag.kind === 'threshold' &&
      status === 'open' &&
      !/\{|\.N{2,}\./.test(tag.id) &&
      !document?.files.some(({ facts }) => facts.unread);
    for (const [cited, links] of groupBy(project.linksIn(file).filter(isKey), ({ document }) => document))
      firstFew(problemsFor(project, cited, links)).forEach(report);
  },
};
