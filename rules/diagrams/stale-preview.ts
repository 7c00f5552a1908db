import { drawingsIn } from '../../src/model/previews.js';
import type { Rule } from '../../src/model/rule.js';

export const stalePreview: Rule = {
  name: 'stale-preview',
  description: 'A Mermaid block has changed since its preview was drawn',
  level: 'warn',
  diagrams: true,
  check({ project, file, report }) {
    if (!file.facts.hyperlinks?.some(({ url }) => url.endsWith('.svg'))) return;
    for (const { preview, hash } of drawingsIn(project, file))
      if (preview && preview.hash !== hash)
        report({
          at: preview,
          subject: preview.url,
          message: `The diagram has changed since ${preview.url} was drawn. Run "trace-lint preview ${file.path}".`,
        });
  },
};
