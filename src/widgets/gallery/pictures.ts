import type { Dataset, Field } from '../../protocol/dataset.js';
import { hasAnnotation, isGeographic, valueIn } from '../../protocol/fields.js';
import type { DataRecord, FileValue } from '../../protocol/responses.js';
import { isWebAddress } from '../../ui/links.js';
import { likelyTitle, listedFields } from '../context/field-choice.js';

export interface StatedFields {
  readonly imageFields: readonly string[];
  readonly displayedFields: readonly string[];
}

export interface GalleryFields {
  readonly images: readonly Field[];
  readonly title: Field | undefined;
  readonly details: readonly Field[];
}

/** One image of a record: a file of the portal, or an address in a text field. */
export interface Picture {
  readonly key: string;
  readonly record: DataRecord;
  readonly image: FileValue | string;
}

const firstFilled = (...lists: (readonly Field[])[]) => lists.find(({ length }) => length > 0) ?? [];

/** The attributes decide, then the publisher's settings, then the fields' types. */
export function galleryFields(dataset: Dataset, stated: StatedFields): GalleryFields {
  const settings = dataset.extra_metas?.visualization ?? {};
  const files = dataset.fields.filter(({ type }) => type === 'file');
  const usual = firstFilled(
    listedFields(dataset, settings.media_gallery_fields),
    files.filter((field) => hasAnnotation(field, 'has_thumbnails')),
    files,
  );
  const images = stated.imageFields.length > 0 ? listedFields(dataset, stated.imageFields) : usual;
  const others = dataset.fields.filter((field) => !images.includes(field));
  const title = listedFields(dataset, [settings.image_title])[0] ?? likelyTitle({ fields: others });
  const details = firstFilled(
    listedFields(dataset, stated.displayedFields),
    listedFields(dataset, settings.image_fields).filter((field) => others.includes(field)),
    dataset.fields.filter((field) => !isGeographic(field) && field !== title),
  );
  return { images, title, details };
}

export function picturesOf(record: DataRecord, { images }: GalleryFields): Picture[] {
  return images.flatMap((field) => {
    const image = valueIn(record.fields, field);
    const isFile = typeof image === 'object' && 'filename' in image;
    const isAddress = typeof image === 'string' && isWebAddress(image);
    if (!isAddress && !(isFile && (image.thumbnail === true || image.mimetype?.startsWith('image/')))) return [];
    return { key: `${record.recordid} ${field.name}`, record, image };
  });
}
