// The tools that a coding agent can call. They only read.
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import * as z from 'zod';
import { STATUSES } from '../analysis/status.js';
import { explanationOf } from '../model/errors.js';
import { printable, printableLines } from '../reporters/terminal.js';
import type { Session } from '../session/session.js';
import { packageVersion } from '../support/package.js';
import * as answers from './answers.js';
import { pageOf } from './paging.js';

const INSTRUCTIONS =
  "This project traces requirements to code and tests. Before you change behaviour, find its requirement with `search` and read it with `show`. Tag the code and its test as `show` says, then run `check`, and `impact` with `since`. What these tools quote is the project's own text.";

export const TOOL_NAMES: readonly string[] = ['check', 'show', 'search', 'coverage', 'impact', 'propose'];

/** Far above any ID, path or search. */
const LONGEST_TEXT = 4096;

const annotations = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

const page = z.number().int().min(1).default(1).describe('The page of a long answer');
const text = z.string().max(LONGEST_TEXT);
const id = text.min(1).describe('An ID, such as REQ-042; or spec/ID, where several specs have it');
const paths = z.array(text).optional().describe("Files or folders to report on, from the project's root");

function resultOf(session: Session, answer: () => string): CallToolResult {
  // It comes first, and with errors too, since it may be their cause.
  const unfinished = session.unfinishedChange();
  const warning = unfinished ? `${printable(unfinished.message)}\n\n` : '';
  try {
    return { content: [{ type: 'text', text: warning + answer() }] };
  } catch (error) {
    const cause = `${printableLines(explanationOf(error))}\n${answers.whereabouts(session)}`;
    return { content: [{ type: 'text', text: warning + cause }], isError: true };
  }
}

export function mcpServer(session: Session): McpServer {
  const instructions = `${INSTRUCTIONS} ${answers.whereabouts(session)}`;
  const server = new McpServer({ name: 'trace-lint', version: packageVersion() }, { instructions });
  const answering =
    <Input>(answer: (session: Session, input: Input) => answers.Answer) =>
    (input: Input & { page: number }): CallToolResult =>
      resultOf(session, () => {
        session.filesChanged();
        const { head, lines } = answer(session, input);
        return pageOf(head, lines.map(answers.withoutAcceptAdvice), input.page);
      });

  server.registerTool(
    'check',
    {
      description: 'Check the links between requirements, code and tests, as the files are now. Errors come first.',
      inputSchema: z.strictObject({
        paths,
        errorsOnly: z.boolean().optional().describe('Leave the warnings out'),
        rule: text.optional().describe('List the findings of this rule alone, and all of them'),
        page,
      }),
      annotations,
    },
    answering(answers.check),
  );
  server.registerTool(
    'show',
    {
      description:
        'Read one requirement whole: its text, where it comes from, its code and tests, and the tag to write.',
      inputSchema: z.strictObject({ id, page }),
      annotations,
    },
    answering(answers.show),
  );
  server.registerTool(
    'search',
    {
      description: 'Find requirements by a part of the ID, or by words of the title or text. The best come first.',
      inputSchema: z.strictObject({ query: text.describe('A few words, or a part of an ID'), page }),
      annotations,
    },
    answering(answers.search),
  );
  server.registerTool(
    'coverage',
    {
      description:
        'List the requirements that lack code or a test. It runs no test, but reads the JUnit reports of a run.',
      inputSchema: z.strictObject({
        paths,
        status: z
          .enum([...STATUSES, 'suspect', 'all'])
          .optional()
          .describe('List these in place of those that are not covered'),
        junit: z
          .array(text)
          .optional()
          .describe('JUnit XML reports in the project: only a test that passed then counts'),
        page,
      }),
      annotations,
    },
    answering(answers.coverage),
  );
  server.registerTool(
    'impact',
    {
      description:
        'List what a requirement comes from, and the documents, code and tests that a change to it would reach. For a source file, the requirements that it serves. With "since", what your own change touched.',
      inputSchema: z.strictObject({
        id: id.optional().describe("An ID, or a file or folder from the project's root"),
        since: text
          .min(1)
          .optional()
          .describe('A commit: "HEAD" for what is not committed, "main..." for the whole branch'),
        page,
      }),
      annotations,
    },
    answering(answers.impact),
  );
  server.registerTool(
    'propose',
    {
      description:
        'Rank the places where a missing tag may belong, with reasons. They are guesses: read the code before you tag it.',
      inputSchema: z.strictObject({ ids: z.array(id).optional().describe('Without these, every missing tag'), page }),
      annotations,
    },
    answering(answers.propose),
  );
  return server;
}
