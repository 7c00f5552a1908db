// The text of a new document.
import { MAIN_TYPE_CODES } from '../../conventions/layered/layers.js';
import { usualSpelling } from '../../conventions/layered/templates.js';
import type { DocumentRole, Layer, Template } from '../../model/scheme.js';
import { markdownText, today } from '../../model/words.js';

export type LayerFormat = Exclude<DocumentRole['format'], 'text' | 'data'>;

export interface Skeleton {
  layer: Layer;
  layerNumber: number;
  template: Template;
  number: string;
  title: string;
  /** Each is a label and its IDs, in layer order. */
  tags: { label: string; ids: string[] }[];
  /** The document that it derives from. */
  source: string | undefined;
  /** Only what tracing needs: no template, and so none of the template's rules. */
  minimal: boolean;
}

const BLANK = '[TBD]';

const idOf = ({ layer, number }: Skeleton): string => `${layer.name}-${number}`;

function firstElement({ layer, number }: Skeleton): string {
  const usual = MAIN_TYPE_CODES[layer.name] ?? '01';
  return `${layer.name}.${number}.${!layer.typeCodes || layer.typeCodes.includes(usual) ? usual : layer.typeCodes[0]}.01`;
}

function frontMatter(skeleton: Skeleton): string {
  const { layer, layerNumber, template, title } = skeleton;
  const tags =
    template.requiredTags.length > 0
      ? template.requiredTags.map(usualSpelling)
      : [layer.name.toLowerCase(), `layer-${layerNumber}-artifact`];
  const required: Template['fields'] = { artifact_type: [layer.name], ...template.fields };
  const fields = Object.entries(required).map(([name, allowed]) => {
    const value = allowed === 'list' ? '[]' : (allowed[0] ?? BLANK);
    return `  ${name}: ${/^[\w-]+$|^\[\]$/.test(value) ? value : JSON.stringify(value)}\n`;
  });
  return `---\ntitle: ${JSON.stringify(`${idOf(skeleton)}: ${title}`)}\ntags: [${tags.join(', ')}]\ncustom_fields:\n${fields.join('')}---\n`;
}

function controlTable({ template, source }: Skeleton): string {
  const known: Record<string, string | undefined> = {
    Status: 'Draft',
    Version: '0.1.0',
    'Date Created': today(),
    'Last Updated': today(),
    'Source Document': source,
    'SPEC-Ready Score': '0%',
  };
  const fields =
    template.controlFields.length > 0
      ? template.controlFields.map(usualSpelling)
      : ['Status', 'Version', 'Last Updated'];
  return `| Item | Details |\n|---|---|\n${fields.map((field) => `| **${field}** | ${known[field] ?? BLANK} |\n`).join('')}`;
}

const tagLines = ({ tags }: Skeleton): string => tags.map(({ label, ids }) => `${label}: ${ids.join(', ')}\n`).join('');

function minimalMarkdown(skeleton: Skeleton): string {
  const { layer, tags } = skeleton;
  const title = markdownText(skeleton.title);
  const hasElements = layer.citedBy === 'element' && !layer.element;
  return [
    `# ${idOf(skeleton)}: ${title}\n`,
    ...(hasElements ? [`## ${firstElement(skeleton)}: ${title}\n`] : []),
    layer.requirements ? `The system SHALL ${BLANK}.\n` : `${BLANK}\n`,
    ...(tags.length > 0 ? [`## Traceability\n\n${tagLines(skeleton)}`] : []),
  ].join('\n');
}

function markdown(skeleton: Skeleton): string {
  if (skeleton.minimal) return minimalMarkdown(skeleton);
  const { layer, template, title, tags } = skeleton;
  const usual = [
    'Document Control',
    'Overview',
    layer.name === 'TASKS' ? 'Tasks' : layer.citedBy === 'document' ? 'Details' : 'Requirements',
  ];
  const titles = template.forms[0]?.sections.map(usualSpelling) ?? usual;
  const sections =
    tags.length > 0 && !titles.some((each) => /traceability/i.test(each)) ? [...titles, 'Traceability'] : titles;
  const home = layer.element
    ? undefined
    : sections.find((each) => /^(?:Functional|Execution|Tasks$|Requirements$)/.test(each));
  const statement = layer.requirements
    ? `The system SHALL ${BLANK}.`
    : layer.name === 'IPLAN'
      ? `- [ ] ${BLANK}\n\n**Validation**: ${BLANK}\n\n**Rollback**: ${BLANK}`
      : BLANK;
  const bodyOf = (section: string): string => {
    if (section === 'Document Control') return controlTable(skeleton);
    if (/traceability/i.test(section)) return tagLines(skeleton) || 'None.\n';
    return section === home ? `### ${firstElement(skeleton)}: ${markdownText(title)}\n\n${statement}\n` : `${BLANK}\n`;
  };
  const body = sections.map((section, index) => `## ${index + 1}. ${section}\n\n${bodyOf(section)}`);
  return [frontMatter(skeleton), `# ${idOf(skeleton)}: ${markdownText(title)}\n`, ...body].join('\n');
}

function gherkin(skeleton: Skeleton): string {
  const tags = skeleton.tags.flatMap(({ label, ids }) => ids.map((id) => `${label}:${id}`)).join(' ');
  const scenario = `  @scenario-id:${firstElement(skeleton)}\n  Scenario: ${skeleton.title}\n    Given ${BLANK}\n    When ${BLANK}\n    Then ${BLANK}\n`;
  return `# Status: Draft\n${tags}\nFeature: ${idOf(skeleton)}: ${skeleton.title}\n\n${scenario}`;
}

function yaml(skeleton: Skeleton): string {
  const tags = skeleton.tags.flatMap(({ label, ids }) => ids.map((id) => `\n    - "${label}: ${id}"`)).join('');
  return `id: ${idOf(skeleton)}
title: ${JSON.stringify(skeleton.title)}
document_control:
  status: Draft
  version: "0.1.0"
  date_created: "${today()}"
elements:
  - id: "${firstElement(skeleton)}"
    name: "${BLANK}"
traceability:
  upstream:${tags || ' []'}
`;
}

export const skeletonText = (format: LayerFormat, skeleton: Skeleton): string =>
  ({ markdown, gherkin, yaml })[format](skeleton);
