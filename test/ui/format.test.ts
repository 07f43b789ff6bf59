import { expect, it } from 'vitest';
import { formatDate, formatValue } from '../../src/ui/format.js';
import { linkTarget } from '../../src/ui/links.js';

const field = (type, annotations = {}, name = 'f') => ({
  name,
  label: name,
  type,
  annotations: Object.entries(annotations).map(([key, value]) => ({ name: key, args: [value] })),
});

it.each([
  [1234.5, field('double'), 'en', '1,234.5'],
  [1234.5, field('double', { unit: 'km', decimals: 2 }), 'de', '1.234,50 km'],
  [0.000012, field('double'), 'en', '0.000012'],
  [0.1 + 0.2, field('double'), 'en', '0.3'],
  [1234567890123456, field('int'), 'en', '1,234,567,890,123,456'],
  [2024, field('int', {}, 'year'), 'en', '2024'],
  [0, field('int'), 'en', '0'],
  [undefined, field('int'), 'en', ''],
  ['2024-03-09', field('date'), 'en', 'Mar 9, 2024'],
  ['1984-12', field('date'), 'fr', 'décembre 1984'],
  ['0014-08-19', field('date'), 'en', 'Aug 19, 14'],
  ['2024-03-09T23:15:00+03:00', field('datetime'), 'en-GB', '9 Mar 2024, 23:15'],
  ['True', field('boolean'), 'en', 'Yes'],
  [false, field('boolean'), 'en', 'No'],
  [[25.2912345, 51.53], field('geo_point_2d'), 'fr', '25.29123, 51.53'],
  ['a;b', field('text', { multivalued: ';' }), 'en', 'a, b'],
])('formats %s', (value, described, locale, text) => {
  expect(formatValue(value, described, locale).replace(/\s/g, ' ')).toBe(text);
});

it('links only to the web and to mail', () => {
  const texts = ['https://example.org/a', 'a@example.org', 'javascript:alert(1)', 'see https://example.org'];
  expect(texts.map(linkTarget)).toEqual(['https://example.org/a', 'mailto:a@example.org', undefined, undefined]);
});

it.each([
  ['fa-u-nu-latn', '2024/03', 'مارس 2024'],
  ['en-u-ca-islamic', '2024', '2024'],
])('names a period in the Gregorian calendar, by which it was grouped, in %s', (locale, path, text) => {
  expect(formatDate(path, locale)).toBe(text);
});
