import fc from 'fast-check';
import { expect, test } from 'vitest';
import { push } from '../../../src/client/push-api.js';
import { SETTINGS } from '../../fixtures/accounts/portal.js';
import { basic, portalWithAccounts, valuesOf } from './support.js';

async function pushing(dataset: string, ...setUp: Parameters<typeof portalWithAccounts>) {
  const portal = await portalWithAccounts(...setUp);
  const { key: pushkey, id } = await portal.accountOf('root').createPushKey(dataset);
  const records = async () => (await portal.as('root').dataset(dataset).search({ rows: 100 })).records;
  return { portal, pushkey, id, records, api: push(portal.client(), dataset, { pushkey }) };
}

test('records are added, replaced in place and deleted, and every query sees it', async () => {
  const { portal, api, records, pushkey } = await pushing('clinics');
  const [first, second] = await records();
  await api.add([
    { code: 'C', town: 'Cardiff', beds: '5', lat: 51.5, lon: -3.2 },
    { code: 'A', town: 'Ayr' },
  ]);
  expect(await records()).toMatchObject([
    { recordid: first!.recordid, fields: { town: 'Ayr' } },
    { recordid: second!.recordid },
    { fields: { beds: 5 }, geometry: { coordinates: [-3.2, 51.5] } },
  ]);
  expect(await valuesOf(portal.client(), 'clinics', 'code', { q: 'card' })).toEqual(['C']);
  expect((await portal.client().catalog.search()).datasets[0]!.metas.records_count).toBe(3);

  const byId = `/api/push/1.0/clinics/realtime/${second!.recordid}/delete/?pushkey=${pushkey}`;
  expect((await portal.send(byId, { method: 'HEAD' })).status).toBe(405);
  expect(await (await portal.send(byId)).json()).toEqual({ status: 'OK' });
  await expect(api.deleteById(second!.recordid)).rejects.toMatchObject({ status: 404 });
  await api.delete({ code: 'A' });
  await portal.restart();
  expect(await valuesOf(portal.client(), 'clinics', 'code')).toEqual(['C']);
});

test('any run of pushes and deletions leaves what a map by key would hold', async () => {
  const step = fc.record({
    code: fc.constantFrom('A', 'B', 'C', 'D'),
    town: fc.option(fc.constantFrom('Ayr', 'Brighton', 'الدوحة')),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
    const { api, records } = await pushing('clinics');
    const model = new Map([
      ['A', 'Aberdeen'],
      ['B', 'Brighton'],
    ]);
    for (const { code, town } of steps) {
      await (town ? api.add({ code, town }) : api.delete({ code }));
      if (town) model.set(code, town);
      else model.delete(code);
      expect((await records()).map(({ fields }) => [fields.code, fields.town]).sort()).toEqual([...model].sort());
    }
  });
  await fc.assert(property, { seed: 9, numRuns: 15 });
});

test.each([
  [{ ref: 'v9', cost: 'dear' }, '"cost" must be a whole number'],
  [{ ref: 'v9', cost: 1.5 }, '"cost" must be a whole number'],
  [{ ref: 'v9', day: '2024-02-30' }, '"day" must be a date'],
  [{ ref: 'v9', lat: 91, lon: 0 }, '[latitude, longitude]'],
  [{ ref: 'v9', note: { a: 1 } }, '"note" must be a text'],
  [{ ref: 'v9', scan: 'zq-pay.csv' }, '"scan" must be a web address'],
  [{ ref: 'v9', nots: 'x' }, 'no field "nots"'],
  [{ note: 'x' }, 'no "ref"'],
  [null, 'must be an object'],
])('a batch with %j is refused whole', async (record, message) => {
  const { api, records } = await pushing('visits');
  const refusal = await api.add([{ ref: 'v8' }, record!]).catch((error) => error);
  expect([refusal.status, refusal.message]).toEqual([
    400,
    expect.stringMatching(/^Record 2: .* Nothing was changed\.$/),
  ]);
  expect(refusal.message).toContain(message);
  expect(await records()).toHaveLength(3);
});

test('a pushed record and its file are within the grants', async () => {
  const { portal, api, records } = await pushing('visits');
  const scan = (text: string) => ({ content: btoa(text), 'content-type': 'image/png' });
  await api.add([
    { ref: 'n', region: 'North', scan: scan('north') },
    { ref: 's', region: 'South', scan: scan('south') },
  ]);
  expect(await valuesOf(portal.as('ana'), 'visits', 'ref')).toEqual(['v1', 'v3', 'n']);
  const [north, south] = await Promise.all(
    (await records())
      .slice(3)
      .map(({ fields }) =>
        portal.send(`/api/datasets/1.0/visits/files/${(fields.scan as { id: string }).id}`, { headers: basic('ana') }),
      ),
  );
  expect([await north!.text(), north!.headers.get('Content-Type'), south!.status]).toEqual(['north', 'image/png', 404]);
});

test('a file that is only a header fills up, and without a key a record is known by all its values', async () => {
  const fields = [
    { name: 'at', type: 'datetime' },
    { name: 'level', type: 'double' },
  ];
  const datasets = [{ file: 'river.csv', fields, metas: { timezone: 'Europe/Paris' } }];
  const { portal, api, records } = await pushing('river', { datasets }, { 'river.csv': 'at,level\n' });
  const reading = { at: '2024-01-01T12:00:00', level: 1.5 };
  await api.add([reading, reading, { ...reading, level: 2 }]);
  await api.delete({ at: '2024-01-01T11:00:00Z', level: '2' });
  expect((await records()).map((record) => record.fields)).toEqual([{ at: '2024-01-01T11:00:00+00:00', level: 1.5 }]);
  expect(await portal.client().dataset('river').describe()).toMatchObject({
    has_records: true,
    features: ['analyze', 'timeserie'],
  });
});

test('a push key is a publisher’s, for one dataset, until it is revoked or they cease to publish', async () => {
  const { portal, api, pushkey, id } = await pushing('clinics');
  const refused = { status: 401 };
  await expect(portal.accountOf('ana').createPushKey('clinics')).rejects.toMatchObject({ status: 403 });
  await expect(push(portal.client(), 'visits', { pushkey }).add({ ref: 'x' })).rejects.toMatchObject(refused);
  await expect(portal.client({ apikey: pushkey }).catalog.search()).rejects.toMatchObject(refused);
  await portal.accountOf('pia').revokePushKey('clinics', id);
  await expect(api.add({ code: 'X' })).rejects.toMatchObject(refused);

  const pias = push(portal.client(), 'clinics', {
    pushkey: (await portal.accountOf('pia').createPushKey('clinics')).key,
  });
  await pias.add({ code: 'X' });
  portal.files['portal.json'] = JSON.stringify({ datasets: [{ ...SETTINGS.datasets[0], publishers: [] }] });
  await portal.portal.refreshSettings();
  await expect(pias.add({ code: 'Y' })).rejects.toMatchObject(refused);
  expect(await valuesOf(portal.client(), 'clinics', 'code')).toEqual(['A', 'B', 'X']);
});
