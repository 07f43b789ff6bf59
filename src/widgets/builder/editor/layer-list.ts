import { html, nothing, type TemplateResult } from 'lit';
import type { Group, Layer } from '../../../cartography/document.js';
import { DEFAULT_COLOR } from '../../../cartography/layer-style.js';
import { ALERT, icon } from '../../../ui/icon.js';
import { PLUS, TRASH } from '../../../ui/icons.js';
import { inlineStyle } from '../../../ui/inline-style.js';
import { renderEmpty } from '../../../ui/states.js';
import { translate } from '../../../ui/translations.js';
import type { LayerReport } from '../../map/index.js';
import { renderPicto } from '../../map/picto.js';
import { EYE, EYE_SHUT } from '../controls/icons.js';
import { tool } from '../controls/inputs.js';
import { stripOf } from '../controls/swatches.js';
import { layerMessages } from '../layer/messages.js';
import { firstLayerIndexOf, isDisplayed, showGroup } from '../model/edits.js';
import { modeOf } from '../model/proposals.js';
import type { EditorText } from './messages.js';
import { nameOf } from './naming.js';
import type { Session } from './session.js';

const MOST_BADGE_COLORS = 5;

interface ListParts {
  readonly session: Session;
  readonly text: EditorText;
  readonly reports: readonly LayerReport[];
  readonly add: () => void;
  readonly edit: (index: number) => void;
  readonly remove: (index: number) => void;
}

export function renderLayerList(parts: ListParts): TemplateResult {
  const { session, text, add } = parts;
  const { groups } = session.workspace.map;
  return html`<div class="layers stack" tabindex="-1">
    ${
      groups.length > 0
        ? html`<h2>${text.say('layers')}</h2>
            <ul class="stack">
              ${groups.map((group, index) => renderGroup(parts, group, index))}
            </ul>`
        : renderEmpty(text.say('welcome'), text.say('welcomeAdvice'))
    }
    <button class=${groups.length > 0 ? 'button' : 'button primary'} id="add" aria-haspopup="dialog" @click=${add}>
      ${icon(PLUS)} ${text.say('add')}
    </button>
  </div>`;
}

export function renderEye(
  text: EditorText,
  group: Group,
  name: string,
  show: (isShown: boolean) => void,
): TemplateResult {
  const isShown = isDisplayed(group);
  return tool(text.say(isShown ? 'hideOf' : 'showOf', { name }), isShown ? EYE : EYE_SHUT, () => show(!isShown));
}

export function renderRemoval(text: EditorText, name: string, remove: () => void): TemplateResult {
  return tool(text.say('removeOf', { name }), TRASH, remove);
}

function renderGroup(parts: ListParts, group: Group, groupIndex: number): TemplateResult {
  const { session, text, reports } = parts;
  const first = firstLayerIndexOf(session.workspace.map, groupIndex);
  const name = group.title ?? nameOf(group.layers[0]!, reports[first]?.dataset);
  const eye = renderEye(text, group, name, (isShown) => session.edit((map) => showGroup(map, groupIndex, isShown)));
  const content =
    group.layers.length === 1
      ? html`<div class="line">${renderLayer(parts, group.layers[0]!, first, eye)}</div>`
      : html`<div class="line">
            <b class="grow"><bdi>${name}</bdi></b
            >${eye}
          </div>
          <ul>
            ${group.layers.map((layer, at) => html`<li class="line">${renderLayer(parts, layer, first + at)}</li>`)}
          </ul>`;
  return html`<li class=${isDisplayed(group) ? 'card' : 'card hidden'}>${content}</li>`;
}

/** The layer's own icon or, failing that, its colours. */
function renderBadge(layer: Layer): unknown {
  const palette = layer.colorNumericRanges ?? layer.colorCategories ?? layer.colorGradient;
  if (layer.captionPictoIcon || !palette) {
    return renderPicto(layer.captionPictoIcon ?? 'dot', layer.captionPictoColor ?? layer.color ?? DEFAULT_COLOR);
  }
  const entries = Object.entries(palette);
  const ordered = layer.colorCategories ? entries : entries.sort(([a], [b]) => Number(a) - Number(b));
  const background = stripOf(ordered.slice(0, MOST_BADGE_COLORS).map(([, color]) => color));
  return html`<span class="swatch" ${inlineStyle({ background })}></span>`;
}

function renderLayer({ text, reports, edit, remove }: ListParts, layer: Layer, index: number, eye: unknown = nothing) {
  const name = nameOf(layer, reports[index]?.dataset);
  const detail =
    reports[index]?.state === 'failed'
      ? html`<small class="failed">${icon(ALERT)} ${text.say('failed')}</small>`
      : html`<small>${translate(text.locale, layerMessages, `mode.${modeOf(layer)}`)}</small>`;
  return html`<span class="badge">${renderBadge(layer)}</span>
    <span class="grow"
      ><b><bdi>${name}</bdi></b
      >${detail}</span
    >
    <button class="button quiet edit" aria-label=${text.say('editOf', { name })} @click=${() => edit(index)}>
      ${text.say('edit')}
    </button>
    ${renderRemoval(text, name, () => remove(index))} ${eye}`;
}
