import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { Layer, MapDocument } from '../src/cartography/document.js';
import { SILENT_HOST } from './support.js';

const builderOf = (layers: Layer[], basemap = 'outline') => {
  const map: MapDocument = { version: 1, basemap, groups: layers.map((layer) => ({ layers: [layer] })) };
  return html`<ods-map-builder .mapDocument=${map}></ods-map-builder>`;
};

const STATES: Layer = { data: { dataset: 'zones' }, display: 'choropleth', colorByField: 'population', caption: true };
const QUAKES: Layer = { data: { dataset: 'quakes' }, display: 'clusters', color: '#D55E00', caption: true };

export default {
  title: 'Map Builder',
  component: 'ods-map-builder',
  args: { basemap: 'outline' },
  argTypes: { basemap: { control: 'radio', options: ['outline', 'outline-dark', 'none'] } },
  render: ({ basemap }) => builderOf([STATES, QUAKES], basemap),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = {
  render: () => builderOf([{ ...QUAKES, title: 'Earthquakes', data: { domain: SILENT_HOST, dataset: 'quakes' } }]),
};
export const Empty: StoryObj = { render: () => builderOf([]) };
export const Failed: StoryObj = {
  render: () => html`<ods-map-builder .mapDocument=${{ version: 99, groups: [] }}></ods-map-builder>`,
};
export const MissingDataset: StoryObj = { render: () => builderOf([STATES, { data: { dataset: 'no-such-dataset' } }]) };
