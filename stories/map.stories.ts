import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import type { MapDocument } from '../src/entries/map.js';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const WEST_COAST = '4,40,-115';

const plain = html`<ods-map basemap="outline"></ods-map>`;

const mapOf = (dataset: string, location: string, layers: TemplateResult, parameters?: string) =>
  inDataset(dataset, html`<ods-map basemap="outline" location=${location}>${layers}</ods-map>`, parameters);

const choice = (...options: string[]) => ({ control: 'inline-radio', options }) as const;
const aggregates = { func: choice('COUNT', 'AVG', 'SUM', 'MIN', 'MAX', 'STDDEV'), scale: choice('linear', 'log') };

export default { title: 'Map', component: 'ods-map' } satisfies Meta;

export const Default: StoryObj = { render: () => inDataset('quakes', plain) };

export const DotsAndShapes: StoryObj = {
  args: { color: '#8C2F39', picto: 'volcano', showMarker: true, size: 4 },
  render: ({ color, picto, showMarker, size }) =>
    mapOf(
      'quakes',
      '2,10,-170',
      html`<ods-map-layer
        color=${color}
        picto=${picto}
        show-marker=${showMarker}
        size=${size}
        caption
      ></ods-map-layer>`,
      "{q: 'mag >= 5'}",
    ),
};

export const Cluster: StoryObj = {
  args: { func: 'MAX', scale: 'linear' },
  argTypes: aggregates,
  render: ({ func, scale }) =>
    mapOf(
      'quakes',
      WEST_COAST,
      html`<ods-map-layer
        display="clusters"
        function=${func}
        expression="mag"
        size-function=${scale}
        size-min="2"
        size-max="4"
        color="#24608F"
        caption
      ></ods-map-layer>`,
    ),
};

export const Choropleth: StoryObj = {
  args: { breaks: 'natural', tiers: 5, colors: 'YlGnBu', space: 'lab' },
  argTypes: { breaks: choice('linear', 'log', 'quantile', 'natural'), space: choice('rgb', 'lab', 'hsl', 'lch') },
  render: ({ breaks, tiers, colors, space }) =>
    mapOf(
      'zones',
      '3.75,38,-94',
      html`<ods-map-layer
        display="choropleth"
        color-by-field="population"
        color-function=${breaks}
        color-tiers=${tiers}
        color-scale=${colors}
        color-space=${space}
        shape-opacity="0.9"
        caption
      ></ods-map-layer>`,
    ),
};

export const ColorByCategory: StoryObj = {
  render: () =>
    mapOf(
      'quakes',
      WEST_COAST,
      html`<ods-map-layer
        display="categories"
        color-by-field="kind"
        color-categories="{'explosion': '#D55E00', 'quarry blast': '#0072B2'}"
        color-categories-other="#B9BFC7"
        show-marker="false"
        size="4"
        caption
      ></ods-map-layer>`,
    ),
};

export const Heatmap: StoryObj = {
  args: { func: 'COUNT', scale: 'linear', radius: 4 },
  argTypes: aggregates,
  render: ({ func, scale, radius }) =>
    mapOf(
      'quakes',
      WEST_COAST,
      html`<ods-map-layer
        display="heatmap"
        function=${func}
        expression="mag"
        size-function=${scale}
        radius=${radius}
        caption
      ></ods-map-layer>`,
    ),
};

const layered: MapDocument = {
  version: 1,
  basemap: 'outline',
  location: WEST_COAST,
  displayControl: true,
  searchBox: true,
  groups: [
    { layers: [{ data: { dataset: 'zones' }, display: 'choropleth', colorByField: 'population', caption: true }] },
    {
      title: 'Earthquakes',
      description: 'One week of 2018',
      pictoIcon: 'volcano',
      layers: [{ data: { dataset: 'quakes' }, display: 'raw', showMarker: false, size: 2, caption: true }],
    },
  ],
};

export const FromADocument: StoryObj = { render: () => html`<ods-map .mapDocument=${layered}></ods-map>` };

export const Loading: StoryObj = { render: () => whileLoading(plain) };
export const Empty: StoryObj = { render: () => withNoMatch(plain) };
export const Failed: StoryObj = { render: () => withError(plain) };

export const Groups: StoryObj = {
  args: { singleLayer: false },
  render: ({ singleLayer }) =>
    inDataset(
      'quakes',
      html`<ods-map
        basemap="outline"
        location=${WEST_COAST}
        display-control="true"
        display-control-single-layer=${singleLayer}
      >
        <ods-map-layer-group title="How many"><ods-map-layer display="clusters"></ods-map-layer></ods-map-layer-group>
        <ods-map-layer-group title="Where most"><ods-map-layer display="heatmap"></ods-map-layer></ods-map-layer-group>
      </ods-map>`,
    ),
};
