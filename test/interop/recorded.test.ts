import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createClient } from '../../src/entries/client.js';

// Replies saved from real portals are other people's data, and so are not in this repository.
const folder = process.env.RECORDED_REPLIES;

/** By the start of a file's name: the call that gets such a reply, and what it should give for that text. */
const CALLS = [
  [/^records-search-/, (client) => client.dataset('any').search(), JSON.parse],
  [/^datasets-search-/, (client) => client.catalog.search(), JSON.parse],
  [/^dataset-lookup-/, (client) => client.dataset('any').describe(), JSON.parse],
  [/^download-.*\.json$/, (client) => client.dataset('any').downloadRecords(), JSON.parse],
  [/^download-/, async (client) => [await client.dataset('any').downloadText()], (text) => [text]],
] as const;

describe.skipIf(!folder)('the client reads the replies in RECORDED_REPLIES', () => {
  const names = folder ? readdirSync(folder).filter((name) => !/\.(md|headers\.json)$/.test(name)) : [];

  test('of which there are some', () => expect(names).not.toEqual([]));

  test.each(names)('%s', async (name) => {
    const bytes = readFileSync(join(folder!, name));
    const [, call, parse] = CALLS.find(([pattern]) => pattern.test(name))!;
    const client = createClient({ domain: 'portal.test', fetch: async () => new Response(bytes) });
    expect(await call(client)).toMatchObject(parse(new TextDecoder().decode(bytes)));
  });
});
