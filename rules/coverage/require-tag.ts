import { lineageOf } from '../../src/model/code-outline.js';
import type { Rule } from '../../src/model/rule.js';
import { shorten } from '../../src/model/words.js';

export const requireTag: Rule = {
  name: 'require-tag',
  description: 'An exported function or class, or a test, has no tag',
  level: 'off',
  levelInAll: 'warn',
  check({ project, file, report }) {
    if (file.role.kind !== 'source' || file.role.language !== 'script') return;
    const { symbols = [], problems } = file.facts;
    const tagged = new Set(project.linksIn(file).map(({ tag }) => tag.symbol));
    // A tag on the file holds for all that is in it; and without a tree, nothing is known.
    if (symbols.length === 0 || problems || tagged.has(undefined)) return;
    const holdingTags = new Set([...tagged].flatMap((index) => lineageOf(symbols, index)));
    const isTagged = new Set([...tagged].map((index) => symbols[index ?? -1]));
    // The overloads of a function share one name, and one tag.
    const settled = new Set([...holdingTags].filter(({ kind }) => kind === 'function').map(({ name }) => name));

    symbols.forEach((symbol, index) => {
      const { kind, name, exported, label } = symbol;
      const needsTag = file.isTest
        ? kind === 'test'
        : exported && (kind === 'function' || kind === 'class') && !settled.has(name);
      if (!needsTag || holdingTags.has(symbol) || lineageOf(symbols, index).some((each) => isTagged.has(each))) return;
      settled.add(name);
      const message = `The ${kind} "${shorten(name)}" has no tag. Put "${file.isTest ? 'Validates' : 'Implements'}: ID" in a comment above it.`;
      report({ at: label, subject: name, message });
    });
  },
};
