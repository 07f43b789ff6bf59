import { expect, test } from 'vitest';
import { accessWarnings } from '../../src/cli/access-warnings.js';

const USERS = [{ id: '1', username: 'ana', groups: ['nurses'] }];
const hidden = (more = {}) => ({ file: 'pay.xlsx', restricted: true, ...more });

test.each([
  [[hidden({ grants: [{ user: 'Ana' }, { group: 'nurses' }, { group: 'signed-in' }] })], []],
  [[hidden({ grants: [{ user: 'anna' }], publishers: [{ user: 'anna' }] })], ['"anna", who is not a user']],
  [[hidden({ grants: [{ group: 'Nurses' }] })], ['"Nurses", which has no members']],
  [[hidden({ sheet: 'Names' }), { file: 'pay.xlsx', sheet: 'Totals' }], []],
  [[hidden({ sheet: 'Names' }), { file: './pay.xlsx' }], ['gives out the same file']],
  [[hidden(), { file: 'a.csv', attachments: [{ file: 'pay.xlsx' }] }], ['gives out the same file']],
])('%j is warned of with %j', (datasets, warnings) => {
  expect(accessWarnings({ datasets }, USERS)).toEqual(warnings.map((text) => expect.stringContaining(text)));
});
