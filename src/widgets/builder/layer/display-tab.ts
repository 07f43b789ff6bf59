import { html, nothing, type TemplateResult } from 'lit';
import type { Layer } from '../../../cartography/document.js';
import type { Marker } from '../../../cartography/layer-style.js';
import { LAYER_SETTINGS } from '../../../cartography/settings.js';
import { segments } from '../controls/inputs.js';
import { modeOf, type Mode } from '../model/proposals.js';
import type { Geometries } from '../model/survey.js';
import { renderAggregate } from './aggregate.js';
import './category-palette.js';
import './heat-palette.js';
import type { LayerForm } from './layer-form.js';
import './tier-palette.js';

const MARKER_KINDS = ['dot', 'icon', 'pin'] as const;
const FIRST_ICON = 'star';

type Sections = (form: LayerForm, geometries: Geometries) => unknown[];

const SECTIONS: Readonly<Record<Mode, Sections>> = {
  raw: (form, geometries) => marks(form, geometries, layerColor(form)),
  clusters: (form) => [
    form.section('aggregation', renderAggregate(form, form.change)),
    form.section('computing', computing(form)),
    form.section(
      'clusterStyle',
      form.setting('sizeMin', {
        change: (sizeMin: number) => resize(form, sizeMin, Math.max(sizeMin, form.style.sizeMax)),
      }),
      form.setting('sizeMax', {
        change: (sizeMax: number) => resize(form, Math.min(sizeMax, form.style.sizeMin), sizeMax),
      }),
      form.setting('pointOpacity', { label: 'opacity' }),
      layerColor(form),
    ),
    form.section('clusterBorder', ...border(form)),
  ],
  choropleth: (form, geometries) => [
    form.section('palette', html`<ods-tier-palette .form=${form}></ods-tier-palette>`),
    ...marks(form, geometries),
  ],
  categories: (form, geometries) => [
    form.section('palette', html`<ods-category-palette .form=${form}></ods-category-palette>`),
    ...marks(form, geometries),
  ],
  heatmap: (form) => [
    form.section('aggregation', renderAggregate(form, form.change)),
    form.section('computing', computing(form), form.setting('radius')),
    form.section('colors', html`<ods-heat-palette .form=${form}></ods-heat-palette>`),
  ],
};

/** The options of a layer's mode that apply to its kinds of geometry. */
export function renderStyleOptions(form: LayerForm, geometries: Geometries): unknown[] {
  return SECTIONS[modeOf(form.layer)](form, geometries);
}

function marks(form: LayerForm, { hasPoints, hasLines, hasAreas }: Geometries, color: unknown = nothing): unknown[] {
  const { marker } = form.style;
  const isDot = marker.kind === 'dot';
  const kinds = segments({
    label: form.say('markerDisplay'),
    value: marker.kind,
    options: form.options(MARKER_KINDS, 'marker'),
    change: (kind) => form.change(markerSettings(kind, marker)),
  });
  const icon = { value: marker.picto ?? '', change: (picto: string) => form.change({ picto: picto || 'dot' }) };
  const when = (applies: boolean, control: unknown) => (applies ? control : nothing);
  return [
    when(hasPoints, form.section('markerDisplay', kinds)),
    form.section(
      'shapesStyle',
      when(hasPoints && !isDot, form.setting('picto', icon)),
      when(hasPoints, form.setting('size', { value: form.layer.size ?? (marker.kind === 'pin' ? 4 : 7) })),
      when(hasPoints, form.setting('pointOpacity')),
      when(hasAreas || hasLines, form.setting('shapeOpacity')),
      when(hasLines, form.setting('lineWidth')),
      color,
    ),
    when(hasAreas || (hasPoints && isDot), form.section('shapesBorder', ...border(form))),
  ];
}

function markerSettings(kind: Marker['kind'], { picto }: Marker): Partial<Layer> {
  const pictos = { dot: 'dot', icon: picto ?? FIRST_ICON, pin: picto ?? 'dot' };
  return { showMarker: kind === 'pin', picto: pictos[kind] };
}

function border(form: LayerForm): unknown[] {
  return (['borderPattern', 'borderSize', 'borderOpacity', 'borderColor'] as const).map((name) => form.setting(name));
}

/** The layer's colour in the list follows that of its features, until it is given one of its own. */
function layerColor(form: LayerForm): unknown {
  const { color: before, captionPictoColor } = form.layer;
  const change = (color: string) =>
    form.change({ color, ...(captionPictoColor === before && { captionPictoColor: color }) });
  return form.setting('color', { value: form.style.baseColor, change });
}

function resize(form: LayerForm, sizeMin: number, sizeMax: number): void {
  form.change({ sizeMin, sizeMax }, 'sizes');
}

function computing(form: LayerForm): TemplateResult {
  return segments({
    label: form.say('computing'),
    value: form.style.sizeFunction,
    options: form.options(LAYER_SETTINGS.sizeFunction.options),
    change: (sizeFunction) => form.change({ sizeFunction }),
  });
}
