import { html, type TemplateResult } from 'lit';

/** A host whose requests are never answered, for showing what widgets look like while they wait. */
export const SILENT_HOST = 'silent.invalid';

const realFetch = globalThis.fetch;
globalThis.fetch = (input, init) =>
  String(input).includes(SILENT_HOST) ? new Promise(() => {}) : realFetch(input, init);

export const inDataset = (dataset: string, widgets: TemplateResult, parameters = '{}') =>
  html`<ods-dataset-context dataset=${dataset} parameters=${parameters}>${widgets}</ods-dataset-context>`;

export const whileLoading = (widgets: TemplateResult) =>
  html`<ods-dataset-context domain=${SILENT_HOST} dataset="quakes">${widgets}</ods-dataset-context>`;

export const withNoMatch = (widgets: TemplateResult) => inDataset('quakes', widgets, "{q: 'atlantis'}");

export const withError = (widgets: TemplateResult) => inDataset('no-such-dataset', widgets);
