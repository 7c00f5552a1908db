// Workbooks and ReqIF exports, made from plain values.
import AdmZip from 'adm-zip';

export function zip(files) {
  const archive = new AdmZip();
  for (const [name, content] of Object.entries(files)) archive.addFile(name, Buffer.from(content));
  return archive.toBuffer();
}

const relations = (entries) =>
  `<Relationships>${entries.map(([type, target], index) => `<Relationship Id="r${index}" Type="x/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A string is a cell's text; an object has the `xml` inside the cell, and its `attributes`. */
function sheetXml(rows) {
  const cell = (value, at) =>
    typeof value === 'string'
      ? `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c r="${at}" ${value.attributes ?? ''}>${value.xml}</c>`;
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => (value === '' ? '' : cell(value, String.fromCharCode(65 + column) + (index + 1)))).join('')}</row>`;
  return `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`;
}

/** `sheets` has the rows, or the whole XML, of each sheet by its name. */
export function workbook(sheets, { strings = '', styles = '' } = {}) {
  const names = Object.keys(sheets);
  return zip({
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, index) => ['worksheet', `/xl/sheet${index}.xml`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [`xl/sheet${index}.xml`, Array.isArray(rows) ? sheetXml(rows) : rows]),
    ),
  });
}

const valuesXml = (values) =>
  `<VALUES>${Object.entries(values)
    .map(([name, value]) => {
      const definition = `<DEFINITION><ATTRIBUTE-DEFINITION-STRING-REF>_${name}</ATTRIBUTE-DEFINITION-STRING-REF></DEFINITION>`;
      return value.startsWith('<')
        ? `<ATTRIBUTE-VALUE-XHTML>${definition}<THE-VALUE>${value}</THE-VALUE></ATTRIBUTE-VALUE-XHTML>`
        : `<ATTRIBUTE-VALUE-STRING THE-VALUE="${value}">${definition}</ATTRIBUTE-VALUE-STRING>`;
    })
    .join('')}</VALUES>`;

/** `objects` has the attributes of each by its identifier, and a link is `[source, type, target]`. */
export function reqif(objects, links = [], ofSpecification = {}) {
  const names = new Set([...Object.values(objects), ofSpecification].flatMap(Object.keys));
  const reference = (identifier) => `<SPEC-OBJECT-REF>${identifier}</SPEC-OBJECT-REF>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<REQ-IF xmlns:xhtml="x"><SPEC-TYPES>',
    ...[...names].map((name) => `<ATTRIBUTE-DEFINITION-STRING IDENTIFIER="_${name}" LONG-NAME="${name}"/>`),
    ...links.map(([, type], index) => `<SPEC-RELATION-TYPE IDENTIFIER="type${index}" LONG-NAME="${type}"/>`),
    '</SPEC-TYPES><SPEC-OBJECTS>',
    ...Object.entries(objects).map(
      ([id, values]) => `<SPEC-OBJECT IDENTIFIER="${id}">${valuesXml(values)}</SPEC-OBJECT>`,
    ),
    '</SPEC-OBJECTS><SPEC-RELATIONS>',
    ...links.map(
      ([source, , target], index) =>
        `<SPEC-RELATION IDENTIFIER="link${index}"><TYPE><SPEC-RELATION-TYPE-REF>type${index}</SPEC-RELATION-TYPE-REF></TYPE><SOURCE>${reference(source)}</SOURCE><TARGET>${reference(target)}</TARGET></SPEC-RELATION>`,
    ),
    `</SPEC-RELATIONS><SPECIFICATION IDENTIFIER="module">${valuesXml(ofSpecification)}<CHILDREN>`,
    ...Object.keys(objects).map((id) => `<SPEC-HIERARCHY><OBJECT>${reference(id)}</OBJECT></SPEC-HIERARCHY>`),
    '</CHILDREN></SPECIFICATION></REQ-IF>\n',
  ].join('\n');
}
