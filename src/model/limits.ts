/** Past one of these a file gets `unreadable-file`. They keep the parsers inside their stacks and the run linear. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  yamlBytes: 4 * 1024 * 1024,
  /** What is read of a workbook or another zip, once it is unpacked. */
  unpackedBytes: 64 * 1024 * 1024,
  /** The text of all the files of data that are searched for what the code cites. Past it, the rest are not. */
  searchedDataBytes: 64 * 1024 * 1024,
  /** Brackets, JSX and XML elements, block quotes, lists, and JSON and YAML collections inside one another. */
  nesting: 400,
  /** Tokens in one expression that no comma or semicolon breaks. */
  expressionTokens: 5_000,
  rangeLength: 1_000,
  rangeMembersPerFile: 200_000,
  /** Nodes that a YAML file's aliases may expand to. */
  yamlAliases: 10_000,
  /** Malformed items that are reported in one file. */
  flawsPerFile: 100,
} as const;
