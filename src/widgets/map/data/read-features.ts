import { CsvRows } from '../../../cartography/csv-rows.js';
import { Features } from '../../../cartography/features.js';
import type { Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { isNumeric, valueSeparator } from '../../../protocol/fields.js';
import type { Geometry } from '../../../protocol/geometry.js';
import { Pace } from './pace.js';

/** Bytes read between two looks at the clock. */
const PIECE = 65_536;

export interface Columns {
  readonly places: readonly Field[];
  readonly value?: Field;
  readonly name?: Field;
  readonly key?: Field;
}

/** Reads a CSV download as it streams in, without holding up the page. */
export async function readFeatures(response: Response, columns: Columns, signal: AbortSignal): Promise<Features> {
  const features = new Features();
  let addRow: ((cells: readonly string[]) => void) | undefined;
  const rows = new CsvRows((cells) => {
    if (addRow) addRow(cells);
    else addRow = rowReader(cells, columns, features);
  });
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  const pace = new Pace(signal);
  const read = () =>
    reader?.read().catch((cause: unknown) => {
      signal.throwIfAborted();
      throw new ApiError('network', 'The records stopped arriving part of the way through.', { cause });
    });
  try {
    for (let bytes = (await read())?.value; bytes; bytes = (await read())?.value) {
      for (let start = 0; start < bytes.length; start += PIECE) {
        rows.push(decoder.decode(bytes.subarray(start, start + PIECE), { stream: true }));
        if (pace.isDue) await pace.pause();
      }
    }
  } finally {
    reader?.cancel().catch(() => undefined);
  }
  rows.end();
  return features;
}

function rowReader(
  header: readonly string[],
  columns: Columns,
  features: Features,
): (cells: readonly string[]) => void {
  const indexOf = (field?: Field) => (field ? header.indexOf(field.name) : -1);
  const [point, shape] = (['geo_point_2d', 'geo_shape'] as const).map((type) =>
    indexOf(columns.places.find((field) => field.type === type)),
  ) as [number, number];
  if (point < 0 && shape < 0) {
    throw new ApiError('bad-reply', 'The reply is not the list of places that was asked for.');
  }
  const value = indexOf(columns.value);
  const name = indexOf(columns.name);
  const key = indexOf(columns.key);
  const readValue = valueReader(columns.value);

  return (cells) => {
    features.add(value < 0 ? NaN : readValue(cells[value] ?? ''));
    if (name >= 0) features.names.push(cells[name] ?? '');
    if (key >= 0) features.keys.push(cells[key] ?? '');
    if (shape >= 0 && cells[shape] && addShape(features, cells[shape])) return;
    const text = (point >= 0 && cells[point]) || '';
    const comma = text.indexOf(',');
    if (comma > 0) features.addPoint(parseFloat(text.slice(comma + 1)), parseFloat(text));
  };
}

function valueReader(field: Field | undefined): (text: string) => number | string {
  if (!field || isNumeric(field)) return parseFloat;
  const separator = valueSeparator(field);
  return separator ? (text) => text.split(separator, 1)[0]!.trim() : String;
}

/** One malformed shape must not blank the map. */
function addShape(features: Features, text: string): boolean {
  try {
    features.addGeometry(JSON.parse(text) as Geometry);
    return true;
  } catch {
    return false;
  }
}
