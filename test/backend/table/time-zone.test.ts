import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TimeZone } from '../../../src/backend/table/time-zone.js';

const paris = TimeZone.named('Europe/Paris');

test('wall times agree with Intl, and convert back', () => {
  const names = fc.constantFrom(
    'Europe/Paris',
    'America/Sao_Paulo',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
    'Pacific/Apia',
  );
  const property = fc.property(names, fc.integer({ min: 0, max: 2e9 }), (timeZone, seconds) => {
    const zone = TimeZone.named(timeZone);
    const text = zone.format(seconds * 1000);
    const wallTime = zone.wallTime(seconds * 1000);
    expect(text.slice(0, 19).replace('T', ' ')).toBe(new Date(seconds * 1000).toLocaleString('sv', { timeZone }));
    expect(Date.parse(text)).toBe(seconds * 1000);
    expect(zone.wallTime(zone.instant(wallTime))).toBe(wallTime);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test('the offset changes on the very second', () => {
  expect(paris.format(Date.parse('2024-03-31T00:59:59.999Z'))).toBe('2024-03-31T01:59:59.999+01:00');
  expect(paris.format(Date.parse('2024-03-31T01:00:00Z'))).toBe('2024-03-31T03:00:00+02:00');
});

test('a skipped time moves forward, and a repeated one is the first', () => {
  expect(paris.format(paris.instant(Date.parse('2024-03-31T02:30Z')))).toBe('2024-03-31T03:30:00+02:00');
  expect(paris.format(paris.instant(Date.parse('2024-10-27T02:30Z')))).toBe('2024-10-27T02:30:00+02:00');
});

test('a historic offset is written so that the text is still the same instant', () => {
  expect(paris.format(Date.parse('0014-09-18T00:00:00Z'))).toBe('0014-09-18T00:09:00+00:09');
});
