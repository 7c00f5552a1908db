// The formats that hold records, by a file's extension.
import { extensionOf } from './paths.js';

export type DataFormat = 'csv' | 'workbook' | 'json' | 'reqif';

const FORMATS = new Map<string, DataFormat>([
  ['csv', 'csv'],
  ['tsv', 'csv'],
  ['xlsx', 'workbook'],
  ['xlsm', 'workbook'],
  ['json', 'json'],
  ['reqif', 'reqif'],
  ['reqifz', 'reqif'],
]);

export const dataFormatOf = (path: string): DataFormat | undefined => FORMATS.get(extensionOf(path));

export const isYamlPath = (path: string): boolean => /\.ya?ml$/i.test(path);

/** Why no command writes a file, if that is so. */
export function whyReadOnly(path: string): string | undefined {
  const format = dataFormatOf(path);
  if (format === 'workbook') return 'it is an Excel workbook, which only a spreadsheet program can edit';
  return format === 'reqif' ? 'it is a ReqIF export, which is edited in the tool that wrote it' : undefined;
}
