import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { renderRecordSummary } from '../../ui/record-summary.js';
import type { Album } from './album.js';
import type { Picture } from './pictures.js';

export interface Details {
  readonly album: Album;
  readonly picture: Picture;
  readonly title: string;
  readonly locale: string;
  /** The element whose body is the author's template for a `record`. That body is never shown as it is. */
  readonly template: Element | undefined;
}

/** What opens on a click: the picture in full, and its record's fields. */
export function renderDetails({ album, picture, title, locale }: Details): TemplateResult {
  const photo = html`<ods-gallery-photo
    class="full"
    .address=${album.addressOf(picture, 'full')}
    .alt=${title}
  ></ods-gallery-photo>`;
  return html`${keyed(picture.key, photo)}
  ${renderRecordSummary(picture.record, album.fields.details, { locale, fileUrl: album.fileUrl })}`;
}
