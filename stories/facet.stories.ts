import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const widget = html`<ods-facet name="net" title="Network"></ods-facet>`;

export default {
  title: 'Filters/Facet',
  component: 'ods-facet',
  args: { name: 'net', sort: '-count', visibleItems: 6, disjunctive: true, valueSearch: 'false' },
  render: ({ name, sort, visibleItems, disjunctive, valueSearch }) =>
    inDataset(
      'quakes',
      html`<ods-facet
        name=${name}
        title=${name}
        sort=${sort}
        visible-items=${visibleItems}
        disjunctive=${disjunctive}
        value-search=${valueSearch}
      ></ods-facet>`,
    ),
} satisfies Meta;

export const Default: StoryObj = {};
export const ManyValues: StoryObj = { args: { name: 'place', valueSearch: 'true' } };
export const Dates: StoryObj = {
  render: () =>
    inDataset(
      'quakes',
      html`<ods-facet name="time" title="When" timerange-filter="true"></ods-facet>`,
      "{'refine.time': '2018/02'}",
    ),
};
export const ChosenAtZero: StoryObj = {
  render: () => inDataset('quakes', widget, "{'refine.net': 'ci', q: 'atlantis'}"),
};
export const Loading: StoryObj = { render: () => whileLoading(widget) };
export const Empty: StoryObj = { render: () => withNoMatch(widget) };
export const Failed: StoryObj = { render: () => withError(widget) };
