import { groupBy, memoize } from '../../src/model/collections.js';
import { layerLinks } from '../../src/model/layers.js';
import type { LayerDocument, Link, Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import type { Layer } from '../../src/model/scheme.js';
import { listOf } from '../../src/model/words.js';

/** What a document cites in one layer above it, given that one of those tags at least is valid. */
interface Citing {
  layer: string;
  first: Link;
  documents: Set<LayerDocument>;
}

interface Gap {
  upper: Citing;
  lower: Citing;
  /** What the lower documents cite in the upper layer instead. */
  instead: LayerDocument[];
}

const citingsOf = memoize((project: Project) =>
  memoize((document: LayerDocument): Citing[] => {
    const byLayer = new Map<Layer, Partial<Citing> & Pick<Citing, 'documents'>>();
    for (const link of layerLinks(project, document)) {
      const layer = link.document?.layer;
      if (!layer || !link.document) continue;
      const citing = byLayer.get(layer) ?? { layer: layer.name, first: undefined, documents: new Set() };
      byLayer.set(layer, citing);
      citing.documents.add(link.document);
      if (link.target) citing.first ??= link;
    }
    const above = document.chain.layers.slice(0, document.chain.layers.indexOf(document.layer));
    return byLayer.size === 0
      ? []
      : above.map((layer) => byLayer.get(layer)).filter((citing): citing is Citing => citing?.first !== undefined);
  }),
);

function gapsOf(project: Project, document: LayerDocument): Gap[] {
  const citings = citingsOf(project);
  const gaps: Gap[] = [];
  citings(document).forEach((upper, index, all) => {
    for (const lower of all.slice(index + 1)) {
      const instead: LayerDocument[] = [];
      for (const each of lower.documents)
        instead.push(...(citings(each).find(({ layer }) => layer === upper.layer)?.documents ?? []));
      if (instead.length > 0 && !instead.some((each) => upper.documents.has(each)))
        gaps.push({ upper, lower, instead });
    }
  });
  return gaps;
}

const names = (documents: Iterable<LayerDocument>): string =>
  listOf(
    [...new Set(documents)].map(({ id }) => id),
    3,
  );

export const tagChainGap: Rule = {
  name: 'tag-chain-gap',
  description: 'The documents that a document cites in two layers do not cite one another',
  level: 'error',
  codes: ['XDOC-007', 'REQ-CHECK-15'],
  check({ project, file, document, report }) {
    // One wrong tag opens a gap to every other layer, so the tag in the most gaps is reported for them all.
    for (let gaps = document ? gapsOf(project, document) : []; gaps.length > 0;) {
      const involving = [
        ...groupBy(
          gaps.flatMap(({ upper, lower }) => [upper, lower]),
          (citing) => citing,
        ),
      ];
      const [culprit] = involving.reduce((most, each) => (each[1].length > most[1].length ? each : most));
      const isItsGap = ({ upper, lower }: Gap): boolean => upper === culprit || lower === culprit;
      const { upper, lower, instead } = gaps.find(isItsGap) as Gap;
      gaps = gaps.filter((gap) => !isItsGap(gap));
      if (culprit.first.file !== file) continue;
      report({
        at: culprit.first.tag,
        id: culprit.first.tag.id,
        message: `This document cites ${names(upper.documents)} and ${names(lower.documents)}, but the ${lower.layer} side traces to ${names(instead)}. Correct one of the two tags.`,
      });
    }
  },
};
