import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { icon } from '../../../ui/icon.js';
import { TRASH } from '../../../ui/icons.js';
import type { MapKey, MapText } from '../messages.js';
import type { AreaEditor, Tool } from '../stage/area-editor.js';
import type { Stage } from '../stage/stage.js';

const ICONS = {
  'zoom.in': 'M12 6v12M6 12h12',
  'zoom.out': 'M6 12h12',
  fullscreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  locate: 'M20 4L4 11l7 2 2 7z',
  'records.list': 'M9 7h11M9 12h11M9 17h11M4.5 7h.1M4.5 12h.1M4.5 17h.1',
  draw: 'M4 8V4h4M12 4h1M17 4h3v4M4 12v1M4 17v3h4M12 12l9 3-4 2-2 4z',
  'draw.polygon': 'M12 4l8 6-3 10H7L4 10z',
  'draw.rectangle': 'M4 6h16v12H4z',
  'draw.circle': 'M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0',
  'draw.edit': 'M4 20l1-5L16 4l4 4L9 19z',
  'draw.delete': TRASH,
} satisfies Partial<Record<MapKey, string>>;

interface ButtonState {
  readonly isPressed?: boolean;
  readonly isExpanded?: boolean;
  readonly isSpent?: boolean;
}

/** The buttons down the side of the map. */
export class Toolbar {
  readonly #host: ReactiveElement;
  readonly #text: MapText;
  #editor: AreaEditor | undefined;
  #areToolsOpen = false;

  constructor(host: ReactiveElement, text: MapText) {
    this.#host = host;
    this.#text = text;
  }

  render(stage: Stage): TemplateResult {
    const { map, settings, view } = stage;
    const { staticMap, toolbarFullscreen, toolbarGeolocation, toolbarDrawing } = settings;
    const isFull = this.#host.matches(':fullscreen');
    const zoom = html`<div class="card tools">
      ${this.#button('zoom.in', () => stage.zoomBy(1), { isSpent: view && view.zoom >= map.getMaxZoom() })}
      ${this.#button('zoom.out', () => stage.zoomBy(-1), { isSpent: view && view.zoom <= map.getMinZoom() })}
    </div>`;
    const fill = () => (isFull ? document.exitFullscreen() : this.#host.requestFullscreen());
    const list = async () => (await import('../records/record-list.js')).openRecordList(stage);
    const canFill = toolbarFullscreen && document.fullscreenEnabled;
    return html`<div class="toolbar" part="toolbar" role="group" aria-label=${this.#text.say('tools')}>
      ${staticMap ? nothing : zoom}
      <div class="card tools">
        ${canFill ? this.#button('fullscreen', fill, { isPressed: isFull }) : nothing}
        ${toolbarGeolocation && !staticMap ? this.#button('locate', () => stage.locate()) : nothing}
        ${this.#button('records.list', () => view && list())}
      </div>
      ${toolbarDrawing && !staticMap && view ? this.#renderAreaTools(stage) : nothing}
    </div>`;
  }

  /** How to use the tool in hand, with the way out of it. */
  renderHelp(): TemplateResult | typeof nothing {
    const editor = this.#editor;
    if (!editor?.tool) return nothing;
    const text = this.#text;
    const done = html`<button class="button primary" @click=${() => editor.finish()}>${text.say('draw.done')}</button>`;
    return html`<p class="card notice help">
      <span role="status">${text.say(`draw.help.${editor.tool}`)}</span>
      ${editor.canFinish ? done : nothing}
      <button class="button" @click=${() => editor.cancel()}>${text.say('draw.cancel')}</button>
    </p>`;
  }

  #renderAreaTools(stage: Stage): TemplateResult {
    const hasArea = stage.area !== undefined;
    const toolButton = (tool: Tool) =>
      this.#button(`draw.${tool}`, () => this.#take(stage, tool), { isPressed: this.#editor?.tool === tool });
    const toggle = () => {
      this.#areToolsOpen = !this.#areToolsOpen;
      this.#editor?.cancel();
    };
    const erase = () => {
      this.#editor?.cancel();
      stage.withoutRefit(() => stage.host.model.setArea(undefined));
      stage.map.getContainer().focus();
    };
    return html`<div class="card tools across">
      ${this.#button('draw', toggle, { isExpanded: this.#areToolsOpen })}
      ${this.#areToolsOpen ? (['polygon', 'rectangle', 'circle'] as const).map(toolButton) : nothing}
      ${hasArea ? [toolButton('edit'), this.#button('draw.delete', erase)] : nothing}
    </div>`;
  }

  async #take(stage: Stage, tool: Tool): Promise<void> {
    const { AreaEditor } = await import('../stage/area-editor.js');
    if (this.#editor?.stage !== stage) this.#editor = new AreaEditor(stage);
    // The open row would lie over the place where the reader draws.
    this.#areToolsOpen = false;
    if (this.#editor.tool === tool) this.#editor.finish();
    else this.#editor.take(tool);
  }

  #button(
    name: keyof typeof ICONS,
    act: () => unknown,
    { isPressed, isExpanded, isSpent }: ButtonState = {},
  ): TemplateResult {
    const label = this.#text.say(name);
    const handleClick = async () => {
      await act();
      this.#host.requestUpdate();
    };
    return html`<button
      title=${label}
      aria-label=${label}
      aria-pressed=${isPressed ?? nothing}
      aria-expanded=${isExpanded ?? nothing}
      aria-disabled=${isSpent ?? nothing}
      @click=${handleClick}
    >
      ${icon(ICONS[name])}
    </button>`;
  }
}
