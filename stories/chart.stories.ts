import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { CHART_TYPES } from '../src/widgets/chart/config/config.js';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const byNetwork = (type = 'column') =>
  html`<ods-chart>
    <ods-chart-query field-x="net" sort="y" maxpoints="8">
      <ods-chart-serie chart-type=${type} function-y="COUNT" expression-y="mag" display-values></ods-chart-serie>
    </ods-chart-query>
  </ods-chart>`;

const stackedByDay = html`<ods-chart>
  <ods-chart-query field-x="time" timescale="day" series-breakdown="net" stacked="normal">
    <ods-chart-serie chart-type="column" function-y="COUNT" display-stack-values></ods-chart-serie>
  </ods-chart-query>
</ods-chart>`;

const filtering = html`<ods-dataset-context context="all,some" all-dataset="quakes" some-dataset="quakes">
  <ods-chart>
    <ods-chart-query context="all" field-x="net">
      <ods-chart-serie
        function-y="COUNT"
        refine-on-click-context="some"
        refine-on-click-replace-refine="true"
      ></ods-chart-serie>
    </ods-chart-query>
  </ods-chart>
  <ods-table context="some"></ods-table>
</ods-dataset-context>`;

export default {
  title: 'Chart',
  component: 'ods-chart',
  args: { type: 'column' },
  argTypes: { type: { control: 'select', options: CHART_TYPES } },
  render: ({ type }) => inDataset('quakes', byNetwork(type)),
} satisfies Meta;

export const Default: StoryObj = {};
export const EveryType: StoryObj = { render: () => inDataset('quakes', html`${CHART_TYPES.map(byNetwork)}`) };
export const Stacked: StoryObj = { render: () => inDataset('quakes', stackedByDay) };
export const RefineOnClick: StoryObj = { render: () => filtering };
export const Loading: StoryObj = { render: () => whileLoading(byNetwork()) };
export const Empty: StoryObj = { render: () => withNoMatch(byNetwork()) };
export const Failed: StoryObj = { render: () => withError(byNetwork()) };
