import { html, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Layer, MapDocument } from '../../../cartography/document.js';
import { messageOf } from '../../../protocol/errors.js';
import { define, OdsElement } from '../../../ui/element.js';
import { FocusKeeper } from '../../../ui/focus-keeper.js';
import { Localize } from '../../../ui/localize.js';
import { renderLoading } from '../../../ui/states.js';
import type { LayerReport, OdsMap } from '../../map/index.js';
import { formStyles } from '../controls/form.styles.js';
import { layersOf, mapLayers, sourcesOf } from '../formats/layer-data.js';
import '../layer/layer-editor.js';
import type { EditedLayer } from '../layer/layer-editor.js';
import { changeLayer, groupIndexOf, showGroup } from '../model/edits.js';
import { isDropped } from '../storage/file-shelf.js';
import { renderEditorDialog, type Dialog } from './dialogs.js';
import { editorStyles } from './editor.styles.js';
import { FileDrop } from './file-drop.js';
import { renderLayerList, renderRemoval } from './layer-list.js';
import { renderMenu, renderNotices, type EditorMode } from './menu.js';
import { editorMessages } from './messages.js';
import { nameOf } from './naming.js';
import { Session, type Setup } from './session.js';
import { Shortcuts } from './shortcuts.js';

/** How an exported map starts, which tells it from a JSON file of data. */
const MAP_JSON = /^\s*\{(?=.*"version":\s*\d)(?=.*"groups":\s*\[\s*\{)(?=.*"layers":)/s;

/** The menu, the layer panel and the live map. `ods-map-builder` loads it for authors only. */
export class MapEditor extends OdsElement {
  static override styles = [formStyles, editorStyles];

  @property({ attribute: false }) setup!: Setup;

  @state() private mode: EditorMode = 'edition';
  @state() private dialog: Dialog | undefined;
  /** The layer whose settings are open. */
  @state() private selected: number | undefined;
  @state() private reports: readonly LayerReport[] = [];
  @query('ods-map') private map!: OdsMap | null;

  readonly #text = new Localize(this, editorMessages);
  readonly #session = new Session(this, this.#text);
  readonly #drop = new FileDrop(this, (files) => void this.#takeFiles(files));
  /** The history of the map that was last rendered, which tells when another has been opened. */
  #history: object | undefined;

  constructor() {
    super();
    new FocusKeeper(this);
    new Shortcuts(this, { undo: () => this.#travel('undo'), redo: () => this.#travel('redo'), save: this.#save });
  }

  override render(): TemplateResult {
    const [session, text] = [this.#session, this.#text];
    if (!session.isReady) return renderLoading(text.locale);
    const { map, history } = session.workspace;
    const endGesture = () => history.endGesture();
    return html`<div class="editor ${this.mode}" tabindex="-1" @pointerdown=${endGesture} @focusin=${endGesture}>
        ${renderMenu({
          ...{ session, text, mode: this.mode, save: this.#save },
          setMode: (mode) => (this.mode = mode),
          show: (kind) => (this.dialog = { kind }),
          travel: (way) => this.#travel(way),
        })}
        <h2 class="printed">${map.title ?? text.say('untitled')}</h2>
        ${renderNotices(session, text)}
        ${this.mode === 'edition' ? html`<div class="panel" part="panel">${this.#renderPanel()}</div>` : nothing}
        <div class="stage">
          ${keyed(
            history,
            keyed(
              this.mode,
              this /** Each mode starts a new one, so that Preview opens as it does for viewers and leaves no trace. */
                .#renderMap(map),
            ),
          )}
        </div>
        ${this.#drop.isOver && !this.dialog ? html`<p class="drop">${text.say('dropHere')}</p>` : nothing}
      </div>
      ${this.dialog && this.#renderDialog(this.dialog)}`;
  }

  protected override update(changes: Map<PropertyKey, unknown>): void {
    const { history } = this.#session.workspace;
    if (history !== this.#history) [this.#history, this.selected, this.reports] = [history, undefined, []];
    super.update(changes);
  }

  protected override updated(): void {
    // Moving or removing a layer draws nothing anew, yet changes which report is whose.
    void this.map?.updateComplete.then(this.#readReports);
  }

  readonly #readReports = () => {
    const reports = this.map?.layers ?? [];
    const isSame = (report: LayerReport, index: number) =>
      (['state', 'dataset', 'error', 'join'] as const).every((key) => report[key] === this.reports[index]?.[key]);
    if (reports.length !== this.reports.length || !reports.every(isSame)) this.reports = reports;
  };

  get #layers(): Layer[] {
    return layersOf(this.#session.workspace.map);
  }

  get #names(): string[] {
    return this.#layers.map((layer, index) => nameOf(layer, this.reports[index]?.dataset));
  }

  #renderMap(map: MapDocument): TemplateResult {
    const { mode, selected } = this;
    const drawn = () => this.#session.access.drawable(mode === 'edition' ? whileEditing(map, selected) : map);
    return html`<ods-map
      .mapDocument=${guard([map, mode, selected], drawn)}
      @ods-map-draw=${this.#readReports}
    ></ods-map>`;
  }

  #renderPanel(): unknown {
    const [session, text, index] = [this.#session, this.#text, this.selected ?? -1];
    const remove = (at: number) => (this.dialog = { kind: 'remove', index: at });
    const layer = this.#layers[index];
    if (!layer) {
      const add = () => (this.dialog = { kind: 'add' });
      return renderLayerList({ session, text, reports: this.reports, add, edit: this.#select, remove });
    }
    const title = this.#names[index]!;
    const { history, shelf } = session.workspace;
    const edited: EditedLayer = {
      ...{ layer, title, report: this.reports[index], access: session.access },
      lostFile: sourcesOf(layer).find(({ src = '' }) => isDropped(src) && !shelf.has(src))?.src,
      change: (changes, gesture) => {
        // A proposal may arrive after the layer has moved or gone.
        if (session.workspace.history !== history || this.#layers[index]?.data !== layer.data) return;
        session.edit((map) => changeLayer(map, index, changes), gesture && `${index} ${gesture}`);
      },
      filter: (role) =>
        (this.dialog = { kind: 'filter', index, role, context: session.access.contextOf(layer[role]!) }),
      replace: (role) => (this.dialog = { kind: 'replace', index, role }),
      back: () => this.#select(undefined),
      removal: renderRemoval(text, title, () => remove(index)),
    };
    return keyed(index, html`<ods-layer-editor .edited=${edited}></ods-layer-editor>`);
  }

  #renderDialog(dialog: Dialog): TemplateResult {
    const host = { session: this.#session, text: this.#text, map: this.map!, names: this.#names, select: this.#select };
    // A dialog's `close` event comes late, by when the next may have been asked for.
    const onClose = () => {
      if (this.renderRoot.querySelector('dialog')?.open) return;
      if (this.dialog?.kind === 'order') this.selected = undefined;
      this.dialog = undefined;
    };
    return renderEditorDialog(dialog, { ...host, onClose });
  }

  /** The focus follows: into the layer's settings, or back to its Edit button. */
  readonly #select = (index: number | undefined) => {
    const before = this.selected;
    [this.selected, this.mode] = [index, 'edition'];
    void this.updateComplete.then(() => {
      const all = (selector: string) => this.renderRoot.querySelectorAll<HTMLElement>(selector);
      (all('ods-layer-editor')[0] ?? all('.edit')[before ?? -1] ?? all('#add')[0])?.focus();
    });
  };

  /** The settings stay open unless the step moves their layer, or takes it away. */
  #travel(way: 'undo' | 'redo'): void {
    const before = this.#layers;
    this.#session.workspace[way]();
    const after = this.#layers;
    const isRearranged = before.length !== after.length || before.filter((layer, at) => layer !== after[at]).length > 1;
    if (isRearranged) this.selected = undefined;
  }

  /** A map that has no title takes that of its first layer. */
  readonly #save = () => {
    void this.#session.save(this.#session.workspace.map.title ?? this.#names[0] ?? this.#text.say('untitled'));
  };

  async #takeFiles([file, ...others]: [File, ...File[]]): Promise<void> {
    const [session, text, dialog] = [this.#session, this.#text, this.dialog];
    if (others.length > 0) session.tell(text.say('oneFile', { name: file.name }));
    try {
      if (dialog?.kind === 'add' || dialog?.kind === 'replace') this.dialog = { ...dialog, file };
      else if (MAP_JSON.test(await file.slice(0, 2000).text())) await session.import(await file.text());
      else if (!dialog) this.dialog = { kind: 'add', file };
    } catch (error) {
      session.tell(text.say('cannotOpen', { reason: messageOf(error) }));
    }
  }
}

define('ods-map-editor', MapEditor);

/** The panel stands in for the list of layers, nobody is located, and the layer in hand shows with its own caption. */
function whileEditing(map: MapDocument, selected: number | undefined): MapDocument {
  const quiet = { ...map, displayControl: false, autoGeolocation: false };
  if (selected === undefined) return quiet;
  const shown = showGroup(quiet, groupIndexOf(map, selected), true);
  return mapLayers(shown, (layer, index) => (index === selected ? layer : { ...layer, caption: false }));
}
