// Points from two columns of coordinates.

import type { Column, PointColumn } from '../../table/table.js';
import { quote } from '../messages.js';
import type { Draft } from '../values/draft.js';
import type { Axes } from './axes.js';
import { Locator, SET_CRS } from './locator.js';
import { readCoordinate } from './position-parser.js';
import { surveyOf } from './survey.js';

export function coordinatesOf(draft: Draft, column: Column): Float64Array {
  if (column.kind !== 'number') {
    return draft.spread(Float64Array.from(draft.counts, (_, code) => readCoordinate(draft.text(code))));
  }
  // Among decimal degrees, one in minutes and seconds is a stray as a number, and still a coordinate.
  return column.values.map((value, row) =>
    Number.isNaN(value) ? readCoordinate(draft.text(draft.raw.codes[row]!)) : value,
  );
}

export async function pointsOfAxes(
  { x, y, kind }: Axes,
  xs: Float64Array,
  ys: Float64Array,
  crs: string | undefined,
  locator: Locator,
): Promise<PointColumn | undefined> {
  const subject = `${quote(y.label)} and ${quote(x.label)}`;
  const { count, inRange } = surveyOf(xs, ys);
  if (kind === 'grid' && !crs && inRange > count / 2) {
    locator.warnings.push({ message: `${subject} are grid coordinates, so they are not on the map. ${SET_CRS}` });
    return undefined;
  }
  if (kind === 'unsure' && !crs) {
    const hasDecimals = ({ raw }: Draft) => /[.,٫]\p{Nd}{3}/u.test(raw.dictionary.text);
    const mayBeDegrees = inRange > count * 0.9 && hasDecimals(x) && hasDecimals(y);
    const mayBeProjected = count > 0 && !ys.some((value) => value !== 0 && Math.abs(value) < 1000);
    if (!mayBeDegrees && !mayBeProjected) return undefined;
    const message = `${subject} were taken for latitude and longitude. If they are not, set "coordinates" to false.`;
    if (mayBeDegrees) locator.warnings.push({ message });
  }
  const isWritten = (row: number) => x.raw.codes[row] !== 0 || y.raw.codes[row] !== 0;
  const points = await locator.points({ xs, ys, isWritten }, crs, subject);
  return points?.latitudes.some((latitude) => !Number.isNaN(latitude)) ? points : undefined;
}
