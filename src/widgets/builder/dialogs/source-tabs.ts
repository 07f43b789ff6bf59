import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { SourceData } from '../../../cartography/document.js';
import type { Dataset } from '../../../protocol/dataset.js';
import { Query } from '../../../protocol/query.js';
import { define, OdsElement } from '../../../ui/element.js';
import { icon } from '../../../ui/icon.js';
import { Localize } from '../../../ui/localize.js';
import { renderTabs, tabStyles } from '../../../ui/tabs.js';
import { formStyles } from '../controls/form.styles.js';
import { UPLOAD } from '../controls/icons.js';
import { selectRow } from '../controls/inputs.js';
import { catalogAt } from '../editor/catalogs.js';
import type { Catalog, DataAccess } from '../editor/data-access.js';
import { editorMessages, type EditorKey } from '../editor/messages.js';
import { ONLY_GEOGRAPHIC } from './dataset-list.js';
import { renderFileButton } from './file-button.js';

const TABS = ['own', 'all', 'file'] as const;

export interface SourceChoices {
  readonly dataset: (data: SourceData, isFiltered: boolean) => void;
  readonly file: (file: File) => void;
  readonly address: (address: string) => void;
}

const styles = css`
  [role='tab'] {
    padding-inline: min(0.8em, 1.5vw);
  }

  #panel {
    gap: 1em;
    padding-block-start: 1em;
  }

  .zone {
    padding-block: 3.5em;
    border: 2px dashed var(--_control-border);
    border-radius: var(--_radius);
    background: var(--_subtle);
  }

  .zone > .icon {
    color: var(--_accent);
    font-size: 1.8em;
  }

  form.line {
    align-items: end;
  }
`;

/** Where data can come from: this portal, the other catalogs, or a file. */
class SourceTabs extends OdsElement {
  static override styles = [formStyles, tabStyles, styles];

  @property({ attribute: false }) access!: DataAccess;
  @property({ attribute: false }) allowsTables = false;
  @property({ attribute: false }) choices!: SourceChoices;

  @state() private tab: (typeof TABS)[number] = 'own';
  /** Which of the other catalogs is listed. Past the last of them, it is one that the author names. */
  @state() private rank = 0;
  @state() private named: Catalog | undefined;

  readonly #text = new Localize(this, editorMessages);

  protected override render(): TemplateResult {
    const panels = {
      own: () => this.#renderCatalog(this.access.catalogs[0]!),
      all: () => this.#renderOthers(),
      file: () => this.#renderFile(),
    };
    return html`${renderTabs({
        label: this.#text.say('sources'),
        names: TABS,
        selected: this.tab,
        content: (name) => this.#text.say(`tab.${name}`),
        onSelect: (name) => (this.tab = name),
      })}
      <div id="panel" class="stack" role="tabpanel" aria-labelledby="tab-${this.tab}">${panels[this.tab]()}</div>`;
  }

  #renderCatalog(catalog: Catalog): unknown {
    const { domain, portal } = catalog;
    const key = JSON.stringify([domain, portal]);
    const choose = ({ datasetid }: Dataset, isFiltered: boolean) =>
      this.choices.dataset(this.access.pin({ domain, portal, dataset: datasetid }), isFiltered);
    const list = html`<ods-dataset-list
      .context=${guard([key], () => this.access.catalogOf(catalog, Query.from(ONLY_GEOGRAPHIC)))}
      .allowsTables=${this.allowsTables}
      .choose=${choose}
    ></ods-dataset-list>`;
    return keyed(key, list);
  }

  #renderOthers(): TemplateResult {
    const text = this.#text;
    const others = this.access.catalogs.slice(1);
    const labels = [
      ...others.map(({ title, domain, portal }) => title ?? domain ?? portal ?? ''),
      text.say('otherCatalog'),
    ];
    const chooser = selectRow({
      label: text.say('catalog'),
      value: String(this.rank),
      options: labels.map((label, rank) => ({ value: String(rank), label })),
      change: (rank) => (this.rank = Number(rank)),
    });
    const asking = this.#renderAddress('portalAddress', 'browse', (address) => (this.named = catalogAt(address)));
    const catalog = others[this.rank] ?? this.named;
    return html`${others.length > 0 ? chooser : nothing} ${others[this.rank] ? nothing : asking}
    ${catalog ? this.#renderCatalog(catalog) : html`<p class="hint">${text.say('portalHint')}</p>`}`;
  }

  #renderFile(): TemplateResult {
    const text = this.#text;
    return html`<div class="state zone">
        ${icon(UPLOAD)}
        <p><strong>${text.say('dropFile')}</strong></p>
        <p>${text.say('formats')}</p>
        ${renderFileButton(text.say('chooseFile'), this.choices.file)}
      </div>
      ${this.#renderAddress('fileAddress', 'load', this.choices.address)}`;
  }

  #renderAddress(label: EditorKey, action: EditorKey, take: (address: string) => void): TemplateResult {
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      take((event.currentTarget as HTMLFormElement).querySelector('input')!.value.trim());
    };
    return html`<form class="line" @submit=${submit}>
      <label class="field grow">
        ${this.#text.say(label)}
        <input class="input" dir="ltr" inputmode="url" spellcheck="false" placeholder="https://" required />
      </label>
      <button class="button">${this.#text.say(action)}</button>
    </form>`;
  }
}

define('ods-source-tabs', SourceTabs);
