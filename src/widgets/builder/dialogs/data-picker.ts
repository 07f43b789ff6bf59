import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { SourceData } from '../../../cartography/document.js';
import { ApiError, messageOf } from '../../../protocol/errors.js';
import { DEFAULT_MAX_FILE_BYTES } from '../../../protocol/limits.js';
import { define, OdsElement } from '../../../ui/element.js';
import { icon } from '../../../ui/icon.js';
import { LAYERS } from '../../../ui/icons.js';
import { Localize } from '../../../ui/localize.js';
import { errorHeadline, renderBusy } from '../../../ui/states.js';
import { titleOf } from '../../catalog/metas.js';
import { ContextConsumer } from '../../context/context-consumer.js';
import type { DatasetContext } from '../../context/dataset-context.js';
import '../../report/index.js';
import { closeDialog } from '../controls/dialogs.js';
import { formStyles } from '../controls/form.styles.js';
import { selectRow, warning } from '../controls/inputs.js';
import { editorMessages } from '../editor/messages.js';
import type { Session } from '../editor/session.js';
import { layersOf, sourcesOf } from '../formats/layer-data.js';
import { parametersOf } from '../formats/shareable.js';
import { patched } from '../model/edits.js';
import type { Sources } from '../model/proposals.js';
import { hasGeometry } from '../model/survey.js';
import { fileNameOf } from '../storage/file-shelf.js';
import './data-filter.js';
import './source-tabs.js';
import type { SourceChoices } from './source-tabs.js';

export interface PickerTask {
  /** A `layer` has geometry, or is joined to boundaries. A `table` has its boundaries already. */
  readonly wants: 'layer' | 'table' | 'boundaries';
  /** Works out the edit, and gives the function that makes it. */
  readonly prepare: (sources: Sources) => Promise<() => void>;
}

/** Data that the author is looking at before taking it. */
interface Candidate {
  readonly step: 'filter' | 'report';
  readonly data: SourceData;
  readonly context: DatasetContext;
}

const styles = css`
  :host {
    position: relative;
    display: grid;
  }

  .busy-bar {
    inset-block-start: -1em;
  }

  .actions > :first-child {
    margin-inline-end: auto;
  }
`;

/** Leads from a catalog or a file to the data of a layer, by way of a filter, a reading report or a join. */
class DataPicker extends OdsElement {
  static override styles = [formStyles, styles];

  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) task!: PickerTask;
  /** The file that was last dropped. */
  @property({ attribute: false }) file: File | undefined;

  @state() private candidate: Candidate | undefined;
  /** The datasets of a file that holds several. */
  @state() private sheets: readonly string[] = [];
  /** The table for which boundaries are being chosen. */
  @state() private table: { readonly data: SourceData; readonly name: string } | undefined;
  @state() private isBusy = false;
  @state() private error: unknown;

  readonly #text = new Localize(this, editorMessages);
  readonly #choices: SourceChoices = {
    dataset: (data, isFiltered) => (isFiltered ? this.#examine('filter', data) : this.#take(data)),
    file: (file) => this.#attempt(() => this.#read(file)),
    address: (src) => this.#attempt(() => this.#report(this.session.access.pin({ src }))),
  };
  #step: object | undefined;

  constructor() {
    super();
    new ContextConsumer(this, () => this.candidate?.context, { optional: true });
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('file') && this.file) this.#choices.file(this.file);
  }

  protected override updated(): void {
    const hasStepped = this.#step !== (this.candidate ?? this.table);
    this.#step = this.candidate ?? this.table;
    // The button that led to this step has usually gone.
    if (hasStepped && !this.shadowRoot?.activeElement?.checkVisibility()) {
      this.renderRoot.querySelector<HTMLElement>('.step')?.focus();
    }
  }

  protected override render(): TemplateResult {
    const { candidate, table, error } = this;
    const { locale } = this.#text;
    const allowsTables = !table && this.task.wants !== 'boundaries';
    const tabs = html`<ods-source-tabs
      ?hidden=${candidate !== undefined}
      .access=${this.session.access}
      .allowsTables=${allowsTables}
      .choices=${this.#choices}
    ></ods-source-tabs>`;
    return html`<div class="filling" aria-busy=${this.isBusy}>
      <div class="stack step" tabindex="-1">
        ${renderBusy(this.isBusy)}
        ${error ? warning(html`<p><b>${errorHeadline(locale, error)}</b> <bdi>${messageOf(error)}</bdi></p>`) : nothing}
        ${table && this.#renderJoining(table.name)} ${keyed(table, tabs)}
        ${candidate && this.#renderCandidate(candidate)}
      </div>
      ${(candidate ?? table) && this.#renderActions()}
    </div>`;
  }

  #renderJoining(name: string): TemplateResult {
    const text = this.#text;
    const sources = layersOf(this.session.workspace.map).map((layer) => sourcesOf(layer).at(-1)!);
    const files = new Map(sources.flatMap((data) => (data.src ? [[data.src, data] as const] : [])));
    const offers = [...files].map(
      ([src, data]) => html`<button class="button" @click=${() => this.#take(data)}>${fileNameOf(src)}</button>`,
    );
    const hasOffers = offers.length > 0 && !this.candidate;
    return html`<p class="note" role="status">${icon(LAYERS)} ${text.say('needsBoundaries', { name })}</p>
      ${hasOffers ? html`<div class="line wrap">${text.say('onThisMap')} ${offers}</div>` : nothing}`;
  }

  #renderCandidate({ step, data, context }: Candidate): TemplateResult {
    const name = context.dataset ? titleOf(context.dataset) : fileNameOf(data.src ?? '');
    const heading = html`<h3><bdi>${name}</bdi></h3>`;
    if (step === 'filter') return html`${heading}<ods-data-filter .context=${context}></ods-data-filter>`;
    const sheet = selectRow({
      label: this.#text.say('sheet'),
      value: context.dataset?.datasetid ?? data.dataset,
      options: this.sheets.map((id) => ({ value: id, label: id })),
      change: (dataset) => this.#examine('report', { ...data, dataset }),
    });
    return html`${heading}${this.sheets.length > 1 ? sheet : nothing}
      <ods-reading-report .context=${context}></ods-reading-report>`;
  }

  #renderActions(): TemplateResult {
    const text = this.#text;
    const { candidate } = this;
    const back = () => {
      if (!candidate) this.table = undefined;
      this.candidate = this.error = undefined;
    };
    const button = (label: string, act: () => void, kind = '') =>
      html`<button class="button ${kind}" @click=${act}>${label}</button>`;
    const dataset = candidate?.context.dataset;
    const isEmptyFile = candidate?.step === 'report' && dataset?.metas.records_count === 0;
    if (!candidate || !dataset || isEmptyFile) {
      return html`<div class="actions">${button(text.say('back'), back)}</div>`;
    }

    const data = () => patched(candidate.data, { parameters: parametersOf(candidate.context.query) });
    const [isReport, mayJoin] = [candidate.step === 'report', this.task.wants === 'layer' && !this.table];
    const joining = () => this.#seekBoundaries(data(), titleOf(dataset));
    const isPlaced = hasGeometry(dataset);
    const taking = button(text.say(isReport && mayJoin ? 'addToMap' : 'select'), () => this.#take(data()), 'primary');
    return html`<div class="actions">
      ${button(text.say('back'), back)}
      ${isReport ? button(text.say('filter'), () => (this.candidate = { ...candidate, step: 'filter' })) : nothing}
      ${mayJoin ? button(text.say('joinToBoundaries'), joining, isPlaced ? '' : 'primary') : nothing}
      ${isPlaced || !mayJoin ? taking : nothing}
    </div>`;
  }

  async #read(file: File): Promise<void> {
    if (file.size > DEFAULT_MAX_FILE_BYTES) {
      const limit = DEFAULT_MAX_FILE_BYTES / 1e6;
      throw new ApiError('file', this.#text.say('fileTooLarge', { name: file.name, limit }));
    }
    // A copy, since a file that changes on the disk can no longer be read.
    const src = this.session.workspace.shelf.add(file.name, new Blob([await file.arrayBuffer()]));
    await this.#report({ src });
  }

  async #report(data: SourceData): Promise<void> {
    this.sheets = [];
    const context = this.#examine('report', data);
    // The report says why a file cannot be read.
    const readings = await context.open().then(
      ({ client }) => client.readings(),
      () => [],
    );
    if (this.candidate?.context === context) this.sheets = readings.map(({ datasetid }) => datasetid);
  }

  #examine(step: Candidate['step'], data: SourceData): DatasetContext {
    this.candidate = { step, data, context: this.session.access.contextOf(data) };
    return this.candidate.context;
  }

  #seekBoundaries(data: SourceData, name: string): void {
    this.table = { data, name };
    this.candidate = undefined;
  }

  #take(data: SourceData): void {
    const { table, task } = this;
    if (this.isBusy) return;
    this.#attempt(async () => {
      const { dataset } = await this.session.access.contextOf(data).open();
      if (!hasGeometry(dataset) && task.wants !== 'table') {
        if (table ?? task.wants === 'boundaries') throw new ApiError('bad-request', this.#text.say('noGeometry'));
        this.#seekBoundaries(data, titleOf(dataset));
        return;
      }
      const apply = await task.prepare(table ? { data: table.data, join: data } : { data });
      if (!this.isConnected) return;
      closeDialog(this);
      apply();
    });
  }

  #attempt(work: () => Promise<void>): void {
    this.isBusy = true;
    this.error = undefined;
    void (async () => work())()
      .catch((error: unknown) => {
        this.error = error;
        this.scrollIntoView({ block: 'start' });
      })
      .finally(() => (this.isBusy = false));
  }
}

define('ods-data-picker', DataPicker);
