import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { whileLoading, withError } from './support.js';

const gallery = html`<ods-media-gallery></ods-media-gallery>`;

const inPictures = (parameters = '{}', widget = gallery) =>
  html`<ods-dataset-context portal="portal/pictures/portal.json" dataset="pictures" parameters=${parameters}
    >${widget}</ods-dataset-context
  >`;

export default {
  title: 'Gallery',
  component: 'ods-media-gallery',
  args: { displayedFields: '' },
  render: ({ displayedFields }) =>
    inPictures('{}', html`<ods-media-gallery displayed-fields=${displayedFields}></ods-media-gallery>`),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: () => whileLoading(gallery) };
export const Empty: StoryObj = { render: () => inPictures("{q: 'atlantis'}") };
export const Failed: StoryObj = { render: () => withError(gallery) };
