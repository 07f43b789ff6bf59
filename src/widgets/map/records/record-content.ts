import { html, nothing, type TemplateResult } from 'lit';
import type { Layer } from '../../../cartography/document.js';
import type { Dataset } from '../../../protocol/dataset.js';
import { findFields, isGeographic, labelOf, valueIn } from '../../../protocol/fields.js';
import type { DataRecord } from '../../../protocol/responses.js';
import { renderValue } from '../../../ui/field-value.js';
import { formatValue } from '../../../ui/format.js';
import type { DatasetContext, OpenDataset } from '../../context/dataset-context.js';
import { titleField } from '../data/fields.js';

export interface RecordContent {
  readonly record: DataRecord;
  readonly context: DatasetContext;
  readonly open: OpenDataset;
  readonly locale: string;
  /** A title in place of the record's own. */
  readonly heading?: string;
}

export type RecordRenderer = (content: RecordContent) => unknown;

/** How a layer's records are shown: by its own template, or else the dataset's, or else as a list of fields. */
export async function recordRenderer(layer: Layer, dataset: Dataset, map: Element): Promise<RecordRenderer> {
  const template = layer.template ?? publishedTemplate(dataset);
  return template ? (await import('./record-templates.js')).templateRenderer(template, map) : renderFields;
}

function publishedTemplate({ extra_metas }: Dataset): string | undefined {
  const published = extra_metas?.visualization;
  return published?.map_tooltip_html_enabled ? published.map_tooltip_html : undefined;
}

export function recordTitle(record: DataRecord, dataset: Dataset, locale: string): string {
  const field = titleField(dataset);
  return field ? formatValue(valueIn(record.fields, field), field, locale) : '';
}

/** A title, then a label and a value for each field. */
function renderFields({ record, open: { api, dataset }, locale, heading }: RecordContent): TemplateResult {
  const chosen = findFields(dataset, dataset.extra_metas?.visualization?.map_tooltip_fields ?? []);
  const fields = chosen.length > 0 ? chosen : dataset.fields.filter((field) => !isGeographic(field));
  const ownTitle = recordTitle(record, dataset, locale);
  const title = heading ?? ownTitle;
  const titled = title === ownTitle ? titleField(dataset) : undefined;
  const rows = fields.flatMap((field) => {
    const value = valueIn(record.fields, field);
    if (value === undefined || field === titled) return [];
    return html`<dt><bdi>${labelOf(field)}</bdi></dt>
      <dd><bdi>${renderValue(value, field, { locale, fileUrl: (id) => api.fileUrl(id) })}</bdi></dd>`;
  });
  return html`${title ? html`<p class="record-title" dir="auto">${title}</p>` : nothing}
  ${rows.length > 0 ? html`<dl>${rows}</dl>` : nothing}`;
}
