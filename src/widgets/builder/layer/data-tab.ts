import { html, nothing, type TemplateResult } from 'lit';
import type { Layer, LayerData } from '../../../cartography/document.js';
import type { JoinReport } from '../../../cartography/join.js';
import type { Dataset } from '../../../protocol/dataset.js';
import { findField, isGeographic } from '../../../protocol/fields.js';
import { Query } from '../../../protocol/query.js';
import { icon } from '../../../ui/icon.js';
import { isWebAddress } from '../../../ui/links.js';
import { titleOf } from '../../catalog/metas.js';
import { describeFilter } from '../../search/describe-filter.js';
import { FILTER } from '../controls/icons.js';
import { sourceOf } from '../formats/layer-data.js';
import { patched } from '../model/edits.js';
import { modeOf, proposeTiers } from '../model/proposals.js';
import { canCategorise } from '../model/rank-fields.js';
import { fileNameOf } from '../storage/file-shelf.js';
import type { LayerForm } from './layer-form.js';

const MOST_KEYS_LISTED = 500;

/** Which of a layer's two datasets is meant. */
export type Role = 'data' | 'join';

export interface DataActions {
  readonly filter: (role: Role) => void;
  readonly replace: (role: Role) => void;
}

/** Where a layer's data comes from, its filters and, for a joined table, the keys and what they fail to match. */
export function renderDataTab(form: LayerForm, actions: DataActions, report: JoinReport | undefined): TemplateResult {
  const { layer, facts } = form;
  const places = layer.join ? [] : form.fields.filter(isGeographic);
  const drawn = layer.geoField ?? (places.find(({ type }) => type === 'geo_shape') ?? places[0])?.name;
  const source = (role: Role, data: LayerData, dataset?: Dataset) => renderSource(form, actions, role, data, dataset);
  return html`${form.section(
    'source',
    source('data', layer.data, facts?.open.table.dataset),
    places.length > 1 ? form.setting('geoField', { fields: places, value: drawn }) : nothing,
  )}
  ${
    layer.join &&
    form.section('boundaries', source('join', layer.join, facts?.open.boundaries?.dataset), renderJoin(form, report))
  }`;
}

function renderSource(form: LayerForm, actions: DataActions, role: Role, data: LayerData, dataset?: Dataset) {
  const { domain, portal, src, dataset: id = '', parameters } = sourceOf(data);
  const name = dataset ? titleOf(dataset) : id;
  const origin = src && !isWebAddress(src) ? fileNameOf(src) : (src ?? portal ?? domain);
  const timeZone = form.facts?.open.table.query.get('timezone');
  const subject = { type: 'dataset', timeZone, field: (fieldName: string) => findField(dataset, fieldName) } as const;
  const filters = Query.from(parameters).filters.map((filter) => describeFilter(filter, subject, form.locale));
  return html`<p class="grow">
      <bdi>${name}</bdi> <small><bdi>${origin}</bdi></small>
    </p>
    <ul class="chips" ?hidden=${filters.length === 0}>
      ${filters.map(({ label, value }) => html`<li><bdi>${label}</bdi> · <bdi>${value}</bdi></li>`)}
    </ul>
    <div class="line wrap">
      <button class="button" ?disabled=${!dataset} @click=${() => actions.filter(role)}>
        ${icon(FILTER)} ${form.say('filter')}
      </button>
      <button class="button" aria-label=${form.say('replaceOf', { name })} @click=${() => actions.replace(role)}>
        ${form.say('replace')}
      </button>
    </div>`;
}

function renderJoin(form: LayerForm, report: JoinReport | undefined): TemplateResult {
  const { layer, facts } = form;
  // Other keys put other rows on the map, so the tiers are worked out again.
  const rekey = (keys: Partial<Layer>) =>
    form.propose(async (open) => ({
      ...keys,
      ...(modeOf(layer) === 'choropleth' && (await proposeTiers(patched(layer, keys), open))),
    }));
  const renderUnmatched = (kind: 'keysWithoutShape' | 'shapesWithoutRow') => {
    const keys = report?.[kind] ?? [];
    const listed = keys.slice(0, MOST_KEYS_LISTED).map((key) => key || form.say('blankKey'));
    if (keys.length === 0) return nothing;
    return html`<details ?open=${keys.length <= 20}>
      <summary>${form.say(kind, { count: keys.length })}</summary>
      <p class="hint grow" dir="auto">${listed.join(', ')}${keys.length > listed.length ? '…' : nothing}</p>
    </details>`;
  };
  return html`${form.setting('localKey', {
      fields: form.fields.filter(canCategorise),
      change: (localKey: string) => rekey({ localKey }),
    })}
    ${form.setting('remoteKey', {
      fields: facts?.open.boundaries?.dataset.fields.filter(canCategorise) ?? [],
      change: (remoteKey: string) => rekey({ remoteKey }),
    })}
    <p role="status">${report && form.say('matched', { count: report.matched })}</p>
    ${renderUnmatched('keysWithoutShape')} ${renderUnmatched('shapesWithoutRow')}`;
}
