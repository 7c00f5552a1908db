import { groupBy, memoize } from '../../src/model/collections.js';
import { isAbove, layerLinks, rankOf } from '../../src/model/layers.js';
import type { LayerDocument, Link, Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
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
    const citings: Citing[] = [];
    for (const [layer = '', links] of groupBy(layerLinks(project, document), ({ tag }) => tag.layer)) {
      const first = links.find((link) => link.target?.document);
      if (!first || !isAbove(document, layer)) continue;
      const documents = new Set<LayerDocument>();
      for (const link of links) if (link.document) documents.add(link.document);
      citings.push({ layer, first, documents });
    }
    return citings.sort((a, b) => rankOf(document, a.layer) - rankOf(document, b.layer));
  }),
);

function gapsOf(project: Project, document: LayerDocument): Gap[] {
  const citings = citingsOf(project);
  return citings(document).flatMap((upper, index, all) =>
    all.slice(index + 1).flatMap((lower) => {
      const instead = [...lower.documents].flatMap((each) => [
        ...(citings(each).find(({ layer }) => layer === upper.layer)?.documents ?? []),
      ]);
      return instead.length === 0 || instead.some((each) => upper.documents.has(each))
        ? []
        : [{ upper, lower, instead }];
    }),
  );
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
  codes: ['XDOC-007'],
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
