import { expect, it } from 'vitest';
import { fieldLabel, formatPath } from '../../src/ui/facet-labels.js';

const field = (name, type = 'text') => ({ name, label: name, type });

it.each([
  ['2024-3', field('day', 'date'), 'dataset', 'March 2024'],
  ['12000.0', field('sum', 'double'), 'dataset', '12,000'],
  ['2018', field('year', 'int'), 'dataset', '2018'],
  ['True', field('open', 'boolean'), 'dataset', 'Yes'],
  ['fr', field('language'), 'dataset', 'fr'],
  ['fr', field('language'), 'catalog', 'French'],
  ['not a code', field('language'), 'catalog', 'not a code'],
  ['geo', field('features'), 'catalog', 'Map'],
])('writes the path %s for readers', (path, of, owner, written) => {
  expect(formatPath(path, of, owner, 'en')).toBe(written);
});

it('names the metadata of a catalog, but leaves a dataset its own labels', () => {
  expect(fieldLabel(field('keyword'), 'catalog', 'en')).toBe('Keyword');
  expect(fieldLabel(field('constructor'), 'catalog', 'en')).toBe('constructor');
  expect(fieldLabel(field('keyword'), 'dataset', 'en')).toBe('keyword');
});
