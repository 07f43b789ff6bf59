import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const results = html`<ods-result-enumerator max="5" show-hits-counter="true" show-pagination="true">
  <p><b>{{ item.fields.mag | number:1 }}</b> {{ item.fields.place }}</p>
</ods-result-enumerator>`;

const figures = html`<p ods-aggregation="mean" ods-aggregation-function="AVG" ods-aggregation-expression="mag">
  <label>Place <input ng-model="context.parameters.q" ng-model-options="{debounce: 300}" /></label>
  {{ context.nhits | number }} events, of magnitude {{ mean | number:1 }} on average
</p>`;

const select = html`<div ods-facet-results="networks" ods-facet-results-facet-name="net">
  <ods-select
    multiple="true"
    placeholder="Networks"
    options="networks"
    label-modifier="name + ' (' + count + ')'"
    value-modifier="name"
    selected-values="context.parameters['refine.net']"
  ></ods-select>
  <p>{{ context.nhits | number }} events</p>
</div>`;

const slider = html`<ods-date-range-slider></ods-date-range-slider><ods-table></ods-table>`;

const legend = html`<div
  ods-color-gradient="depths"
  ods-color-gradient-x="net"
  ods-color-gradient-serie="AVG(depth)"
  ods-color-gradient-nb-classes="4"
>
  <ods-legend color-gradient="depths" title="Mean depth" display="steps" no-value-color="#ddd"></ods-legend>
  <ods-legend color-gradient="depths"></ods-legend>
</div>`;

export default { title: 'Templates' } satisfies Meta;

export const Figures: StoryObj = { render: () => inDataset('quakes', figures) };
export const FiguresFailed: StoryObj = { render: () => withError(figures) };
export const Results: StoryObj = { render: () => inDataset('quakes', results) };
export const ResultsLoading: StoryObj = { render: () => whileLoading(results) };
export const ResultsEmpty: StoryObj = { render: () => withNoMatch(results) };
export const Select: StoryObj = { render: () => inDataset('quakes', select, "{'disjunctive.net': true}") };
export const DateRangeSlider: StoryObj = { render: () => inDataset('quakes', slider) };
export const Legend: StoryObj = { render: () => inDataset('quakes', legend) };

export const Tabs: StoryObj = {
  render: () =>
    html`<ods-simple-tabs>
      <ods-simple-tab label="Summary">1,707 events in one week.</ods-simple-tab>
      <ods-simple-tab label="Source">US Geological Survey.</ods-simple-tab>
    </ods-simple-tabs>`,
};

export const Gauge: StoryObj = {
  args: { value: 33, max: 70 },
  render: ({ value, max }) =>
    html`<ods-gauge value=${value} max=${max}></ods-gauge>
      <ods-gauge display-mode="bar" value=${value} max=${max}></ods-gauge>`,
};

export const Picto: StoryObj = {
  render: () =>
    html`<svg id="drop" display="none" viewBox="0 0 10 10"><path d="M5 0L8.5 6a3.7 3.7 0 1 1-7 0z" /></svg>
      <ods-picto local-id="'drop'" color="'#1a5dab'"></ods-picto> Rainfall`,
};

export const Spinner: StoryObj = { render: () => html`<ods-spinner></ods-spinner> Loading` };
