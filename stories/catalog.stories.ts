import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { inDataset, SILENT_HOST } from './support.js';

const catalog = ({ domain = '', portal = '', parameters = '{}', perPage = 20 }) =>
  html`<ods-catalog-context domain=${domain || nothing} portal=${portal || nothing} parameters=${parameters}>
    <ods-catalog per-page=${perPage}></ods-catalog>
  </ods-catalog-context>`;

export default { title: 'Catalog', component: 'ods-catalog', args: { perPage: 20 }, render: catalog } satisfies Meta;

export const Default: StoryObj = {};
export const Card: StoryObj = { render: () => inDataset('quakes', html`<ods-catalog-card></ods-catalog-card>`) };
export const Loading: StoryObj = { render: () => catalog({ domain: SILENT_HOST }) };
export const Empty: StoryObj = { render: () => catalog({ parameters: "{q: 'atlantis'}" }) };
export const Failed: StoryObj = { render: () => catalog({ portal: 'missing/portal.json' }) };
