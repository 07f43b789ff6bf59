import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CHEVRON_DOWN, icon } from '../../../ui/icon.js';

import { LAYERS } from '../../../ui/icons.js';
import type { MapGroup, MapModel } from '../map-model.js';
import type { MapText } from '../messages.js';
import { renderPicto } from '../picto.js';

interface LayerListParts {
  readonly model: MapModel;
  readonly text: MapText;
  readonly zoom: number | undefined;
  readonly isOpen: boolean;
  readonly setOpen: (isOpen: boolean) => void;
  readonly show: (group: MapGroup, isOn: boolean) => void;
}

export function renderLayerList(parts: LayerListParts): TemplateResult {
  const { model, text, isOpen, setOpen } = parts;
  return html`<div class="card layers" part="layers">
    <button class="heading" aria-expanded=${isOpen} @click=${() => setOpen(!isOpen)}>
      ${icon(LAYERS)}<span>${text.say('layers')}</span>${icon(CHEVRON_DOWN)}
    </button>
    <div role="group" aria-label=${text.say('layers')} ?hidden=${!isOpen}>
      ${model.groups.map((group) => renderGroup(group, parts))}
    </div>
  </div>`;
}

function renderGroup(entry: MapGroup, { model, text, zoom, show }: LayerListParts): TemplateResult {
  const { group, layers } = entry;
  const [first] = layers;
  const only = layers.length === 1 ? first.layer : undefined;
  const description = group.description ?? only?.description;
  const color = group.pictoColor ?? only?.captionPictoColor;
  const excesses = layers.map((layer) => (zoom === undefined ? 0 : layer.zoomExcess(zoom)));
  const advice =
    first.isOn && !excesses.includes(0) && text.say(excesses[0]! < 0 ? 'layers.zoom-in' : 'layers.zoom-out');
  return html`<label class="group">
    <input
      type=${model.settings.displayControlSingleLayer ? 'radio' : 'checkbox'}
      name="group"
      .checked=${live(first.isOn)}
      @change=${({ target }: Event) => show(entry, (target as HTMLInputElement).checked)}
    />
    <span>
      <b><bdi>${group.title ?? (first.title || text.say('map'))}</bdi></b>
      ${description ? html`<small dir="auto">${description}</small>` : nothing}
      ${advice ? html`<small><i>${advice}</i></small>` : nothing}
    </span>
    ${renderPicto(group.pictoIcon ?? only?.captionPictoIcon, color)}
  </label>`;
}
