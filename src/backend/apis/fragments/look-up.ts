import { openDataset } from '../../routes/dataset-call.js';
import type { Call } from '../../routes/route.js';
import { addressOf } from '../publishing.js';

export { refuse } from './fragments.js';

/** Linked data can be followed: the address of a record or of a field leads to the triples that have it. */
export async function answer(call: Call): Promise<Response> {
  const id = encodeURIComponent((await openDataset(call)).description.datasetid);
  const { record, field = '' } = call.segments;
  const [position, path] =
    record === undefined
      ? ['predicate', `ontologies/${id}/${encodeURIComponent(field)}`]
      : ['subject', `resources/${id}/${encodeURIComponent(record)}`];
  const fragment = addressOf(call, `api/tpf/${id}/`, [[position, `${call.baseUrl}ld/${path}`]]);
  return new Response(null, { status: 303, headers: { Location: fragment } });
}
