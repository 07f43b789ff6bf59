import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Layer } from '../../../cartography/document.js';
import { messageOf } from '../../../protocol/errors.js';
import { define, OdsElement } from '../../../ui/element.js';
import { FocusKeeper } from '../../../ui/focus-keeper.js';
import { Localize } from '../../../ui/localize.js';
import { renderLoading } from '../../../ui/states.js';
import { formStyles } from '../controls/form.styles.js';
import type { PreviewEvent } from '../controls/picker.js';
import { layersOf, sourcesOf } from '../formats/layer-data.js';
import '../layer/layer-editor.js';
import type { EditedLayer } from '../layer/layer-editor.js';
import { changeLayer } from '../model/edits.js';
import { isDropped } from '../storage/file-shelf.js';
import { renderEditorDialog, type Dialog } from './dialogs.js';
import { editorStyles } from './editor.styles.js';
import { FileDrop } from './file-drop.js';
import { renderLayerList, renderRemoval } from './layer-list.js';
import { LiveMap } from './live-map.js';
import { renderMenu, type EditorMode } from './menu.js';
import { editorMessages } from './messages.js';
import { nameOf } from './naming.js';
import { renderNotices } from './notices.js';
import { Session, type Setup } from './session.js';
import { Shortcuts } from './shortcuts.js';

/** How an exported map starts, which tells it from a JSON file of data. */
const MAP_JSON = /^\s*\{(?=.*"version":\s*\d)(?=.*"groups":\s*\[\s*\{)(?=.*"layers":)/s;

/** The menu, the layer panel and the live map. `ods-map-builder` loads it for authors only. */
class MapEditor extends OdsElement {
  static override styles = [formStyles, editorStyles];

  @property({ attribute: false }) setup!: Setup;

  @state() private mode: EditorMode = 'edition';
  @state() private dialog: Dialog | undefined;
  /** The layer whose settings are open. */
  @state() private selected: number | undefined;

  readonly #text = new Localize(this, editorMessages);
  readonly #session = new Session(this, this.#text);
  readonly #live = new LiveMap(this, this.#session);
  readonly #drop = new FileDrop(this, (files) => void this.#takeFiles(files));
  /** The history of the map that was last rendered, which tells when another has been opened. */
  #history: object | undefined;

  constructor() {
    super();
    new FocusKeeper(this);
    new Shortcuts(this, { undo: () => this.#travel('undo'), redo: () => this.#travel('redo'), save: this.#save });
  }

  protected override render(): TemplateResult {
    const session = this.#session;
    const text = this.#text;
    if (!session.isReady) return renderLoading(text.locale);
    const { map, history } = session.workspace;
    const endGesture = () => history.endGesture();
    const panel = () =>
      html`<div class="panel" part="panel" @picker-preview=${this.#handlePreview}>${this.#renderPanel()}</div>`;
    return html`<div class="editor ${this.mode}" tabindex="-1" @pointerdown=${endGesture} @focusin=${endGesture}>
        ${renderMenu({
          session,
          text,
          mode: this.mode,
          save: this.#save,
          setMode: (mode) => this.#setMode(mode),
          show: (kind) => (this.dialog = { kind }),
          travel: (way) => this.#travel(way),
        })}
        <h2 class="printed">${map.title ?? text.say('untitled')}</h2>
        ${renderNotices(session, text)} ${this.mode === 'edition' ? panel() : nothing}
        <div class="stage">${this.#live.render(this.mode, this.selected)}</div>
        ${this.#drop.isOver && !this.dialog ? html`<p class="drop">${text.say('dropHere')}</p>` : nothing}
      </div>
      ${this.dialog && this.#renderDialog(this.dialog)}`;
  }

  protected override update(changes: Map<PropertyKey, unknown>): void {
    const { history } = this.#session.workspace;
    if (history !== this.#history) {
      this.#history = history;
      this.selected = undefined;
      this.#live.reset();
    }
    super.update(changes);
  }

  get #layers(): Layer[] {
    return layersOf(this.#session.workspace.map);
  }

  get #names(): string[] {
    return this.#layers.map((layer, index) => nameOf(layer, this.#live.reports[index]?.dataset));
  }

  #setMode(mode: EditorMode): void {
    if (this.mode === 'edition' && mode === 'preview') this.#live.rememberView();
    this.mode = mode;
  }

  #handlePreview(event: PreviewEvent): void {
    event.stopPropagation();
    this.#session.preview(event.detail);
  }

  #renderPanel(): unknown {
    const session = this.#session;
    const text = this.#text;
    const index = this.selected ?? -1;
    const remove = (at: number) => (this.dialog = { kind: 'remove', index: at });
    const layer = this.#layers[index];
    if (!layer) {
      const add = () => (this.dialog = { kind: 'add' });
      return renderLayerList({ session, text, reports: this.#live.reports, add, edit: this.#select, remove });
    }
    const title = this.#names[index]!;
    const { history, shelf } = session.workspace;
    const edited: EditedLayer = {
      layer,
      title,
      report: this.#live.reports[index],
      access: session.access,
      lostFile: sourcesOf(layer).find(({ src = '' }) => isDropped(src) && !shelf.has(src))?.src,
      change: (changes, gesture) => {
        // A proposal may arrive after the layer has moved or gone.
        if (session.workspace.history !== history || this.#layers[index]?.data !== layer.data) return;
        session.edit((map) => changeLayer(map, index, changes), gesture && `${index} ${gesture}`);
      },
      filter: (role) =>
        (this.dialog = { kind: 'filter', index, role, context: session.access.contextOf(layer[role]!) }),
      replace: (role) => (this.dialog = { kind: 'replace', index, role }),
      frame: () => this.#live.frame(index),
      back: () => this.#select(undefined),
      removal: renderRemoval(text, title, () => remove(index)),
    };
    return keyed(index, html`<ods-layer-editor .edited=${edited}></ods-layer-editor>`);
  }

  #renderDialog(dialog: Dialog): TemplateResult {
    const host = {
      session: this.#session,
      text: this.#text,
      live: this.#live,
      names: this.#names,
      select: this.#select,
    };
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
    this.selected = index;
    this.mode = 'edition';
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
    if (before.length !== after.length) void this.#live.recover();
  }

  /** A map that has no title takes that of its first layer. */
  readonly #save = () => {
    void this.#session.save(this.#session.workspace.map.title ?? this.#names[0] ?? this.#text.say('untitled'));
  };

  async #takeFiles([file, ...others]: [File, ...File[]]): Promise<void> {
    const session = this.#session;
    const text = this.#text;
    const dialog = this.dialog;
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
