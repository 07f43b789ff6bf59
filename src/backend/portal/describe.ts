import type { Dataset, Field } from '../../protocol/dataset.js';
import { datePrecision, hasAnnotation, isGeographic, isTemporal } from '../../protocol/fields.js';
import { titleOfFile } from '../ingest/file-names.js';
import { FIELD_NAME } from '../ingest/names.js';
import type { ReadTable } from '../ingest/type-table.js';
import { isAboutStart } from '../ingest/values/topics.js';
import type { Table } from '../table/table.js';
import { describeAttachments } from './assets.js';
import type { Entry } from './settings.js';

const IMAGE_NAME = /\.(avif|gif|jpe?g|png|svg|webp)/i;

/** The description of an entry that states all that the catalog shows, so that its file need not be read. */
export function statedDescription(entry: Entry, datasetid: string): Dataset | undefined {
  const { fields = [], features, metas } = entry;
  const areFull = fields.length > 0 && fields.every(({ name, type }) => type && FIELD_NAME.test(name));
  if (!areFull || !features || metas?.records_count === undefined) return undefined;
  return describe(entry, {
    datasetid,
    features,
    has_records: metas.records_count > 0,
    metas: { title: titleOfFile(entry.file), ...metas },
    fields: fields.map(({ name, label = name, type, description, annotations }) => ({
      name,
      label,
      type: type!,
      ...(description ? { description } : {}),
      ...(annotations?.length ? { annotations } : {}),
    })),
  });
}

interface Found {
  readonly datasetid: string;
  readonly modified: Date | undefined;
  /** The sheet or layer, where the file makes several datasets. */
  readonly part: string | undefined;
}

export function foundDescription(
  entry: Entry,
  { table, isZoneless }: ReadTable,
  { datasetid, modified, part }: Found,
): Dataset {
  const title = entry.metas?.title ?? titleOfFile(entry.file);
  const metas = {
    ...(modified ? { modified: `${modified.toISOString().slice(0, 19)}+00:00` } : {}),
    ...(isZoneless ? { timezone: 'UTC' } : {}),
    ...entry.metas,
    title: part === undefined ? title : `${title}: ${part}`,
    records_count: table.rowCount,
  };
  const features = entry.features ?? featuresOf(table, entry);
  return describe(entry, { datasetid, features, has_records: table.rowCount > 0, metas, fields: table.fields });
}

function describe({ attachments, alternative_exports, extra_metas, interop_metas }: Entry, core: Dataset): Dataset {
  return {
    ...core,
    data_visible: true,
    attachments: describeAttachments(attachments),
    alternative_exports: describeAttachments(alternative_exports),
    ...(extra_metas ? { extra_metas } : {}),
    ...(interop_metas ? { interop_metas } : {}),
  };
}

export function featuresOf(
  { fields, columns, rowCount }: Table,
  { extra_metas }: Pick<Entry, 'extra_metas'>,
): string[] {
  const hasImages = (field: Field) => {
    const column = columns.get(field.name);
    return (
      field.type === 'file' &&
      (hasAnnotation(field, 'has_thumbnails') || (column?.kind === 'text' && IMAGE_NAME.test(column.dictionary.text)))
    );
  };
  const startsEvents = (field: Field) =>
    isTemporal(field) &&
    !['year', 'month'].includes(datePrecision(field) ?? '') &&
    isAboutStart({ words: `${field.name} ${field.label}`.replaceAll('_', ' ') });
  const { calendar_enabled: isCalendarOn, calendar_event_start: calendarStart } = extra_metas?.visualization ?? {};
  const supported = {
    analyze: true,
    geo: fields.some(isGeographic),
    timeserie: fields.some(isTemporal),
    image: fields.some(hasImages),
    calendar: isCalendarOn ?? calendarStart ?? fields.some(startsEvents),
  };
  return Object.entries(supported).flatMap(([feature, isSupported]) => (isSupported && rowCount > 0 ? feature : []));
}
