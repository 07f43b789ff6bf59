import { describe, expect, it } from 'vitest';
import { placeModules } from '../../../.config/map-data/places.js';
import { gazetteer } from '../../../src/widgets/map/controls/places.js';

const find = gazetteer(JSON.parse(placeModules().places.slice('export default '.length, -1)));
const first = (text: string, locale = 'en') => `${find(text, locale)[0].name}, ${find(text, locale)[0].detail}`;

describe('the gazetteer', () => {
  it('puts a whole name before a larger city that only begins with it', () => {
    expect(first('york')).toBe('York, United Kingdom');
    expect(first('new y')).toBe('New York City, United States');
  });

  it('ignores accents, tells namesakes apart by country, and names it in the reader’s language', () => {
    expect(first('sao paulo', 'fr')).toBe('São Paulo, Brésil');
    expect(first('london, can')).toBe('London, Canada');
  });

  it('frames a country’s mainland', () => {
    expect(find('france', 'en')[0].bounds.map(Math.round)).toEqual([-5, 42, 8, 51]);
  });

  it('finds nothing for nonsense', () => expect([find('zzqq', 'en'), find('?', 'en')]).toEqual([[], []]));
});
