import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { hasBody } from '../../template/body.js';
import { renderRecordSummary } from '../../ui/record-summary.js';
import type { DatasetContext } from '../context/dataset-context.js';
import type { Album } from './album.js';
import type { Picture } from './pictures.js';

interface Details {
  readonly album: Album;
  readonly context: DatasetContext | undefined;
  readonly picture: Picture;
  readonly title: string;
  readonly locale: string;
  /** The element whose body is the author's template for a `record`. That body is never shown as it is. */
  readonly template: Element | undefined;
}

/** What opens on a click: the picture in full, and its record's fields. */
export function renderDetails(details: Details): TemplateResult {
  const { album, picture, title } = details;
  const photo = html`<ods-gallery-photo
    class="full"
    .address=${album.addressOf(picture, 'full')}
    .alt=${title}
  ></ods-gallery-photo>`;
  return html`${keyed(picture.key, photo)} ${renderRecord(details)}`;
}

function renderRecord({ album, context, picture: { record }, title, locale, template }: Details): unknown {
  if (!template || !hasBody(template)) {
    return renderRecordSummary(record, album.fields.details, { locale, fileUrl: album.fileUrl });
  }
  void import('../template/index.js');
  const values = { record, displayedFields: album.fields.details, getRecordTitle: () => title };
  return html`<ods-template-body
    isolated
    .source=${template}
    .context=${context}
    .values=${values}
  ></ods-template-body>`;
}
