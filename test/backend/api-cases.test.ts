import { expect, test } from 'vitest';
import cases from '../fixtures/api-cases.json';
import { flattenFacets, referenceApi, rounded } from './harness.js';

const api = referenceApi();
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
const values = ({ records }, field) => records.map(({ fields }) => fields[field]);
const ids = ({ datasets }) => datasets.map(({ datasetid }) => datasetid);

/** Each case names the part of the reply that it compares. */
const OF_JSON = {
  body: (body) => body,
  at: (body, ...path) => path.reduce((value, key) => value[key], body),
  length: (body, key) => (key ? body[key] : body).length,
  nhits: (body) => body.nhits,
  values,
  sortedValues: (body, field) => values(body, field).sort(),
  datasets: ids,
  sortedDatasets: (body) => ids(body).sort(),
  facet: flattenFacets,
  clusterTotals: ({ clusters }, name) => ({
    count: sum(clusters.map(({ count }) => count)),
    sum: sum(clusters.map(({ series }) => series[name])),
  }),
};

const OF_REPLY = {
  text: (reply) => reply.text(),
  header: (reply, name) => reply.headers.get(name),
  jsonpHits: async (reply, name) => JSON.parse((await reply.text()).slice(`${name}(`.length, -1)).nhits,
  error: async (reply) => (await reply.json()).error && reply.status,
};

test.each(cases.map((item) => [item.group, decodeURIComponent(item.get).slice(0, 200), item] as const))(
  '%s: %s',
  async (_group, _title, { get, view: [view, ...args], want, ...rest }) => {
    const [path, query] = get.split('?');
    const reply = await ('method' in rest ? api.send(path!, { method: 'POST', body: query }) : api.send(get));
    const found = await (OF_REPLY[view!]?.(reply, ...args) ?? OF_JSON[view!](await reply.json(), ...args));
    const wanted = view === 'facet' ? (want as unknown[][]).map((facet) => facet.join(' ')) : want;
    expect(rounded(found)).toEqual(rounded(wanted));
  },
);
