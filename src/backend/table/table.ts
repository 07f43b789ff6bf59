import type { Field } from '../../protocol/dataset.js';
import type { Geometry } from '../../protocol/geometry.js';
import type { Dictionary } from './dictionary.js';

export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** For `text`; for `boolean`, as "true" and "false"; and for `file`, as the path or address of the file. */
export interface TextColumn {
  readonly kind: 'text';
  /** Per row, the code of its value in the dictionary. 0 is a missing value. */
  readonly codes: Codes;
  readonly dictionary: Dictionary;
}

/** For `int` and `double`; for `datetime`, as milliseconds since 1970; for `date`, likewise at midnight UTC. */
export interface NumberColumn {
  readonly kind: 'number';
  /** NaN is a missing value. */
  readonly values: Float64Array;
}

/** For `geo_point_2d`, in WGS84 degrees. NaN is a missing value. */
export interface PointColumn {
  readonly kind: 'point';
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
}

/** For `geo_shape`, in WGS84 degrees. */
export interface ShapeColumn {
  readonly kind: 'shape';
  readonly geometries: readonly (Geometry | null)[];
}

export type Column = TextColumn | NumberColumn | PointColumn | ShapeColumn;

/** Plain data that never changes, so it can be stored as it is and indexes can be kept beside it. */
export interface Table {
  readonly rowCount: number;
  readonly fields: readonly Field[];
  /** By field name. */
  readonly columns: ReadonlyMap<string, Column>;
}
