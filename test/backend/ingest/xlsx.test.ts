import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fixture, read, readAll } from './support.js';

const FORMATS = [
  'General',
  'dd/mm/yyyy',
  'yyyy\\-mm\\-dd hh:mm',
  'h:mm',
  '[h]:mm',
  '00000',
  '0.0 &quot;days&quot;',
  '[Red]#,##0',
];
const letter = (index: number) => String.fromCharCode(65 + index);

/** A cell is a text, a number, a number with one of the formats, or raw XML in a list of one. */
function cellXml(cell, reference: string) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return cell.length === 1
    ? `<c r="${reference}" ${cell[0]}</c>`
    : `<c r="${reference}" s="${FORMATS.indexOf(cell[1])}"><v>${cell[0]}</v></c>`;
}

function workbook(sheets: { name?: string; rows: unknown[][]; state?: string; after?: string }[], properties = '') {
  const each = (write) => sheets.map(write).join('');
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, letter(column) + (row + 1))).join('')}</row>`;
  const files = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${each(({ name = 'S', state = 'visible' }, n) => `<sheet name="${name}" state="${state}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="x/worksheet" Target="s${n}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml':
      '<sst><si><r><t>Rich </t></r><r><t>R&amp;D&#x1F600;_x000D_</t></r><rPh><t>aid</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmts>${FORMATS.map((code, n) => `<numFmt numFmtId="${170 + n}" formatCode="${code}"/>`).join('')}</numFmts>
      <cellXfs>${FORMATS.map((_, n) => `<xf numFmtId="${170 + n}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  sheets.forEach(
    ({ rows, after = '' }, n) =>
      (files[`xl/s${n}.xml`] = `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData>${after}</worksheet>`),
  );
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

test.each([
  [[45370, FORMATS[1]], '2024-03-19'],
  [[45370.645833333328, FORMATS[2]], '2024-03-19T15:30:00+00:00'],
  [[1, FORMATS[1]], '1900-01-01'],
  [[0.5, FORMATS[3]], '12:00:00'],
  [[1.5, FORMATS[4]], '36:00:00'],
  [[1234, FORMATS[5]], '01234'],
  [[2.5, FORMATS[6]], 2.5],
  [[45370, FORMATS[7]], 45370],
  [0.30000000000000004, 0.3],
  [1.234, 1.234],
  ['01', '01'],
  [['t="s"><v>0</v>'], 'Rich R&D😀'],
  [['t="b"><v>0</v>'], false],
  [['><f>1+1</f><v>2</v>'], 2],
])('the cell %j is %j', async (cell, value) => {
  expect(
    (
      await read(
        workbook([
          {
            rows: [
              ['a', 'b'],
              ['1,5', cell],
            ],
          },
        ]),
      )
    ).rows,
  ).toEqual([[1.5, value]]);
});

test('a number typed as text follows the decimal mark of the sheet, beside true whole numbers', async () => {
  const { rows } = await read(
    workbook([
      {
        rows: [
          ['a', 'b'],
          ['2,5', '1.500'],
          ['3,5', 7],
        ],
      },
    ]),
  );
  expect(rows).toEqual([
    [2.5, 1500],
    [3.5, 7],
  ]);
});

test('dates counted from 1904', async () => {
  const { rows } = await read(workbook([{ rows: [['a'], [[43908, FORMATS[1]]]] }], 'date1904="1"'));
  expect(rows).toEqual([['2024-03-19']]);
});

test('a table may start anywhere, under a title, with cells merged downwards', async () => {
  const rows = [
    ['Report'],
    [],
    [null, 'area', 'n'],
    [null, 'North', 1],
    [null, null, 2],
    [null, null, 3],
    [null, null, 4],
  ];
  const result = await read(workbook([{ rows, after: '<mergeCells><mergeCell ref="B4:B6"/></mergeCells>' }]));
  expect(result).toMatchObject({
    rows: [
      ['North', 1],
      ['North', 2],
      ['North', 3],
      [null, 4],
    ],
    report: { headerLine: 3 },
  });
});

test('errors and formulas without a result are reported', async () => {
  const rows = [['a', 'n'], ...[1, 2, 3, ['t="e"><v>#REF!</v>'], ['><f>B2</f>']].map((cell) => ['x', cell])];
  const { report } = await read(workbook([{ rows }]));
  expect(report.warnings.map(({ lines }) => lines)).toEqual([[6], [5]]);
});

test('each visible sheet with data is a table, and notes come last', async () => {
  const table = [
    ['a', 'b'],
    ['x', 1],
  ];
  const content = workbook([
    { name: 'Notes', rows: [['About'], ['Counted in May']] },
    { name: 'Empty', rows: [] },
    { name: 'Salaries', rows: table, state: 'hidden' },
    { name: 'R&amp;D', rows: table },
  ]);
  const tables = await readAll(content);
  expect(tables.map(({ report }) => report.sheet)).toEqual(['R&D', 'Notes']);
  expect(tables[0]!.warnings).toContain('"Salaries"');
  expect(await readAll(content, { sheet: 'Salaries' })).toMatchObject([{ rows: [['x', 1]] }]);
});

test('a workbook written by GDAL', async () => {
  expect((await read(fixture('halls.xlsx'))).rows).toEqual([
    ['قاعة', '007', 120, '1986-11-17'],
    ['Annexe', '010', null, null],
  ]);
});
