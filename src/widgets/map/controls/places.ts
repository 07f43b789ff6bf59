import type { Bounds } from '../../../protocol/geometry.js';
import { fold } from '../../../protocol/fold.js';

export const MOST_PLACES = 5;

export interface Place {
  readonly name: string;
  /** What tells it from its namesakes. */
  readonly detail: string;
  readonly bounds: Bounds;
}

/** The box in which a town is shown. */
export function around(lon: number, lat: number): Bounds {
  return [lon - 0.12, lat - 0.08, lon + 0.12, lat + 0.08];
}

const plain = (text: string) =>
  fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/**
 * Finds places in the gazetteer's rows, which come most important first. Whole names rank before beginnings, and
 * those before later words. What follows a comma is the country.
 */
export function gazetteer(rows: string): (text: string, locale: string) => Place[] {
  const entries = rows.split('\n').map((row) => {
    const [name = '', country = '', ...numbers] = row.split('|');
    return { name, country, key: plain(name), numbers: numbers.map(Number) };
  });
  return (text, locale) => {
    const [wanted = '', within = ''] = text.split(',').map(plain);
    const countries = new Intl.DisplayNames(locale, { type: 'region' });
    const rank = (key: string) => [key === wanted, key.startsWith(wanted), key.includes(` ${wanted}`)].indexOf(true);
    return entries
      .filter(({ key }) => wanted && rank(key) >= 0)
      .sort((a, b) => rank(a.key) - rank(b.key))
      .map(({ name, country, numbers }) => ({
        name,
        detail: (country && countries.of(country)) ?? '',
        bounds: country ? around(numbers[0]!, numbers[1]!) : (numbers as unknown as Bounds),
      }))
      .filter(({ detail }) => plain(detail).startsWith(within))
      .slice(0, MOST_PLACES);
  };
}
