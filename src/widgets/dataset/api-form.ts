import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FUNCTIONS } from '../../cartography/aggregate.js';
import type { Dataset } from '../../protocol/dataset.js';
import { isGeographic, isNumeric, isSortable, isTemporal, publishedFacets } from '../../protocol/fields.js';
import { sortParameter } from '../../protocol/sort.js';
import { inputOf } from '../../ui/events.js';
import { CLOSE, icon } from '../../ui/icon.js';
import { CONTROLS, type ApiRequest, type Control, type Endpoint, type Pair } from './api-request.js';
import type { DatasetText } from './messages.js';

type Option = readonly [value: string, label: string];

interface ApiForm {
  readonly text: DatasetText;
  readonly dataset: Dataset;
  readonly request: ApiRequest;
  readonly onChange: (request: ApiRequest) => void;
}

/** The controls of the API console. */
export function renderApiForm(form: ApiForm): TemplateResult {
  const { text, request, onChange } = form;
  const endpoints = (Object.keys(CONTROLS) as Endpoint[]).map((name): Option => [name, text.say(`endpoint.${name}`)]);
  const choose = (endpoint: string) => onChange({ ...request, endpoint: endpoint as Endpoint });
  return html`<label class="wide"
      >${text.say('api.endpoint')} ${renderSelect(endpoints, request.endpoint, choose)}</label
    >
    ${CONTROLS[request.endpoint].map((control) => renderControl(control, form))}
    ${request.endpoint === 'describe' ? nothing : renderOthers(form)}`;
}

function renderControl(control: Control, form: ApiForm): unknown {
  const { text, request, onChange } = form;
  const values = request.controls[control] ?? [];
  const set = (...changed: string[]) => onChange({ ...request, controls: { ...request.controls, [control]: changed } });
  const label = html`<span>${text.say(`api.${control}`)} <code>${control}</code></span>`;
  const options = optionsOf(control, form);
  if (control === 'facet') return renderChecks(label, options ?? [], values, set);
  if (options) return html`<label class="wide">${label} ${renderSelect(options, values[0] ?? '', set)}</label>`;
  return html`<label class=${control === 'q' ? 'wide' : ''}>
    ${label}
    <input
      class="input"
      dir="auto"
      inputmode=${control === 'q' ? 'text' : 'numeric'}
      .value=${live(values[0] ?? '')}
      @input=${(event: Event) => set(inputOf(event).value)}
    />
  </label>`;
}

function optionsOf(control: Control, { text, dataset }: ApiForm): Option[] | undefined {
  const { fields } = dataset;
  const none: Option = ['', text.say('api.none')];
  const named = (names: readonly string[]) => names.map((name): Option => [name, name]);
  const facets = publishedFacets(dataset).map(({ field }) => field);
  switch (control) {
    case 'facet':
      return named(facets.map(({ name }) => name));
    case 'sort': {
      const orders = fields
        .filter(isSortable)
        .flatMap((field) =>
          (['ascending', 'descending'] as const).map((direction): Option => [
            sortParameter(field, direction),
            text.say(`api.${direction}`, { field: field.name }),
          ]),
        );
      return [none, ...orders];
    }
    case 'x':
      return [none, ...named([...new Set([...facets, ...fields.filter(isTemporal)])].map(({ name }) => name))];
    case 'y.value.func':
      return named(FUNCTIONS);
    case 'y.value.expr':
      return [none, ...named(fields.filter(isNumeric).map(({ name }) => name))];
    default:
      return undefined;
  }
}

function renderSelect(options: readonly Option[], chosen: string, choose: (value: string) => void): TemplateResult {
  const all = options.some(([value]) => value === chosen) ? options : [...options, [chosen, chosen]];
  return html`<select class="input" @change=${(event: Event) => choose(inputOf(event).value)}>
    ${all.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}
  </select>`;
}

function renderChecks(
  legend: TemplateResult,
  options: readonly Option[],
  chosen: readonly string[],
  set: (...values: string[]) => void,
): unknown {
  const toggle = (value: string) =>
    set(...(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]));
  if (options.length === 0) return nothing;
  return html`<fieldset class="wide checks">
    <legend>${legend}</legend>
    ${options.map(
      ([value, label]) =>
        html`<label>
          <input type="checkbox" .checked=${live(chosen.includes(value))} @change=${() => toggle(value)} />${label}
        </label>`,
    )}
  </fieldset>`;
}

function renderOthers({ text, dataset, request, onChange }: ApiForm): TemplateResult {
  const { others } = request;
  const set = (changed: readonly Pair[]) => onChange({ ...request, others: changed });
  const suggestions = [
    ...publishedFacets(dataset).flatMap(({ field }) => [`refine.${field.name}`, `exclude.${field.name}`]),
    ...(dataset.fields.some(isGeographic) ? ['geofilter.distance', 'geofilter.polygon'] : []),
    'fields',
    'timezone',
    'format',
  ];
  const renderPair = ([name, value]: Pair, index: number) =>
    html`<div class="pair">
      <input
        class="input"
        dir="ltr"
        list="names"
        aria-label=${text.say('api.name', { number: index + 1 })}
        .value=${live(name)}
        @input=${(event: Event) => set(others.with(index, [inputOf(event).value, value]))}
      />
      <input
        class="input"
        dir="auto"
        aria-label=${text.say('api.value', { number: index + 1 })}
        .value=${live(value)}
        @input=${(event: Event) => set(others.with(index, [name, inputOf(event).value]))}
      />
      <button
        type="button"
        class="button quiet"
        aria-label=${text.say('api.remove', { number: index + 1 })}
        @click=${() => set(others.toSpliced(index, 1))}
      >
        ${icon(CLOSE)}
      </button>
    </div>`;
  return html`<fieldset class="wide">
    <legend>${text.say('api.others')}</legend>
    ${others.map(renderPair)}
    <datalist id="names">${suggestions.map((name) => html`<option value=${name}></option>`)}</datalist>
    <button type="button" class="button quiet" @click=${() => set([...others, ['', '']])}>
      ${text.say('api.add')}
    </button>
  </fieldset>`;
}
