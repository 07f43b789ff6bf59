import { expect } from 'chai';
import { eventually, mount } from './elements.js';
import { testPortal } from './test-portal.js';

/** Mounts widgets in a context on one dataset of a test portal. */
export function inDataset(widgets: string, { dataset = 'quakes', parameters = '{}', portal = testPortal() } = {}) {
  const box = mount(`<ods-dataset-context domain="${portal.domain}" dataset="${dataset}" parameters="${parameters}">
    ${widgets}</ods-dataset-context>`);
  const searches = () => portal.calls.filter(({ url }) => url.pathname.endsWith('/search/'));
  return { box, portal, searches, context: box.querySelector('ods-dataset-context')!.getContext()! };
}

/** Mounts widgets in two contexts on the quakes, `weak` and `strong`. */
export function inTwoContexts(widgets: string) {
  const { domain } = testPortal();
  const box = mount(`<ods-dataset-context context="weak,strong"
    weak-domain="${domain}" weak-dataset="quakes" weak-parameters="{'q.band':'mag<4'}"
    strong-domain="${domain}" strong-dataset="quakes" strong-parameters="{'q.band':'mag>=4'}">
    ${widgets}</ods-dataset-context>`);
  const { weak, strong } = box.querySelector('ods-dataset-context')!.contexts;
  return { box, weak: weak!, strong: strong! };
}

export function hasParameters(context: { parameters: object }, parameters: object) {
  return eventually(() => expect({ ...context.parameters }).to.eql(parameters));
}

/** Holds back a portal's answers until the returned function is called. */
export function holdAnswers(portal: ReturnType<typeof testPortal>): () => void {
  let release = () => {};
  const held = new Promise<void>((resume) => (release = resume));
  portal.intercept = (_, answer) => held.then(answer);
  return release;
}
