import type { Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { hasAnnotation } from '../../../protocol/fields.js';
import { quote } from '../../ingest/messages.js';
import { isObject } from '../../is-object.js';
import { unknownFieldMessage } from '../../table/schema.js';
import type { TimeZone } from '../../table/time-zone.js';
import type { PushedRecord } from '../state/collections.js';
import { cellOf, isBlank, wantedFor } from './cells.js';

type Values = PushedRecord['values'];

/** Checks a record, or a list of them. One fault refuses them all. */
export function readBatch(body: unknown, fields: readonly Field[], zone: TimeZone): Values[] {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const keys = fields.filter((field) => hasAnnotation(field, 'id'));
  const faultOf = (record: Values): string | undefined => {
    for (const [name, value] of Object.entries(record)) {
      const field = byName.get(name);
      if (!field) return unknownFieldMessage({ fields }, name);
      if (!isBlank(value) && cellOf(value, field, zone) === undefined) {
        return `"${name}" must be ${wantedFor(field)}, not ${quote(typeof value === 'string' ? value : JSON.stringify(value))}.`;
      }
    }
    const missing = keys.find(({ name }) => isBlank(valueIn(record, name)));
    if (missing) return `It has no "${missing.name}", which is its key.`;
    return Object.values(record).every(isBlank) ? 'It has no values.' : undefined;
  };
  return (Array.isArray(body) ? (body as unknown[]) : [body]).map((item, index) => {
    const record = isObject(item) ? withPoint(item, fields) : undefined;
    const fault = record ? faultOf(record) : 'It must be an object in { }.';
    if (record && !fault) return record;
    throw new ApiError('bad-request', `Record ${index + 1}: ${fault ?? ''} Nothing was changed.`);
  });
}

export const valueIn = (record: Values, name: string): unknown =>
  Object.hasOwn(record, name) ? record[name] : undefined;

/** A file's columns of latitude and longitude make a point when it is read, and a pushed record should have one too. */
function withPoint(record: Values, fields: readonly Field[]): Values {
  const points = fields.filter(({ type }) => type === 'geo_point_2d');
  const named = (pattern: RegExp) => Object.entries(record).find(([name]) => pattern.test(name))?.[1];
  const position = [named(/^lat(itude)?$/), named(/^(lon|lng|long|longitude)$/)];
  if (points.length !== 1 || position.some(isBlank) || !isBlank(valueIn(record, points[0]!.name))) return record;
  return { ...record, [points[0]!.name]: position };
}
