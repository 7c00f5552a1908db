import { memoize } from '../model/collections.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { isInTest, type Item, type Link, symbolOf, type TextFile } from '../model/project.js';
import type { Rule, RuleContext } from '../model/rule.js';
import type { Span } from '../model/text.js';
import type { CustomRule, CustomRuleContext, DefinitionView, Location, TagView } from './custom-rule.js';

function locate({ path, lines }: TextFile, { start, end }: Span): Location {
  const { line: endLine, column: endColumn } = lines.positionOf(end);
  return { file: path, ...lines.positionOf(start), endLine, endColumn };
}

const itemBehind = new WeakMap<DefinitionView, Item>();

const definitionView = memoize((item: Item): DefinitionView => {
  const { id, scope, isRequirement, file, definition, document } = item;
  const text = file.text.slice(definition.from, definition.to);
  const view = {
    ...locate(file, definition),
    id,
    scope,
    layer: document?.layer.name ?? null,
    title: definition.title,
    text,
    isRequirement,
  };
  itemBehind.set(view, item);
  return view;
});

const tagView = (link: Link): TagView => ({
  ...locate(link.file, link.tag),
  id: link.tag.id,
  target: link.target ? definitionView(link.target) : null,
  from: link.file.role.kind === 'document' ? 'document' : isInTest(link) ? 'test' : 'code',
  symbol: symbolOf(link)?.name ?? null,
});

function viewOf({ project, file, report }: RuleContext): CustomRuleContext {
  const offsetOf = (line: number, column: number): number =>
    Math.min(file.text.length, file.lines.offsetOf({ line, column }));
  return {
    file: { path: file.path, text: file.text },
    definitions: project.itemsIn(file).map(definitionView),
    tags: project.linksIn(file).map(tagView),
    tagsTo(definition) {
      const item = itemBehind.get(definition);
      return item ? project.linksTo(item).map(tagView) : [];
    },
    report({ message, at, id }) {
      report({
        message,
        id,
        at: at
          ? { start: offsetOf(at.line, at.column), end: offsetOf(at.endLine, at.endColumn) }
          : { start: 0, end: 0 },
      });
    },
  };
}

export function adaptRule(custom: CustomRule): Rule {
  return {
    name: custom.name,
    description: '',
    level: custom.level ?? 'error',
    check(context) {
      try {
        custom.check(viewOf(context));
      } catch (error) {
        throw new TraceLintError(`The rule "${custom.name}" failed on ${context.file.path}: ${causeOf(error)}`, {
          cause: error,
        });
      }
    },
  };
}
