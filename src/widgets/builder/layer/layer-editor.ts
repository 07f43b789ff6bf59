import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Layer } from '../../../cartography/document.js';
import { messageOf } from '../../../protocol/errors.js';
import { define, OdsElement } from '../../../ui/element.js';
import { CHEVRON_BACK, icon } from '../../../ui/icon.js';
import { Localize } from '../../../ui/localize.js';
import { errorHeadline, renderBusy, renderLoading } from '../../../ui/states.js';
import { renderTabs, tabStyles } from '../../../ui/tabs.js';
import type { LayerReport } from '../../map/index.js';
import { formStyles } from '../controls/form.styles.js';
import { TARGET } from '../controls/icons.js';
import { tool, warning } from '../controls/inputs.js';
import type { DataAccess } from '../editor/data-access.js';
import { descriptionOf } from '../editor/naming.js';
import { modeOf, paletteOf, proposeMode, type Mode } from '../model/proposals.js';
import { geometriesOf, sampleOf, type OpenLayer } from '../model/survey.js';
import { fileNameOf } from '../storage/file-shelf.js';
import { renderDataTab, type DataActions } from './data-tab.js';
import { renderStyleOptions } from './display-tab.js';
import { layerEditorStyles } from './layer-editor.styles.js';
import { LayerForm, type Facts, type FormParts } from './layer-form.js';
import { layerMessages } from './messages.js';
import { renderModePicker } from './mode-picker.js';

const TABS = ['display', 'information', 'caption', 'data'] as const;
type Tab = (typeof TABS)[number];

/** A layer, and all that its editor can do with it. */
export interface EditedLayer extends DataActions {
  readonly layer: Layer;
  readonly title: string;
  /** How the map has fared with it. */
  readonly report: LayerReport | undefined;
  /** The key of a dropped file that it reads and that is gone. */
  readonly lostFile: string | undefined;
  readonly access: DataAccess;
  readonly change: FormParts['change'];
  readonly back: () => void;
  /** Brings all of it into view. */
  readonly frame: () => void;
  /** The button that removes it. */
  readonly removal: unknown;
}

/** The settings of one layer, in four tabs. */
class LayerEditor extends OdsElement {
  static override styles = [formStyles, tabStyles, layerEditorStyles];

  @property({ attribute: false }) edited!: EditedLayer;

  @state() private tab: Tab | undefined;
  /** The proposal that is being worked out, with the mode that it leads to. */
  @state() private pending: { readonly mode?: Mode } | undefined;
  @state() private refusal: unknown;

  readonly #text = new Localize(this, layerMessages);
  /** The palettes of the modes that the author has left, by mode and data. */
  readonly #palettes = new Map<string, Partial<Layer> | undefined>();
  readonly #facts = new Task(this, {
    args: () => {
      const { layer, report } = this.edited;
      // The map has a button to try again. Once that works, so will this.
      return [JSON.stringify([layer.data, layer.join, layer.geoField]), report?.dataset !== undefined] as const;
    },
    task: async (): Promise<Facts> => {
      const open = await this.edited.access.open(this.edited.layer);
      const [geometries, sample] = await Promise.all([geometriesOf(open), sampleOf(open.table)]);
      return { open, geometries, sample };
    },
  });

  override focus(): void {
    void this.updateComplete.then(() => this.renderRoot.querySelector('h2')?.focus());
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const { layer, title, change, back, frame, removal, report } = this.edited;
    const form = new LayerForm({
      layer,
      facts: this.#facts.value,
      text,
      change,
      propose: (plan) => void this.#propose(plan),
    });
    // The keys of a join are a guess, which the author should see first.
    const tab = (this.tab ??= layer.join ? 'data' : 'display');
    const panels: Record<Tab, () => unknown> = {
      display: () => this.#renderDisplay(form),
      information: () => renderInformation(form, title),
      caption: () => renderCaption(form, title),
      data: () => renderDataTab(form, this.edited, report?.join),
    };
    return html`${renderBusy(this.pending !== undefined)}
      <header class="line">
        <button class="button quiet tool" aria-label=${text.say('back')} title=${text.say('back')} @click=${back}>
          ${icon(CHEVRON_BACK, { directed: true })}
        </button>
        <h2 class="grow" tabindex="-1"><bdi>${title}</bdi></h2>
        ${tool(text.say('frame'), TARGET, frame)} ${removal}
      </header>
      ${renderTabs({
        label: text.say('tabs'),
        names: TABS,
        selected: tab,
        content: (name) => text.say(`tab.${name}`),
        onSelect: (name) => (this.tab = name),
      })}
      ${keyed(
        tab,
        html`<div id="panel" role="tabpanel" aria-labelledby="tab-${tab}" aria-busy=${this.pending !== undefined}>
          ${this.#renderTrouble()} ${panels[tab]()}
        </div>`,
      )}`;
  }

  #renderDisplay(form: LayerForm): unknown {
    const { facts, layer } = form;
    if (!facts) return this.#facts.error ? nothing : renderLoading(this.#text.locale);
    const choose = (mode: Mode) => this.#chooseMode(layer, mode);
    return html`${renderModePicker(form, this.pending?.mode ?? modeOf(layer), choose)}
    ${keyed(modeOf(layer), renderStyleOptions(form, facts.geometries))}`;
  }

  /** Trying another mode and coming back does not cost the author a palette. */
  #chooseMode(layer: Layer, mode: Mode): void {
    const keyOf = (one: Mode) => JSON.stringify([one, layer.data, layer.join, layer.localKey, layer.remoteKey]);
    this.#palettes.set(keyOf(modeOf(layer)), paletteOf(layer));
    void this.#propose(async (open) => this.#palettes.get(keyOf(mode)) ?? proposeMode(layer, mode, open), mode);
  }

  #renderTrouble(): unknown {
    const text = this.#text;
    const { report, lostFile, replace } = this.edited;
    const error = this.refusal ?? this.#facts.error ?? report?.error;
    if (!error && !lostFile) return nothing;
    const cause = lostFile
      ? html`<p>${text.say('fileGone', { name: fileNameOf(lostFile) })}</p>`
      : html`<p><b>${errorHeadline(text.locale, error)}</b> <small dir="auto">${messageOf(error)}</small></p>`;
    const remedy = html`<p>
      <button class="button" @click=${() => replace('data')}>${text.say('replaceData')}</button>
    </p>`;
    return html`<section>${warning([cause, this.#facts.value ? nothing : remedy])}</section>`;
  }

  async #propose(plan: (open: OpenLayer) => Promise<Partial<Layer>>, mode?: Mode): Promise<void> {
    const open = this.#facts.value?.open;
    if (!open) return;
    const pending = (this.pending = { mode });
    const { change } = this.edited;
    try {
      const changes = await plan(open);
      if (this.pending !== pending) return;
      this.refusal = undefined;
      change(changes);
    } catch (error) {
      if (this.pending === pending) this.refusal = error;
    }
    if (this.pending === pending) this.pending = undefined;
  }
}

define('ods-layer-editor', LayerEditor);

function renderInformation(form: LayerForm, title: string): TemplateResult {
  const published = form.facts ? descriptionOf(form.facts.open.table.dataset) : '';
  // The dataset's own description is shown until the author writes one.
  const description = {
    placeholder: published,
    value: form.layer.description === published ? '' : undefined,
    change: (written: string) => form.change({ description: written || published }, 'description'),
  };
  return html`<section class="stack">
    <p class="hint">${form.say('infoHint')}</p>
    ${form.setting('title', { placeholder: title })} ${form.setting('description', description)}
    ${form.setting('captionPictoIcon')}
    ${form.setting('captionPictoColor', { value: form.layer.captionPictoColor ?? form.style.baseColor })}
  </section>`;
}

function renderCaption(form: LayerForm, title: string): TemplateResult {
  return html`<section class="stack">
    ${form.setting('caption')} ${form.layer.caption ? form.setting('captionTitle', { placeholder: title }) : nothing}
  </section>`;
}
