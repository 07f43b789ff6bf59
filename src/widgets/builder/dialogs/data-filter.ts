import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define, OdsElement } from '../../../ui/element.js';
import { Localize } from '../../../ui/localize.js';
import { renderTabs, tabStyles } from '../../../ui/tabs.js';
import { ContextConsumer } from '../../context/context-consumer.js';
import { ContextTask } from '../../context/context-task.js';
import type { DatasetContext } from '../../context/dataset-context.js';
import '../../facets/index.js';
import '../../search/index.js';
import { formStyles } from '../controls/form.styles.js';
import { editorMessages } from '../editor/messages.js';
import { hasGeometry } from '../model/survey.js';
import { browseStyles } from './browse.styles.js';
import { FoldingFilters } from './folding-filters.js';

type View = 'table' | 'map';

const styles = css`
  ods-table,
  ods-map {
    block-size: clamp(16em, 100dvh - 24em, 25em);
  }
`;

/** Narrows a dataset by words, facets or an area, and shows the records that are left. */
class DataFilter extends OdsElement {
  static override styles = [formStyles, tabStyles, browseStyles, styles];

  @property({ attribute: false }) context!: DatasetContext;

  @state() private view: View = 'table';

  readonly #text = new Localize(this, editorMessages);
  readonly #filters = new FoldingFilters(this);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #count = new ContextTask(this, this.#consumer, {
    key: ({ query }) => query.selection(),
    load: (context, signal) => context.count(signal),
  });
  readonly #table = new Task(this, { args: () => [], task: () => import('../../table/index.js') });

  protected override render(): TemplateResult {
    const text = this.#text;
    const { context, view } = this;
    const count = this.#count.value;
    const table = this.#table.value && html`<ods-table .context=${context}></ods-table>`;
    const filters = html`<ods-filter-summary .context=${context}></ods-filter-summary
      ><ods-facets .context=${context}></ods-facets>`;
    return html`<div class="browse">
      <p class="count" role="status">${count === undefined ? nothing : text.say('records', { count })}</p>
      <ods-text-search class="search" .context=${context} placeholder=${text.say('searchRecords')}></ods-text-search>
      ${this.#filters.render(text.say('filters'), filters)}
      <div class="results stack">
        ${renderTabs<View>({
          label: text.say('views'),
          names: context.dataset && hasGeometry(context.dataset) ? ['table', 'map'] : ['table'],
          selected: view,
          content: (name) => text.say(`view.${name}`),
          onSelect: (name) => (this.view = name),
        })}
        <div id="panel" role="tabpanel" aria-labelledby="tab-${view}">
          ${view === 'map' ? html`<ods-map .context=${context}></ods-map>` : table}
        </div>
      </div>
    </div>`;
  }
}

define('ods-data-filter', DataFilter);
