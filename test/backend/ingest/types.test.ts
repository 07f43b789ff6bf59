import { describe, expect, test } from 'vitest';
import { read, readColumn } from './support.js';

const cellsOf = (text: string) => text.split('|');
const many = (count: number, cell = (index: number) => String(index)) =>
  Array.from({ length: count }, (_, index) => cell(index));

describe('numbers', () => {
  test.each([
    ['1|-2|+3|0', 'int', [1, -2, 3, 0]],
    ['1.5|2|.5|1e-7|2.5E+3', 'double', [1.5, 2, 0.5, 1e-7, 2500]],
    ['181,3|152|0,125', 'double', [181.3, 152, 0.125]],
    ['2,639,808|853,125|12', 'int', [2639808, 853125, 12]],
    ['1.234,5|1.234|12', 'double', [1234.5, 1234, 12]],
    ['1.234.567|1.234', 'int', [1234567, 1234]],
    ['1 234,5|1\u00a0000|2\u202f000', 'double', [1234.5, 1000, 2000]],
    ["1'234.5|12,34,567", 'double', [1234.5, 1234567]],
    ['١٢٣|٤٫٥|۱٬۲۰۰|１２', 'double', [123, 4.5, 1200, 12]],
    ['(1,200.50)|−3|4-|-0', 'double', [-1200.5, -3, -4, 0]],
    ['1|NA|n/a|-||NULL|NaN|..|#N/A|2', 'int', [1, null, null, null, null, null, null, null, null, 2]],
    ['21000000000000|3000000000000', 'int', [21e12, 3e12]],
  ])('%s', async (cells, type, values) => {
    expect(await readColumn(cellsOf(cells))).toMatchObject({ type, values, warnings: '' });
  });

  test.each([
    ['12%|7,5 %', '%', [12, 7.5]],
    ['$1,200.50|-$3|$-4|($5)', '$', [1200.5, -3, -4, -5]],
    ['1 200,50 €|3 €', '€', [1200.5, 3]],
    ['١٢ ر.ق|٣ ر.ق', 'ر.ق', [12, 3]],
  ])('%s has a unit', async (cells, unit, values) => {
    expect(await readColumn(cellsOf(cells))).toMatchObject({
      values,
      field: { annotations: [{ name: 'unit', args: [unit] }] },
    });
  });

  test.each([
    '04|12|75',
    '01.11|10.20',
    '12345678901234567890|1',
    '170310841002|170310841003',
    '+33612345678|+33612345679',
    '1:2500|1:1250',
    '1.2.10|1.2.11',
    '192.168.1.1|10.0.0.1',
    '12:30|08:15',
    '2010-11|2011-12|2012-13',
    '10²|10³',
    '1,2,3|4,5,6',
    '12|14|16|18|20|22|24|26|12A',
    '$5|€6',
  ])('%s stays as written', async (cells) => {
    expect(await readColumn(cellsOf(cells))).toMatchObject({ type: 'text', values: cellsOf(cells) });
  });

  test.each(['1.1|1.10', '123 456 789|987 654 321'])(
    '%s stays as written under a header such as "code"',
    async (cells) => {
      expect((await readColumn(cellsOf(cells), {}, 'code')).values).toEqual(cellsOf(cells));
    },
  );

  test('a long column of distinct values reads back equal', async () => {
    const cells = many(70_000, (index) => `é${index % 69_000}`);
    expect((await readColumn(cells)).values.join()).toBe(cells.join());
  });

  test('the last row counts as much as the first', async () => {
    expect((await readColumn([...many(5000), '007'])).type).toBe('text');
    expect((await readColumn([...many(5000), '0.5'])).type).toBe('double');
    expect((await readColumn([...many(5000, () => '1,250'), '1,5'])).values[0]).toBe(1.25);
  });

  test('1,234 is settled by the other columns, or else the assumption is stated', async () => {
    expect(await read('a;b\n1,234;2,5')).toMatchObject({ rows: [[1.234, 2.5]], warnings: '' });
    expect(await read('a;b\n1,234;2.5')).toMatchObject({ rows: [[1234, 2.5]], warnings: '' });
    expect(await read('a;b\n1.234;2,5')).toMatchObject({
      rows: [[1234, 2.5]],
      warnings: expect.stringContaining('assumed'),
    });
    expect(await readColumn(['1,234'])).toMatchObject({
      values: [1234],
      warnings: expect.stringContaining('"decimal_separator"'),
    });
    expect(await readColumn(['1,234'], { decimal_separator: ',' })).toMatchObject({ values: [1.234], warnings: '' });
  });

  test('both decimal marks in one column are read, and reported', async () => {
    expect(await readColumn(['1.5', '2.5', '3,5'])).toMatchObject({
      values: [1.5, 2.5, 3.5],
      report: { warnings: [{ lines: [4] }] },
    });
  });

  test('a few strays are left empty, and named with their lines', async () => {
    const { type, values, report } = await readColumn([...many(20), '<5', 'see note']);
    expect([type, ...values.slice(-3)]).toEqual(['int', 19, null, null]);
    expect(report.warnings).toEqual([
      { field: 'v', count: 2, lines: [22, 23], message: expect.stringContaining('"<5", "see note"') },
    ]);
  });

  test('a word for "missing" does not count as a stray, and is reported', async () => {
    expect(await readColumn(['none', 'unknown', '3'])).toMatchObject({
      values: [null, null, 3],
      report: { warnings: [{ lines: [2, 3] }] },
    });
  });

  test('many strays keep the column as text, and say why', async () => {
    const result = await readColumn([...many(12), ...many(5, () => 'closed')]);
    expect(result).toMatchObject({ type: 'text', warnings: expect.stringContaining('"closed"') });
  });
});

describe('dates', () => {
  test.each([
    '2024-03-19',
    '2024/3/19',
    '19/03/2024',
    '3/19/2024',
    '19.03.2024',
    '19-03-2024',
    '19/03/24',
    '19 March 2024',
    'March 19th, 2024',
    'Tue, 19 Mar 2024',
    '19-Mar-24',
    'mardi 19 mars 2024',
    '١٩/٠٣/٢٠٢٤',
    '19 مارس 2024',
    '19 آذار 2024',
    '2024-03-19T00:00:00Z',
    '3/19/2024 12:00:00 AM',
  ])('%s', async (cell) => {
    expect(await readColumn([cell])).toMatchObject({ type: 'date', values: ['2024-03-19'] });
  });

  test.each([
    '2024-03-19T15:30:00Z',
    '2024-03-19 15:30',
    '2024-03-19T16:30:00+0100',
    '2024-03-19 21:00:00+05:30',
    '2024-03-19 10:30:00-05',
    '3/19/2024 3:30 PM',
    '19/03/2024 15h30',
    'Tue, 19 Mar 2024 15:30:00 GMT',
    '2024-03-19 15:30:00.000 UTC',
    'Tue Mar 19 2024 16:30:00 GMT+0100 (CET)',
  ])('%s', async (cell) => {
    expect(await readColumn([cell])).toMatchObject({ type: 'datetime', values: ['2024-03-19T15:30:00+00:00'] });
  });

  test('one value settles the order for the column', async () => {
    expect(await readColumn(['01/02/2024', '13/02/2024'])).toMatchObject({
      values: ['2024-02-01', '2024-02-13'],
      warnings: '',
    });
    expect(await readColumn(['01/02/2024', '02/13/2024'])).toMatchObject({
      values: ['2024-01-02', '2024-02-13'],
      warnings: '',
    });
  });

  test('if none does, the assumption is stated, and can be overruled', async () => {
    expect(await readColumn(['01/02/2024'])).toMatchObject({
      values: ['2024-02-01'],
      warnings: expect.stringMatching(/day first.*"date_order"/),
    });
    expect(await readColumn(['01/02/2024'], { date_order: 'mdy' })).toMatchObject({
      values: ['2024-01-02'],
      warnings: '',
    });
    expect((await readColumn(['24/01/02'], { date_order: 'ymd' })).values).toEqual(['2024-01-02']);
    expect((await read('a,b\n01/02/2024,01/13/2024')).rows).toEqual([['2024-01-02', '2024-01-13']]);
  });

  test('a column with both orders stays text', async () => {
    const result = await readColumn(['13/01/2024', '01/13/2024', '01/02/2024']);
    expect(result).toMatchObject({ type: 'text', warnings: expect.stringContaining('"date_order"') });
  });

  test('a day that does not exist is a stray, not the next month', async () => {
    const { values, warnings } = await readColumn(['2023-02-27', '2023-02-28', '2023-02-29', '2023-03-01']);
    expect(values[2]).toBeNull();
    expect(warnings).toContain('"2023-02-29"');
  });

  test('months keep their precision', async () => {
    expect((await readColumn(['2024-03', 'avril 2024', '05/2024'])).values).toEqual(['2024-03', '2024-04', '2024-05']);
  });

  test('eight digits are a date only under a header that says so', async () => {
    expect((await readColumn(['20240319'], {}, 'start_date')).values).toEqual(['2024-03-19']);
    expect((await readColumn(['20240319'], {}, 'sales')).values).toEqual([20240319]);
  });

  test('times without an offset are in the stated zone', async () => {
    const { values } = await readColumn(['2024-01-15 12:00', '2024-07-15 12:00', '2024-07-15T12:00:00Z'], {
      timezone: 'Europe/Paris',
    });
    expect(values.map((value) => String(value).slice(11, 16))).toEqual(['11:00', '10:00', '12:00']);
    expect((await readColumn(['2024-01-15'], { timezone: 'Asia/Qatar' })).values).toEqual(['2024-01-15']);
  });

  test.each([
    ['45370', 'date', '2024-03-19'],
    ['1710862200', 'datetime', '2024-03-19T15:30:00+00:00'],
    ['1710862200000', 'datetime', '2024-03-19T15:30:00+00:00'],
  ] as const)('%s is a date when the settings say so, as the report suggests', async (cell, type, value) => {
    expect((await readColumn([cell], {}, 'date')).warnings).toContain(`"${type}"`);
    expect((await readColumn([cell], { fields: [{ name: 'v', type }] })).values).toEqual([value]);
  });
});

describe('text and truth', () => {
  test('true and false are booleans, and yes and no only when asked', async () => {
    expect((await readColumn(['TRUE', 'false', ''])).values).toEqual([true, false, null]);
    expect((await readColumn(['yes', 'no'])).type).toBe('text');
    expect((await readColumn(['yes', 'Non'], { fields: [{ name: 'v', type: 'boolean' }] })).values).toEqual([
      true,
      false,
    ]);
  });

  test('NA is missing among names, and Namibia among codes', async () => {
    expect((await readColumn(['Paris', 'NA', 'None', 'N/A', 'Lyon'])).values).toEqual([
      'Paris',
      null,
      'None',
      null,
      'Lyon',
    ]);
    expect((await readColumn(['FR', 'NA'])).values).toEqual(['FR', 'NA']);
  });

  test('"missing" replaces the usual spellings', async () => {
    expect((await readColumn(['1', '-999'], { missing: ['-999'] })).values).toEqual([1, null]);
    expect((await readColumn(['Paris', 'N/A'], { missing: [] })).values).toEqual(['Paris', 'N/A']);
  });
});

describe('listed fields', () => {
  test('overrule a type, a label and a name, and leave the order alone', async () => {
    const fields = [
      { name: 'Zip Code', type: 'int' },
      { name: 'size', column: 'Taille', label: 'Size', type: 'text' },
    ] as const;
    expect(await read('Taille,Other,Zip Code\n12,x,01234', { fields })).toMatchObject({
      names: ['size', 'other', 'zip_code'],
      labels: ['Size', 'Other', 'Zip Code'],
      rows: [['12', 'x', 1234]],
      warnings: '',
    });
  });

  test('set the order when all are listed', async () => {
    expect((await read('a,b\nx,y', { fields: [{ name: 'b' }, { name: 'a' }] })).rows).toEqual([['y', 'x']]);
  });

  test('"int" does not cut off decimals', async () => {
    expect(await readColumn(['1.5'], { fields: [{ name: 'v', type: 'int' }] })).toMatchObject({
      type: 'double',
      values: [1.5],
    });
  });

  test('one that matches no column is reported', async () => {
    expect((await read('country,b\nx,y', { fields: [{ name: 'contry' }] })).warnings).toContain(
      'Did you mean "country"?',
    );
  });
});

test('facets go on the columns where they help', async () => {
  const rows = many(
    40,
    (n) => `Name ${n},${['A', 'B', 'C'][n % 3]},same,${n * 3},${2020 + (n % 4)},2024-01-${10 + (n % 9)}`,
  );
  const text = ['name,kind,constant,size,year,day', ...rows].join('\n');
  const facets = async (settings = {}) =>
    (await read(text, settings)).fields.filter((field) => field.annotations).map(({ name }) => name);
  expect(await facets()).toEqual(['kind', 'year', 'day']);
  expect(await facets({ fields: [{ name: 'kind', annotations: [] }] })).toEqual(['year', 'day']);
});
