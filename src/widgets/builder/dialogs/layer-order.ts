import { css, html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Group, Layer, MapDocument } from '../../../cartography/document.js';
import { define, OdsElement } from '../../../ui/element.js';
import { inputOf } from '../../../ui/events.js';
import { FocusKeeper } from '../../../ui/focus-keeper.js';
import { icon } from '../../../ui/icon.js';
import { Localize } from '../../../ui/localize.js';
import { renderActions } from '../controls/dialogs.js';
import { formStyles } from '../controls/form.styles.js';
import { GRIP } from '../controls/icons.js';
import { segments } from '../controls/inputs.js';
import { renderEye } from '../editor/layer-list.js';
import { editorMessages } from '../editor/messages.js';
import type { Session } from '../editor/session.js';
import { layersOf } from '../formats/layer-data.js';
import { changeGroup, groupTogether, isDisplayed, moveGroup, moveWithinGroup } from '../model/edits.js';
import { setMonolayer, showGroup, splitGroups } from '../model/edits.js';
import { dragRow } from './drag-row.js';

const styles = css`
  .segments {
    margin-inline-start: auto;
  }

  .groups > li {
    padding: 0.3em 0.4em;
    padding-inline-start: 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .groups .check {
    padding-block: 0.3em;
  }

  .groups .hidden {
    color: var(--_muted);
  }

  .members {
    margin-inline-start: 2.5em;
  }

  .groups li[data-dragged] {
    border-color: var(--_accent);
    background: var(--_tint);
  }

  .button.handle {
    cursor: grab;
    touch-action: none;
  }
`;

/** Orders, groups and hides layers. Nothing changes until Apply, which is one step to undo. */
class LayerOrder extends OdsElement {
  static override styles = [formStyles, styles];

  @property({ attribute: false }) session!: Session;
  /** The name of each layer, in the order of the map. */
  @property({ attribute: false }) names: readonly string[] = [];

  @state() private draft!: MapDocument;
  /** The layers of the ticked groups. They stay the same objects however the groups change. */
  @state() private ticked: readonly Layer[] = [];
  @state() private announcement = '';

  readonly #text = new Localize(this, editorMessages);
  #namesByLayer = new Map<Layer, string>();

  constructor() {
    super();
    new FocusKeeper(this);
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    this.draft = this.session.workspace.map;
    this.#namesByLayer = new Map(layersOf(this.draft).map((layer, index) => [layer, this.names[index] ?? '']));
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const { draft } = this;
    const chosen = draft.groups.flatMap((group, index) => (this.#isTicked(group) ? index : []));
    const splittable = chosen.filter((index) => draft.groups[index]!.layers.length > 1);
    const rank = draft.groups.filter(({ layers }) => layers.length > 1).length + 1;
    const command = (label: string, isPossible: boolean, change: () => MapDocument) => {
      const run = () => {
        if (isPossible) [this.draft, this.ticked] = [change(), []];
      };
      return html`<button class="button" aria-disabled=${!isPossible} @click=${run}>${label}</button>`;
    };
    const apply = () => this.session.edit(() => draft);
    const group = () => groupTogether(draft, chosen, text.say('newGroup', { rank }));
    const keyOf = ({ layers }: Group) => (layers.length > 1 ? this.#keyOf(layers) : layers[0]);
    return html`<div class="stack">
        <div class="line wrap">
          ${command(text.say('group'), chosen.length > 1, group)}
          ${command(text.say('split'), splittable.length > 0, () => splitGroups(draft, splittable))}
          ${segments({
            label: text.say('layering'),
            value: draft.displayControlSingleLayer ? 'monolayer' : 'multilayer',
            options: (['multilayer', 'monolayer'] as const).map((value) => ({ value, label: text.say(value) })),
            change: (value) => (this.draft = setMonolayer(draft, value === 'monolayer')),
          })}
        </div>
        <ol class="groups stack">
          ${repeat(draft.groups, keyOf, this.#renderGroup)}
        </ol>
        <p id="how" class="hint">${text.say('orderHint')}</p>
        <p class="visually-hidden" role="status">${this.announcement}</p>
      </div>
      ${renderActions(text.locale, { label: text.say('apply'), act: apply })}`;
  }

  #isTicked({ layers }: Group): boolean {
    return layers.some((layer) => this.ticked.includes(layer));
  }

  /** The same for a group whatever the order of its layers, so that its row lasts while they are dragged. */
  #keyOf(layers: readonly Layer[]): Layer | undefined {
    return [...this.#namesByLayer.keys()].find((layer) => layers.includes(layer));
  }

  readonly #renderGroup = (group: Group, index: number) => {
    const text = this.#text;
    const { layers } = group;
    const name = group.title ?? this.#namesByLayer.get(layers[0]!) ?? '';
    const tick = (event: Event) =>
      (this.ticked = [
        ...this.ticked.filter((layer) => !layers.includes(layer)),
        ...(inputOf(event).checked ? layers : []),
      ]);
    const box = html`<input
      type="checkbox"
      aria-label=${name}
      .checked=${live(this.#isTicked(group))}
      @change=${tick}
    />`;
    const rename = (event: Event) => (this.draft = changeGroup(this.draft, index, { title: inputOf(event).value }));
    const renderMember = (layer: Layer, at: number) => {
      const member = this.#namesByLayer.get(layer) ?? '';
      return html`<li class="line">
        <span class="grow"><bdi>${member}</bdi></span>
        ${this.#renderHandle(member, at, layers.length, (from, to) => moveWithinGroup(this.draft, index, from, to))}
      </li>`;
    };
    const label =
      layers.length === 1
        ? html`<label class="check grow">${box}<bdi>${name}</bdi></label>`
        : html`<label class="check">${box}</label>
            <input
              class="input grow"
              dir="auto"
              aria-label=${text.say('groupName')}
              placeholder=${name}
              .value=${live(group.title ?? '')}
              @input=${rename}
            />`;
    return html`<li class=${isDisplayed(group) ? '' : 'hidden'}>
      <div class="line">
        ${label} ${renderEye(text, group, name, (isShown) => (this.draft = showGroup(this.draft, index, isShown)))}
        ${this.#renderHandle(name, index, this.draft.groups.length, (from, to) => moveGroup(this.draft, from, to))}
      </div>
      <ol class="members" ?hidden=${layers.length === 1}>
        ${repeat(layers.length > 1 ? layers : [], (layer) => layer, renderMember)}
      </ol>
    </li>`;
  };

  #renderHandle(name: string, index: number, count: number, moved: (from: number, to: number) => MapDocument) {
    const move = (from: number, to: number) => {
      if (to < 0 || to >= count) return;
      this.draft = moved(from, to);
      this.announcement = this.#text.say('moved', { name, rank: to + 1, count });
    };
    const handleKey = (event: KeyboardEvent) => {
      const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: count - 1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      move(index, to);
    };
    return html`<button
      class="button quiet tool handle"
      aria-label=${this.#text.say('moveOf', { name })}
      aria-describedby="how"
      @keydown=${handleKey}
      @pointerdown=${(event: PointerEvent) => dragRow(event, move)}
    >
      ${icon(GRIP)}
    </button>`;
  }
}

define('ods-layer-order', LayerOrder);
