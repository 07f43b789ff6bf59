import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { bodyMarkup } from '../../../template/body.js';
import type { RecordContent, RecordRenderer } from './record-content.js';

/**
 * Markup that the page's author wrote inside one of the map's layers is a whole template. Any other came with a dataset
 * or a saved map, and so may only read its record, and is sanitised.
 */
export async function templateRenderer(template: string, map: Element): Promise<RecordRenderer> {
  const source = [...map.querySelectorAll('ods-map-layer')].find((layer) => bodyMarkup(layer) === template);
  if (source) {
    await import('../../template/index.js');
    return (content) => renderBody(source, content);
  }
  const [{ fillIn }, { purify }] = await Promise.all([
    import('../../../template/fill-in.js'),
    import('../../../ui/purify.js'),
  ]);
  return ({ record, open, locale }) =>
    html`<div class="published">${purify(fillIn(template, { record }, locale), open.client.address)}</div>`;
}

function renderBody(source: Element, { record, context }: RecordContent): unknown {
  // The markup is slotted from the page, so Leaflet cannot tell that the pointer is on it and not on the map.
  const keepFromMap = (event: Event) => event.stopPropagation();
  return keyed(
    record,
    html`<ods-template-body
      isolated
      .source=${source}
      .context=${context}
      .values=${{ record }}
      @click=${keepFromMap}
      @mousemove=${keepFromMap}
    ></ods-template-body>`,
  );
}
