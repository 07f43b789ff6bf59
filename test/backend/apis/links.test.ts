import { expect, test } from 'vitest';
import { BASE, portalApi } from './support.js';

const api = portalApi();

test('every link of Explore v2.1 can be followed from its root', async () => {
  const addresses = new Set([`${BASE}api/explore/v2.1`]);
  for (const address of addresses) {
    const reply = await api.follow(address);
    const body = await reply.text();
    expect(reply.status, address).toBe(200);
    if (body.startsWith('{"links"')) JSON.parse(body).links.forEach(({ href }) => addresses.add(href));
  }
  expect(addresses).toContain(`${BASE}api/explore/v2.1/catalog/exports/csv`);
});

test('the address of a record or a field leads to its triples', async () => {
  const triplesAt = async (path: string) => {
    const redirect = await api.follow(`${BASE}ld/${path}`);
    expect(redirect.status).toBe(303);
    return (await api.follow(redirect.headers.get('Location')!)).text();
  };
  const record = await triplesAt(`resources/parks/${(await api.recordIds())[0]}`);
  expect([record.includes('Harbour Garden'), record.includes('Doha')]).toEqual([true, false]);
  const field = await triplesAt('ontologies/parks/city');
  expect([field.includes('Harbour Garden'), field.includes('Doha')]).toEqual([false, true]);
  expect(await triplesAt('ontologies/2024%20odd-names/recordid')).toContain('"own"');
  expect((await api.follow(`${BASE}ld/resources/nothing/1`)).status).toBe(404);
});
