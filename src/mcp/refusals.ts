// Which lines the server takes, and the protocol's error for each of the others.
import { STDIO_DEFAULT_MAX_BUFFER_SIZE } from '@modelcontextprotocol/sdk/shared/stdio.js';
import {
  CallToolRequestSchema,
  ErrorCode,
  InitializeRequestSchema,
  isJSONRPCRequest,
  type JSONRPCMessage,
  JSONRPCMessageSchema,
  type JSONRPCRequest,
  ListToolsRequestSchema,
  type RequestId,
} from '@modelcontextprotocol/sdk/types.js';
import { isRecord } from '../model/collections.js';
import { listOf, shorten } from '../model/words.js';
import type { Line } from './lines.js';
import { TOOL_NAMES } from './server.js';

export const MOST_MESSAGE_BYTES = STDIO_DEFAULT_MAX_BUFFER_SIZE;

export class Refusal {
  /** `null`, where the request's cannot be told. */
  readonly id: RequestId | null;
  readonly error: { code: ErrorCode; message: string };

  constructor(id: RequestId | null, code: ErrorCode, message: string) {
    this.id = id;
    this.error = { code, message };
  }
}

const SHORT_FIELD = String.raw`\s*"(?:jsonrpc|method)"\s*:\s*"[^"]*"\s*`;
const ID_FIELD = String.raw`\s*"id"\s*:\s*(?:(-?\d+)|"([^"\\]*)")\s*`;
const ID_AT_START = new RegExp(String.raw`^\s*\{(?:${SHORT_FIELD},)*${ID_FIELD},`);
const ID_AT_END = new RegExp(String.raw`,${ID_FIELD}(?:,${SHORT_FIELD})*\}\s*$`);

/** Without its ID the client would wait on. That stands before or after the long parameters. */
function idAtEnds(head: string, tail: string): RequestId | null {
  const [, number, text] = ID_AT_START.exec(head) ?? ID_AT_END.exec(tail) ?? [];
  return number === undefined ? (text ?? null) : Number(number);
}

function idOf(value: unknown): RequestId | null {
  const id = isRecord(value) ? value.id : undefined;
  return typeof id === 'string' || typeof id === 'number' ? id : null;
}

const REQUESTS = [InitializeRequestSchema, ListToolsRequestSchema, CallToolRequestSchema];

/** The SDK would call the first an internal error, and the second a tool's own. */
function faultInParams(request: JSONRPCRequest): string | undefined {
  const schema = REQUESTS.find(({ shape }) => shape.method.value === request.method);
  const issue = schema?.safeParse(request).error?.issues[0];
  if (issue) return `${issue.path.join('.')}: ${issue.message}.`;
  if (schema !== CallToolRequestSchema) return undefined;
  const name = String(request.params?.name);
  if (TOOL_NAMES.includes(name)) return undefined;
  return `Unknown tool "${shorten(name, 80)}". The tools are ${listOf(TOOL_NAMES, TOOL_NAMES.length)}.`;
}

export function messageIn(line: Line): JSONRPCMessage | Refusal {
  if (typeof line !== 'string') {
    const cause = `The message is larger than ${MOST_MESSAGE_BYTES / 2 ** 20} MB.`;
    return new Refusal(idAtEnds(line.head, line.tail), ErrorCode.InvalidRequest, cause);
  }
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    return new Refusal(null, ErrorCode.ParseError, 'The line is not JSON.');
  }
  const message = JSONRPCMessageSchema.safeParse(value).data;
  if (!message) return new Refusal(idOf(value), ErrorCode.InvalidRequest, 'The line is not one JSON-RPC 2.0 message.');
  const fault = isJSONRPCRequest(message) ? faultInParams(message) : undefined;
  return fault === undefined ? message : new Refusal(idOf(value), ErrorCode.InvalidParams, fault);
}
