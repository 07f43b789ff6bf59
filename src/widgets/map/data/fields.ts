import type { Dataset, Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { findField, isGeographic } from '../../../protocol/fields.js';
import { likelyTitle } from '../../context/field-choice.js';

const FIELDS_NAMED = 12;

/** The field of that name, if one is named. Throws if the dataset lacks it. */
export function fieldNamed(dataset: Dataset, name: string | undefined): Field | undefined {
  const field = name === undefined ? undefined : findField(dataset, name);
  if (name === undefined || field) return field;
  const known = dataset.fields
    .slice(0, FIELDS_NAMED)
    .map((other) => other.name)
    .join(', ');
  const more = dataset.fields.length > FIELDS_NAMED ? '…' : '.';
  throw new ApiError('settings', `The dataset ${dataset.datasetid} has no field “${name}”. It has: ${known}${more}`);
}

/** The fields that place a record, the preferred one first. Throws if there is none. */
export function placeFields(dataset: Dataset, chosen?: string): Field[] {
  const stated = fieldNamed(dataset, chosen);
  const first = (type: Field['type']) => dataset.fields.find((field) => field.type === type);
  const fields = (stated ? [stated] : [first('geo_shape'), first('geo_point_2d')]).filter(
    (field) => field !== undefined,
  );
  if (fields.some(isGeographic)) return fields;
  throw new ApiError('settings', `The dataset ${dataset.datasetid} has no coordinates or shapes to put on a map.`);
}

/** The field that best names a record. */
export function titleField(dataset: Dataset): Field | undefined {
  return findField(dataset, dataset.extra_metas?.visualization?.map_tooltip_title ?? '') ?? likelyTitle(dataset);
}
