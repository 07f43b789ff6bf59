import type { Geometry } from '../../../protocol/geometry.js';
import type { Column, PointColumn } from '../../table/table.js';
import { Occurrences, quote } from '../messages.js';
import { FIELD_NAME, claim } from '../names.js';
import type { RawTable, ReadContext } from '../raw/raw-table.js';
import type { ListedField } from '../settings.js';
import type { Draft, Typed } from '../values/draft.js';
import { readTexts } from '../values/texts.js';
import type { Axes } from './axes.js';
import { coordinatesOf, pointsOfAxes } from './axis-points.js';
import { checkGeometry } from './geometry.js';
import { Locator } from './locator.js';
import type { PlaceScan } from './place-columns.js';
import { guessLatitudeFirst } from './point-order.js';

export interface ReadColumn extends Typed {
  readonly name: string;
  readonly label: string;
  readonly listed: ListedField | undefined;
}

interface Examined {
  readonly raw: RawTable;
  readonly drafts: readonly Draft[];
  /** Per draft. */
  readonly findings: readonly (Typed | PlaceScan)[];
  readonly axes: Axes | undefined;
}

type Shapes = readonly (Geometry | null)[];

/** The name and label of a field that is not a column of the file. */
const ADDED_FIELDS = {
  point: { name: 'geo_point_2d', label: 'Location' },
  shape: { name: 'geo_shape', label: 'Shape' },
  number: { name: 'elevation', label: 'Elevation' },
} as const;

/** Settles the columns that hold places, and adds a field for the file's geometry or its two columns of coordinates. */
export async function addPlaces(
  { raw, drafts, findings, axes }: Examined,
  { settings, job }: ReadContext,
): Promise<Pick<Locator, 'warnings' | 'findings'> & { columns: ReadColumn[] }> {
  const locator = new Locator(raw.lines, job);
  const shapes = raw.geometries && checkAll(raw.geometries, raw.lines, locator);
  const anyShapes = shapes ?? findings.find((finding) => 'geometries' in finding)?.geometries;

  const readPlaces = async (draft: Draft, scan: PlaceScan) => {
    locator.countUnplaced(scan.unreadable);
    if (scan.kind === 'shapes') return locator.shapes(scan.geometries, settings.crs ?? scan.crs, quote(draft.label));
    const isLatLon = guessLatitudeFirst(draft, scan, anyShapes, settings);
    const [xs, ys] = isLatLon ? [scan.second, scan.first] : [scan.first, scan.second];
    return locator.points({ xs, ys }, settings.crs, quote(draft.label));
  };
  const columns: ReadColumn[] = [];
  for (const [index, draft] of drafts.entries()) {
    const { name, label, listed } = draft;
    const finding = findings[index]!;
    const places = 'kind' in finding ? await readPlaces(draft, finding) : undefined;
    const typed = 'kind' in finding ? places && typedPlaces(places, listed) : finding;
    columns.push({ name, label, listed, ...(typed ?? readTexts(draft, !settings.missing)) });
  }

  const spare = (settings.fields ?? []).filter((field) => !drafts.some((draft) => draft.listed === field));
  const geometry = shapes && (await locator.shapes(shapes, settings.crs ?? raw.crs, 'the geometry'));
  if (geometry) addGeometry(columns, geometry.geometries, spare);
  const isPlaced = shapes !== undefined || columns.some(({ type }) => type.startsWith('geo_'));
  if (axes && (axes.kind === 'stated' || !isPlaced)) {
    const [x, y] = [axes.x, axes.y].map((draft) => coordinatesOf(draft, columns[drafts.indexOf(draft)]!.column));
    const points = await pointsOfAxes(axes, x!, y!, settings.crs, locator);
    if (points) addField(columns, typedPlaces(points, undefined), spare);
  }
  return { columns, warnings: locator.warnings, findings: locator.findings };
}

/** Gives nothing if no row has a geometry at all. */
function checkAll(written: readonly unknown[], lines: Uint32Array, locator: Locator): Shapes | undefined {
  const malformed = new Occurrences();
  const shapes = written.map((value, row) => {
    const shape = checkGeometry(value);
    if (shape === undefined) malformed.add(lines[row]!);
    return shape ?? null;
  });
  locator.leaveOff(malformed, 'the geometry');
  return shapes.some(Boolean) ? shapes : undefined;
}

/** Shapes that are all points make a point field, unless the settings say otherwise. */
function typedPlaces(column: Column, listed: ListedField | undefined): Typed {
  if (column.kind === 'point' && listed?.type === 'geo_shape') {
    const pointAt = (lat: number, row: number): Geometry | null =>
      Number.isNaN(lat) ? null : { type: 'Point', coordinates: [column.longitudes[row]!, lat] };
    return { type: 'geo_shape', column: { kind: 'shape', geometries: Array.from(column.latitudes, pointAt) } };
  }
  if (column.kind !== 'shape') return { type: 'geo_point_2d', column };
  const { geometries } = column;
  if (listed?.type === 'geo_shape' || geometries.some((shape) => shape && shape.type !== 'Point')) {
    return { type: 'geo_shape', column };
  }
  const [longitudes, latitudes] = [axisOf(geometries, 0), axisOf(geometries, 1)];
  return { type: 'geo_point_2d', column: { kind: 'point', latitudes, longitudes } };
}

function axisOf(points: Shapes, axis: number): Float64Array {
  return Float64Array.from(points, (point) => (point?.type === 'Point' ? (point.coordinates[axis] ?? NaN) : NaN));
}

function addGeometry(columns: ReadColumn[], geometries: Shapes, spare: readonly ListedField[]): void {
  const typed = typedPlaces(
    { kind: 'shape', geometries },
    spare.find(({ type }) => type?.startsWith('geo_')),
  );
  const { column } = typed;
  // A portal's GeoJSON repeats each point among the properties.
  const isRepeat = column.kind === 'point' && columns.some((other) => arePointsAlike(other.column, column));
  if (!isRepeat) addField(columns, typed, spare);
  const heights = column.kind === 'point' ? axisOf(geometries, 2) : undefined;
  if (heights?.some(Boolean)) addField(columns, { type: 'double', column: { kind: 'number', values: heights } }, spare);
}

function arePointsAlike(column: Column, { latitudes, longitudes }: PointColumn): boolean {
  const areAlike = (a: Float64Array, b: Float64Array) =>
    a.every((value, row) => Object.is(value, b[row]) || Math.abs(value - b[row]!) < 1e-6);
  return column.kind === 'point' && areAlike(column.latitudes, latitudes) && areAlike(column.longitudes, longitudes);
}

/** A listed field of the same name or kind that matches no column describes the added one. */
function addField(columns: ReadColumn[], typed: Typed, spare: readonly ListedField[]): void {
  const added = ADDED_FIELDS[typed.column.kind as keyof typeof ADDED_FIELDS];
  const taken = new Set(columns.map(({ name }) => name));
  const guessedName = claim(added.name, new Set(taken), '_');
  const listed =
    spare.find(({ name, column = name }) => column === guessedName) ??
    (typed.type.startsWith('geo_') ? spare.find(({ type }) => type?.startsWith('geo_')) : undefined);
  const name = listed && FIELD_NAME.test(listed.name) ? claim(listed.name, taken, '_') : guessedName;
  const label = columns.some((column) => column.label === added.label) ? `${added.label} (map)` : added.label;
  columns.push({ ...typed, name, label, listed });
}
