import type { Link } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const tagNotation: Rule = {
  name: 'tag-notation',
  description: 'A whole document is cited where one of its elements is expected',
  level: 'warn',
  check({ project, file, document, report }) {
    const isWhole = ({ tag, target }: Link): boolean => tag.kind === 'layer' && target?.kind === 'document';
    const whole = project.linksIn(file).filter(isWhole);
    if (whole.length === 0) return;
    // Where the elements are cited too, the document's ID is a summary. And once in a file is enough to say it.
    const links = (document?.files ?? [file]).flatMap((each) => project.linksIn(each));
    const settled = new Set(
      links.flatMap((link) => (link.tag.kind === 'layer' && !isWhole(link) ? [link.document] : [])),
    );
    for (const { tag, document: cited } of whole) {
      if (settled.has(cited) || tag.implied || tag.inProse) continue;
      if (cited?.layer.citedBy !== 'element' || cited.layer === document?.layer) continue;
      const example = cited.elements.find(({ kind }) => kind === 'element');
      if (!example) continue;
      settled.add(cited);
      report({
        at: tag,
        id: tag.id,
        message: `${tag.id} is a whole document. Cite the elements that apply, such as ${example.id}.`,
      });
    }
  },
};
