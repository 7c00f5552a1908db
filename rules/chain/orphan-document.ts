import { memoize } from '../../src/model/collections.js';
import { isWhollyRead } from '../../src/model/layers.js';
import type { LayerDocument, Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

/** Files are looked at only until the answer is known, which keeps the check of one file in an editor quick. */
const citedTest = memoize((project: Project) => {
  const cited = new Set<LayerDocument | undefined>();
  const unseen = project.files.values();
  return (asked: LayerDocument): boolean => {
    for (let file; !cited.has(asked) && (file = unseen.next().value);) {
      const own = project.documentOf(file);
      for (const { document } of project.linksIn(file)) if (document !== own) cited.add(document);
    }
    return cited.has(asked);
  };
});

export const orphanDocument: Rule = {
  name: 'orphan-document',
  description: 'Nothing cites a document, though a lower layer has documents',
  level: 'warn',
  codes: ['XDOC-010'],
  check({ project, file, document, report }) {
    if (file !== document?.main || document.item.retired) return;
    const layers = project.layersInUse(document.chain);
    const below = layers[layers.indexOf(document.layer) + 1];
    if (!below || citedTest(project)(document) || !project.documents.every(isWhollyRead)) return;
    const message = `Nothing cites ${document.id}. Cite it from a lower layer, such as ${below.name}, or mark it as deprecated.`;
    report({ at: document.item.definition, id: document.id, message });
  },
};
