import { XML_DECLARATION, escapeXml } from './xml.js';
import type { ZipEntry } from './zip.js';

// The parts of an Office Open XML workbook that surround its sheets.

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;

/** Positions in `cellXfs` below. `quoted` keeps text from turning into a formula when its cell is edited. */
export const STYLE = { header: 1, date: 2, datetime: 3, quoted: 4 };

const STYLES = `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** The files of a workbook. Its first sheet is named `title`, and the others `title 2` and so on. */
export function workbookEntries(title: string, sheets: readonly ZipEntry['chunks'][]): ZipEntry[] {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const name = title.replace(/[\\/?*:[\]']/g, '_').slice(0, 27);
  const listed = paths.map((_, index) => {
    const number = index + 1;
    return `<sheet name="${escapeXml(index > 0 ? `${name} ${number}` : name)}" sheetId="${number}" r:id="rId${number}"/>`;
  });
  const parts = {
    '[Content_Types].xml': contentTypes(paths),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  };
  return [
    ...Object.entries(parts).map(([path, xml]) => ({ name: path, chunks: [XML_DECLARATION, xml] })),
    ...sheets.map((chunks, index) => ({ name: `xl/${paths[index]!}`, chunks })),
  ];
}

function contentTypes(sheetPaths: readonly string[]): string {
  const override = (path: string, type: string) =>
    `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  return [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('workbook.xml', 'sheet.main'),
    override('styles.xml', 'styles'),
    ...sheetPaths.map((path) => override(path, 'worksheet')),
    '</Types>',
  ].join('');
}

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const items = targets.map(
    ([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}
