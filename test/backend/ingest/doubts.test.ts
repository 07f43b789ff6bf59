import { describe, expect, test } from 'vitest';
import { read, readColumn } from './support.js';

const cellsOf = (text: string) => text.split('|');

describe('numbers that may mean something else', () => {
  test.each([
    ['\t', '39.658|9.400|812', [39658, 9400, 812]],
    [';', '39.658|9.400|812', [39658, 9400, 812]],
    [',', '39.658|9.400|812', [39.658, 9.4, 812]],
    ['\t', '39.658|9.400', [39.658, 9.4]],
  ])('points before three digits are reported: %j, %s', async (separator, cells, values) => {
    const { rows, warnings } = await read(['v', ...cellsOf(cells)].map((cell) => `a${separator}${cell}`).join('\n'));
    expect(rows.map((row) => row[1])).toEqual(values);
    expect(warnings).toContain('"decimal_separator"');
  });

  test.each([
    ['due date', true],
    ['opened', true],
    ['timestamp', true],
    ['start', true],
    ['born', true],
    ['salary', false],
    ['holiday pay', false],
  ])('what could be Excel’s day numbers stay numbers, and are reported under "%s": %s', async (header, isReported) => {
    const { values, warnings } = await readColumn(['44280', '43495'], {}, header);
    expect([values, warnings.includes('day numbers')]).toEqual([[44280, 43495], isReported]);
  });

  test('a decimal comma among decimal points may be a list', async () => {
    expect((await read('lines,length\n"1,2",3.5\n"4,12",2.25')).warnings).toContain('If its values are lists');
  });

  test('the dash of the accounting format is zero', async () => {
    expect(await readColumn(['$1,200.00', ' $ -   ', '-'])).toMatchObject({ values: [1200, 0, null], warnings: '' });
  });

  test("a spreadsheet's errors and asterisks are missing, and reported", async () => {
    expect(await readColumn(cellsOf('1|#DIV/0!|***|2'))).toMatchObject({
      values: [1, null, null, 2],
      warnings: 'Read as missing: "#DIV/0!", "***".',
    });
  });

  test('a placeholder is reported, unless true values come near it', async () => {
    expect((await readColumn(cellsOf('1.5|-9999|-2'))).warnings).toContain('set "missing" to ["-9999"]');
    expect((await readColumn(cellsOf('15|-999|-950'))).warnings).toBe('');
  });

  test.each([
    ['Section', '1.1|1.10', 'text'],
    ['Section length', '1.1|1.10', 'double'],
    ['code', '1E5|2E3', 'text'],
  ])('under "%s", %s is %s', async (header, cells, type) => {
    expect((await readColumn(cellsOf(cells), {}, header)).type).toBe(type);
  });

  test('an identifier that a spreadsheet rounded is reported', async () => {
    const { values, warnings } = await readColumn(['2,17501E+13'], {}, 'siret');
    expect([values, warnings]).toEqual([['2,17501E+13'], expect.stringContaining('has lost digits')]);
  });
});

describe('dates', () => {
  test.each([
    ['2024年3月9日', '2024-03-09'],
    ['2024M03', '2024-03'],
    ['2024-03-09+01:00', '2024-03-09'],
    ['Sat Mar 09 08:15:00 +0100 2024', '2024-03-09T07:15:00+00:00'],
  ])('%s', async (cell, value) => {
    expect(await readColumn([cell])).toMatchObject({ values: [value], warnings: '' });
  });

  test('nobody is born in the future', async () => {
    expect((await readColumn(['14/03/48', '14/03/05'], {}, 'Date of birth')).values).toEqual([
      '1948-03-14',
      '2005-03-14',
    ]);
  });

  test('a short year may come first', async () => {
    expect((await readColumn(['24/02/15'])).warnings).toContain('"ymd"');
  });

  test('a monthly series is not read as days of January', async () => {
    const { values, warnings } = await readColumn(cellsOf('11/1/2022|12/1/2022|1/1/2023'));
    expect(values).toEqual(['2022-11-01', '2022-12-01', '2023-01-01']);
    expect(warnings).toContain('"date_order" to "dmy"');
  });

  test('Hijri dates stay text, and others under the same header do not', async () => {
    expect(await readColumn(['15/03/1445'], {}, 'التاريخ')).toMatchObject({
      values: ['15/03/1445'],
      warnings: expect.stringContaining('Hijri'),
    });
    expect((await readColumn(['03/15/2024'], {}, 'التاريخ')).values).toEqual(['2024-03-15']);
  });

  test('times of which only some have an offset are reported', async () => {
    expect((await readColumn(['2024-01-05 10:00', '2024-01-05T10:00+03:00'])).warnings).toContain('"metas.timezone"');
  });
});

describe('layout', () => {
  test.each([
    ['Total|A|B', [2]],
    ['A|North Total|B|South Total|Grand Total', [3, 5, 6]],
    ['A|B|Insgesamt', [4]],
    ['A|B|الإجمالي', [4]],
    ['A|B|Total France', [4]],
    ['A|Total Energies|B', undefined],
  ])('the totals in %s are kept and reported', async (labels, lines) => {
    const { rows, report } = await read(['name,n', ...cellsOf(labels).map((label) => `${label},1`)].join('\n'));
    expect([rows.length, report.warnings[0]?.lines]).toEqual([cellsOf(labels).length, lines]);
  });

  test.each(['_____\nMade in March,', '\nSource,Census'])('%j below a table is a note', async (notes) => {
    const { rows, warnings } = await read(`name,n\nA,1\n${notes}`);
    expect([rows, warnings]).toEqual([[['A', 1]], expect.stringContaining('notes below the table')]);
  });

  test.each(['a^b\n1^x', 'أ؛ب\nج؛1', '"a,b"\n"1,x"', 'name  age\nAnn   31', 'y m v\n2020 1 3.5'])(
    '%j is reported as one column',
    async (text) => {
      expect((await read(text)).warnings).toContain('read as one column');
    },
  );

  test('a true column of names is not', async () => {
    expect((await read('Full name\nAnn Lee\nBo Chan')).warnings).toBe('');
  });
});

test('a facet of years is in their order', async () => {
  const { field } = await readColumn(cellsOf('2020|2021|2020|2021'), {}, 'Year');
  expect(field.annotations).toEqual([
    { name: 'facet' },
    { name: 'disjunctive' },
    { name: 'facetsort', args: ['-num'] },
  ]);
});

test.each([
  ['12.50|3.25|n/a', 2],
  ['1 200,50 €|3,25 €', 2],
  ['12.5|3.25', undefined],
  ['12.50|3.125', undefined],
  ['12.50|3', undefined],
  ['1.50e-7|2.25e-3', undefined],
  [`${Array.from({ length: 1200 }, (_, index) => `${index}.50`).join('|')}|0.1234`, undefined],
])('decimals are shown as written only if that rounds nothing: %#', async (cells, decimals) => {
  const { field } = await readColumn(cellsOf(cells));
  expect(field.annotations?.find(({ name }) => name === 'decimals')?.args?.[0]).toBe(decimals);
});

test.each([
  ['CafÃ©', true],
  ['St Johnâ€™s', true],
  ['Ø§Ù„Ø¯ÙˆØ­Ø©', true],
  ['SÃO JOÃO', false],
  ['«MAÇÃ»', false],
])('text that was garbled before it was saved is kept and reported: %s', async (text, isGarbled) => {
  const { values, warnings } = await readColumn([text]);
  expect([values, warnings.includes('garbled')]).toEqual([[text], isGarbled]);
});
