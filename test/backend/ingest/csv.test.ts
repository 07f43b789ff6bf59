import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { encoded, read } from './support.js';

const CLEAN = 'name,size\nÉcole,12\nCafé,7\n';
const ROWS = [
  ['École', 12],
  ['Café', 7],
];

describe('a file as it was saved reads as the clean one does', () => {
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['Windows-1252', encoded(CLEAN, 'windows-1252')],
    ['Mac Roman', encoded(CLEAN, 'macintosh')],
    [
      'UTF-8 with a stray byte',
      Buffer.concat([Buffer.from('name,size\nÉcole,12\nCaf'), Buffer.from('\xe9,7', 'latin1')]),
    ],
    ['accents apart from their letters', CLEAN.normalize('NFD')],
    ['gzip', gzipSync(CLEAN)],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['bars', CLEAN.replaceAll(',', '|')],
    ['a sep= line', `sep=:\n${CLEAN.replaceAll(',', ':')}`],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', 'name,size\r\nÉcole,12\nCafé,7\r'],
    ['spaces round quotes', ' name , "size" \n"École" , 12\n Café\u00a0, "7"'],
    ['titles with commas', 'Schools, by size\nAs of May, 2024\nname;size\nÉcole;12\nCafé;7'],
    ['notes as wide as the table', `Source:,Census\nYear:,2024\n\n${CLEAN}`],
    ['notes in pairs', `Source,Census\nContact,Office\n\n${CLEAN}`],
    ['comments', `# Made by hand, with care\n# 2024\n${CLEAN}`],
    ['empty rows and columns', ',,,,\n,name,,size,\n,,,,\n,École,,12,\n\n,Café,,7,\n,,,,\n  \n'],
    ['a trailing separator on rows only', 'name,size\nÉcole,12,\nCafé,7,'],
    ['notes below', `${CLEAN}\nCounted at the start of term\nSource: Census`],
    ['a row of units', 'name,size\n,(pupils)\nÉcole,12\nCafé,7'],
    ['a repeated header', 'name,size\nÉcole,12\nname,size\nCafé,7'],
    ['an end-of-file mark', `${CLEAN}\x1a`],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({ labels: ['name', 'size'], rows: ROWS });
  });
});

describe('code pages', () => {
  test.each([
    ['windows-1252', ['5 € “cœur”', 'Müller', 'São João']],
    ['windows-1252', ['Over £25']],
    ['windows-1256', ['الدوحة']],
    ['windows-1256', ['القليوبية', 'بني سويف', 'Béjaïa', 'أسوان']],
    ['windows-1251', ['Москва', 'Санкт-Петербург', 'Казань']],
    ['windows-1250', ['Łódź', 'Gdańsk', 'Wrocław', 'Plzeň']],
    ['windows-1252', ['Þórshöfn', 'Ísafjörður', 'Reykjavík']],
    ['windows-1254', ['İstanbul', 'Şanlıurfa', 'Muğla']],
    ['iso-8859-2', ['Łódź', 'Świnoujście', 'Dąbrowa']],
    ['koi8-r', ['Москва', 'Казань', 'Новосибирск']],
    ['windows-1253', ['Αθήνα', 'Θεσσαλονίκη', 'Πάτρα']],
  ])('%s: %s', async (encoding, names) => {
    const { rows, report, warnings } = await read(
      encoded(['name,n', ...names.map((name) => `${name},1`)].join('\n'), encoding),
    );
    expect(rows.map(([name]) => name)).toEqual(names);
    expect(report.encoding).toBe(encoding);
    expect(warnings).toContain('set "encoding"');
  });

  test.each([
    ['shift_jis', '938c8b9e93732c310a91e58de3957b2c32', ['東京都', '大阪府']],
    ['ibm850', '489374656c2c310a4d8264696174688a7175652c32', ['Hôtel', 'Médiathèque']],
    ['gb18030', 'b1b1bea9cad02c310ac9cfbaa3cad02c32', ['北京市', '上海市']],
  ])('%s', async (_, hex, names) => {
    const { rows } = await read(Buffer.concat([Buffer.from('name,n\n'), Buffer.from(hex, 'hex')]));
    expect(rows.map(([name]) => name)).toEqual(names);
  });

  test('the setting settles it, without a warning', async () => {
    const result = await read(encoded('name,n\nIğdır,1', 'windows-1254'), { encoding: 'cp1254' });
    expect(result).toMatchObject({ rows: [['Iğdır', 1]], warnings: '' });
  });

  test('a byte far into the file counts', async () => {
    const { rows } = await read(encoded(`a,b\n${'plain,1\n'.repeat(200_000)}été,2`, 'windows-1252'));
    expect(rows.at(-1)).toEqual(['été', 2]);
  });
});

describe('quotes', () => {
  test('a quoted line break is kept, and later lines are still numbered rightly', async () => {
    const { rows, report } = await read('a,b\n"one\r\ntwo, ""three""",1\nx,2\ny,3\nz,oops');
    expect(rows[0]).toEqual(['one\r\ntwo, "three"', 1]);
    expect(report.warnings).toMatchObject([{ field: 'b', lines: [6] }]);
  });

  test.each([
    ['5" pipe', '5" pipe'],
    ['"Big" Joe', '"Big" Joe'],
    ['"The "Ship", Hull"', 'The "Ship", Hull'],
    ['"The \\"Ship\\", Hull"', 'The "Ship", Hull'],
    ['"never closed', '"never closed'],
  ])('%s swallows no row', async (cell, value) => {
    expect((await read(`a,b\n${cell},1\n"x",2\ny,3`)).rows).toEqual([
      [value, 1],
      ['x', 2],
      ['y', 3],
    ]);
  });

  test('one that is never closed is reported', async () => {
    const { report } = await read('a,b\nx,1\n"cut sh');
    expect(report.warnings[0]).toMatchObject({ message: expect.stringContaining('never closed'), lines: [3] });
  });
});

describe('headers', () => {
  test('names are safe and distinct, and labels keep the original', async () => {
    const labels = [
      'Nom de l’école',
      'Total',
      'Total',
      '',
      '2024',
      'Votes %',
      'المحافظة',
      '人口',
      '__proto__',
      'recordid',
      '<b>',
    ];
    const result = await read(`${labels.join()}\n${labels.map(() => 'x').join()}`);
    expect(result.names.join(' ')).toBe(
      'nom_de_l_ecole total total_2 column_4 _2024 votes_pct almhafza column_8 proto recordid_2 b',
    );
    expect(result.labels).toEqual(labels.with(3, 'Column 4'));
  });

  test.each([
    ['years', 'Country,2020,2021\nChad,15,16\nMali,20,21', ['Country', '2020', '2021']],
    ['a scale', 'Age,0,1,2\nMen,15,16,9\nWomen,20,21,8', ['Age', '0', '1', '2']],
    ['dates', 'Place,1/22/20,1/23/20\nA,1,2\nB,3,4', ['Place', '1/22/20', '1/23/20']],
    ['an unnamed index', ',name,city\n0,Ann,Paris\n1,Bob,Lyon', ['Column 1', 'name', 'city']],
    ['an unnamed index and one column', ',size\n0,1.5\n1,2.5', ['Column 1', 'size']],
    ['a blank label over text', ',name,city\nx,Ann,Paris\ny,Bob,Lyon', ['Column 1', 'name', 'city']],
    ['sparse rows', 'a,b,c,d,e\nx,,,,\n,y,,,', ['a', 'b', 'c', 'd', 'e']],
    ['a number sign', '#,name\n1,Ann\n2,Bob', ['#', 'name']],
    ['square brackets', '[Date],[Name]\n2024-01-31,Ann\n2024-01-30,Bob', ['[Date]', '[Name]']],
    [
      'two rows',
      'Area,2020,,2021,\n,Men,Women,Men,Women\nA,1,2,3,4\nB,5,6,7,8',
      ['Area', '2020 Men', '2020 Women', '2021 Men', '2021 Women'],
    ],
  ])('%s', async (_, text, labels) => {
    const result = await read(text);
    expect(result.labels).toEqual(labels);
    expect(result.rows).toHaveLength(2);
  });

  test('a first row of data is not lost to the header', async () => {
    const { rows, warnings } = await read('Ann,31,2024-01-31\nBob,45,2024-02-01');
    expect(rows).toEqual([
      ['Ann', 31, '2024-01-31'],
      ['Bob', 45, '2024-02-01'],
    ]);
    expect(warnings).toContain('"header_line"');
  });

  test('what is skipped is reported', async () => {
    const { report } = await read(`Schools\n\n${CLEAN}`);
    expect(report).toMatchObject({
      headerLine: 3,
      warnings: [{ message: expect.stringContaining('"Schools"'), lines: [1] }],
    });
  });

  test('header_line overrules', async () => {
    expect((await read(`x,y\n${CLEAN}`, { header_line: 2 })).rows).toEqual(ROWS);
    expect((await read('a,b\nc,d', { header_line: 0 })).rows).toHaveLength(2);
    await expect(read(CLEAN, { header_line: 9 })).rejects.toThrow('"header_line" is 9');
  });

  test('a header alone is a dataset without rows', async () => {
    expect(await read('a,b\n')).toMatchObject({
      names: ['a', 'b'],
      rows: [],
      warnings: expect.stringContaining('no rows'),
    });
  });
});

describe('rows', () => {
  test('ragged rows lose nothing, and are reported', async () => {
    const { rows, report } = await read('a,b,c\nx,y,z\nx,y\nx,y,z,w\nx,y,z');
    expect(rows.slice(1, 3)).toEqual([
      ['x', 'y', null, null],
      ['x', 'y', 'z', 'w'],
    ]);
    expect(report.warnings.map(({ lines }) => lines)).toEqual([[4], [3]]);
  });

  test.each([
    ['commas in some values', 'name\nAnn\nSmith, John\nBob\nEve', ['Ann', 'Smith, John', 'Bob', 'Eve']],
    ['decimal commas', 'size\n1,5\n2,25', [1.5, 2.25]],
  ])('one column with %s', async (_, text, values) => {
    expect((await read(text)).rows.flat()).toEqual(values);
  });

  test('a separator within every value is not taken for the separator', async () => {
    expect((await read('name,tags\nA,x;y\nB,y;z\nC,z;x')).rows[0]).toEqual(['A', 'x;y']);
    expect((await read('name;size\nA;1,5\nB;2,5')).rows[0]).toEqual(['A', 1.5]);
  });

  test('rows much longer than the header do not make a title of it', async () => {
    expect((await read('a,b\nx,1\nx,2,p,q,r\nx,3,p,q,r\nx,4\nx,5')).report).toMatchObject({ headerLine: 1, rows: 5 });
  });

  test('codes wrapped for Excel are unwrapped', async () => {
    expect((await read('code,n\nA12,1\n="007",2')).rows.map(([code]) => code)).toEqual(['A12', '007']);
    expect((await read('code,n\n="007",1\n="120",2')).rows).toEqual([
      ['007', 1],
      ['120', 2],
    ]);
  });

  test('a last row with only a name is data', async () => {
    expect((await read('name,size\nA,1\nThe Old Mill,')).rows).toHaveLength(2);
  });

  test('a total is kept, and reported', async () => {
    const { rows, warnings } = await read(`${CLEAN}Total,19`);
    expect(rows).toHaveLength(3);
    expect(warnings).toContain('looks like a total');
  });
});
