// Adds trace-lint to a config that the user has, and leaves each of their blocks as it is.
import type { Linter } from 'eslint';
import { packageVersion } from '../src/support/package.js';
import { typescriptEslint } from '../src/support/typescript-eslint.js';
import { MARKDOWN_FILES, markdownBlock } from './markdown.js';
import { ownMessagesOnly, withDocument } from './processor.js';

/** What a processor cuts out of a document, such as `README.md/0.ts`. */
const CODE_BLOCKS = '**/*.{md,mdx}/**/*.*';

/** As in ESLint, a pattern such as `src/**` narrows a block, but brings no file into the run. */
const bringsFiles = (pattern: string): boolean => !/^\*$|^!|\/\*{1,2}$/.test(pattern);

/** Patterns for at least the files that these blocks bring into the run. */
function filesOf(blocks: readonly Linter.Config[]): string[] {
  return blocks.flatMap(({ files = [], basePath }) =>
    files.flatMap((entry) => {
      // A file must match every pattern of an inner list, so one of them is enough here.
      const pattern = [entry].flat().find(bringsFiles);
      if (pattern === undefined) return [];
      // Which folder `basePath` names is not known yet, so the pattern counts in any.
      return basePath === undefined ? pattern : `**/${pattern}`;
    }),
  );
}

function withAllOff(blocks: readonly Linter.Config[]): Linter.RulesRecord {
  const names = blocks.flatMap(({ rules = {} }) => Object.keys(rules));
  return Object.fromEntries(names.filter((name) => !name.startsWith('trace-lint/')).map((name) => [name, 'off']));
}

/** TypeScript takes half a second to load, and most configs leave this parser nothing to do. */
const parser = {
  meta: { name: 'trace-lint/typescript', version: packageVersion() },
  parseForESLint: (code: string, { filePath }: { filePath: string }) =>
    typescriptEslint().parseForESLint(code, { filePath, sourceType: 'module' }),
};

function processorOf({ processor }: Linter.Config, blocks: readonly Linter.Config[]): Linter.Processor | undefined {
  if (typeof processor !== 'string') return processor;
  const slash = processor.lastIndexOf('/');
  const [plugin, name] = [processor.slice(0, slash), processor.slice(slash + 1)];
  return blocks.map(({ plugins }) => plugins?.[plugin]?.processors?.[name]).find(Boolean);
}

/** A processor that cuts out code blocks hides the document itself from every rule. */
function keepingDocuments(theirs: readonly Linter.Config[], parsedByThem: string[]): Linter.Config[] {
  return theirs.flatMap((block) => {
    const processor = processorOf(block, theirs);
    const { files, ignores = [], basePath } = block;
    if (!processor || !files) return [];
    return {
      name: 'trace-lint/documents',
      ...(basePath !== undefined && { basePath }),
      files: files.map((entry) => [entry, MARKDOWN_FILES].flat()),
      ignores: [...ignores, ...parsedByThem],
      processor: withDocument(processor),
    };
  });
}

/**
 * The blocks to put after the user's. They bring in the code and the documents that the user's do not, and there they
 * turn the user's rules off, since a rule with no `files` reaches whatever is linted.
 */
export function blocksForTheRest(theirs: readonly Linter.Config[]): Linter.Config[] {
  const rules = withAllOff(theirs);
  const parsedByThem = filesOf(theirs.filter((block) => block.language ?? block.languageOptions?.parser));
  return [
    {
      name: 'trace-lint/typescript',
      files: ['**/*.{ts,tsx,mts,cts,jsx}'],
      ignores: [...filesOf(theirs), CODE_BLOCKS],
      languageOptions: { parser },
      processor: ownMessagesOnly,
      rules,
    },
    { ...markdownBlock, ignores: [...parsedByThem, CODE_BLOCKS], rules },
    ...keepingDocuments(theirs, parsedByThem),
  ];
}
