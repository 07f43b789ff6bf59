import { expect, it } from 'vitest';
import { likelyTitle } from '../../../src/widgets/context/field-choice.js';

const facet = [{ name: 'facet' }];

it.each([
  [[{ name: 'name_code' }, { name: 'name_en' }, { name: 'name' }], 'name'],
  [[{ name: 'notes' }, { name: 'place' }], 'place'],
  [[{ name: 'place_id' }, { name: 'kind', annotations: facet }, { name: 'notes' }], 'notes'],
  [[{ name: 'id' }, { name: 'kind', annotations: facet }], 'kind'],
  [[{ name: 'id' }], 'id'],
])('names a record of %j by %s', (fields, title) => {
  expect(likelyTitle({ fields: fields.map((field) => ({ ...field, label: '', type: 'text' })) })?.name).toBe(title);
});
