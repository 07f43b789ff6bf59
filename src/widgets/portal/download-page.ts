import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { RecordsFormat } from '../../client/calls.js';
import { datasetPath } from '../../protocol/pages.js';
import { Query } from '../../protocol/query.js';
import { define, OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { titleOf } from '../catalog/metas.js';
import { ContextConsumer } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { frameAround } from '../context/page-links.js';
import { messages } from './messages.js';

/**
 * What a download link shows where no backend was there to answer it, as on a first visit to a static site. It starts
 * the backend, then the download.
 */
class DownloadPage extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles];

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => undefined, { type: 'dataset' });
  readonly #download = new ContextTask(this, this.#consumer, {
    key: () => null,
    load: async (context, signal) => {
      const { api, dataset } = await context.open();
      const query = Query.from(location.search);
      const call = { query, format: (query.get('format') ?? 'csv') as RecordsFormat };
      // A faulty link is better explained here than by the API's own reply.
      await (await api.download({ ...call, rows: 1, signal })).body?.cancel();
      frameAround(this)?.entitle(titleOf(dataset));
      return { dataset, href: api.downloadUrl(call) };
    },
  });
  #hasStarted = false;

  protected override render(): TemplateResult {
    const { value: download, error, retry } = this.#download;
    if (error) return renderError(this.#text.locale, error, retry);
    if (!download) return renderLoading(this.#text.locale, this.#consumer.first?.progress);
    const { dataset, href } = download;
    return html`<div class="state">
      <h1>
        <strong><bdi>${titleOf(dataset)}</bdi></strong>
      </h1>
      <p role="status">${this.#text.say('downloading')}</p>
      <p>
        <a class="button" href=${href} target="_self" ${ref(this.#start)}>${this.#text.say('downloadAgain')}</a>
        <a class="button" href=${frameAround(this)?.linkTo(datasetPath(dataset.datasetid)) ?? nothing}>
          ${this.#text.say('explore')}
        </a>
      </p>
    </div>`;
  }

  readonly #start = (link: Element | undefined) => {
    if (this.#hasStarted || !(link instanceof HTMLAnchorElement)) return;
    this.#hasStarted = true;
    queueMicrotask(() => link.click());
  };
}

define('ods-download-page', DownloadPage);
