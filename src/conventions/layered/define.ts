// The elements, and the legacy IDs, that a layered document defines.
import { SHELL_LANGUAGES } from '../../formats/code/languages.js';
import {
  definitionAt,
  definitionsInFence,
  hasStatementColumn,
  isDefiningForm,
} from '../../formats/markdown/site-definitions.js';
import type { Site } from '../../formats/markdown/sites.js';
import type { Definition, DefinitionKind } from '../../model/facts.js';
import type { Fence } from '../../model/outline.js';
import type { ParsedDocument } from '../convention.js';
import { definableKind, type Owner, ownerOf } from './owner.js';
import { scenarioDefinitions } from './scenarios.js';
import { yamlElements } from './yaml-elements.js';

function isDefinedAt(site: Site, kind: DefinitionKind | 'foreign', text: string): boolean {
  if (kind === 'key')
    return site.row
      ? hasStatementColumn(site) || /\bID$/i.test(site.row.header()[0] ?? '')
      : isDefiningForm(site, text) &&
          (site.kind !== 'inHeading' || /^#*\s*Requirement\b/i.test(text.slice(site.from, site.start)));
  if (site.row?.column) return false;
  if (site.kind === 'heading') return true;
  if (site.kind === 'inHeading') return kind === 'element' || site.bracketed === true;
  return kind !== 'foreign' && (site.kind !== 'line' || site.bold === true);
}

function inFence(document: ParsedDocument, fence: Fence, owner: Owner): Definition[] {
  if (owner.layer === 'BDD' && fence.language === 'gherkin')
    return scenarioDefinitions(document.scan.text, fence.code, owner);
  if (owner.layer !== 'IPLAN' || !SHELL_LANGUAGES.has(fence.language)) return [];
  return definitionsInFence(document, fence, /[ \t]*#+[ \t]*/y, (id) => {
    const kind = definableKind(id, owner);
    return kind === 'foreign' || (kind === 'key' && !/^(?:CMD|STEP)-/.test(id)) ? undefined : kind;
  });
}

export function defineElements(document: ParsedDocument): Definition[] {
  const { markdown, yaml, scan, written } = document;
  const owner = ownerOf(document);
  if (owner.layer === undefined) return [];
  if (!markdown) {
    return yaml
      ? yamlElements(scan.text, yaml, owner)
      : scenarioDefinitions(scan.text, { start: 0, end: scan.text.length }, owner);
  }
  const definitions = markdown.blocks.fences.flatMap((fence) => inFence(document, fence, owner));
  for (const site of markdown.sites) {
    const kind = definableKind(site.id, owner);
    if (kind && isDefinedAt(site, kind, scan.text))
      definitions.push(definitionAt(site, kind === 'foreign' ? 'element' : kind, written));
  }
  return definitions;
}
