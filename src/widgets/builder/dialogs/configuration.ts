import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { MapDocument } from '../../../cartography/document.js';
import { MAP_SETTINGS, withDefaults } from '../../../cartography/settings.js';
import { formatLocation, parseLocation, type View } from '../../../cartography/view.js';
import { define, OdsElement } from '../../../ui/element.js';
import { Localize } from '../../../ui/localize.js';
import { basemapNames } from '../../map/basemaps.js';
import '../../share/copy-box.js';
import { sharedAddress } from '../address.js';
import { closeDialog } from '../controls/dialogs.js';
import { formStyles } from '../controls/form.styles.js';
import { checkbox, row, segments, selectRow } from '../controls/inputs.js';
import { editorMessages, type EditorKey } from '../editor/messages.js';
import type { Session } from '../editor/session.js';
import { shareMap } from '../formats/shareable.js';
import { patched } from '../model/edits.js';
import { renderLeftOut } from './sharing.js';

const FLAGS = [
  'searchBox',
  'toolbarFullscreen',
  'toolbarGeolocation',
  'autoGeolocation',
  'displayControl',
  'toolbarDrawing',
] as const;

/** The map's address, the controls that viewers get, the basemap and the opening view. */
class MapConfiguration extends OdsElement {
  static override styles = formStyles;

  @property({ attribute: false }) session!: Session;
  @property({ attribute: false }) map!: MapDocument;
  /** What the live map looks at. */
  @property({ attribute: false }) view: View | undefined;

  readonly #text = new Localize(this, editorMessages);
  readonly #shared = new Task(this, {
    args: () => [this.map] as const,
    task: ([map]) => shareMap(map, this.session.workspace.shelf),
  });

  protected override render(): TemplateResult {
    const text = this.#text;
    const settings = withDefaults(MAP_SETTINGS, this.map);
    const shared = this.#shared.value;
    const renderFlag = (name: (typeof FLAGS)[number]) =>
      checkbox({ label: text.say(name), value: settings[name], change: (isOn) => this.#change({ [name]: isOn }) });
    return html`<div class="stack">
        <h3>${text.say('mapUrl')}</h3>
        <ods-copy-box
          label=${text.say('mapUrl')}
          rows="1"
          one-line
          .value=${shared ? sharedAddress(this.session.pages, shared.code) : ''}
        ></ods-copy-box>
        ${shared && renderLeftOut(text, shared)}
        <h3>${text.say('controls')}</h3>
        ${FLAGS.map(renderFlag)}
        ${selectRow({
          label: text.say('basemap'),
          value: settings.basemap ?? 'default',
          options: basemapNames().map((name) => ({ value: name, label: this.#basemapLabel(name) })),
          change: (name) => this.#change({ basemap: name === 'default' ? undefined : name }),
        })}
        ${this.#renderOpening(parseLocation(settings.location))}
      </div>
      <div class="actions">
        <button class="button primary" @click=${() => closeDialog(this)}>${text.say('done')}</button>
      </div>`;
  }

  #renderOpening(fixed: View | undefined): TemplateResult {
    const text = this.#text;
    const current = this.view && formatLocation(this.view);
    const choice = segments({
      label: text.say('openingView'),
      value: fixed ? 'fixed' : 'data',
      options: (['data', 'fixed'] as const).map((value) => ({ value, label: text.say(`opening.${value}`) })),
      change: (value) =>
        this.#change(
          value === 'fixed' ? { location: current, noRefit: true } : { location: undefined, noRefit: undefined },
        ),
    });
    const detail = ({ zoom, lat, lon }: View) =>
      html`<div class="line wrap">
        <span class="hint grow">${text.say('openingAt', { zoom, place: `${lat.toFixed(3)}, ${lon.toFixed(3)}` })}</span>
        <button
          class="button"
          aria-disabled=${current === this.map.location}
          @click=${() => this.#change({ location: current })}
        >
          ${text.say('useView')}
        </button>
      </div>`;
    return html`${row(text.say('openingView'), choice)} ${fixed ? row('', detail(fixed)) : nothing}`;
  }

  /** A basemap that the page registered goes by its own name. */
  #basemapLabel(name: string): string {
    const key = `basemap.${name}`;
    return key in editorMessages.english ? this.#text.say(key as EditorKey) : name;
  }

  #change(changes: Partial<MapDocument>): void {
    this.session.edit((map) => patched(map, changes));
  }
}

define('ods-map-configuration', MapConfiguration);
