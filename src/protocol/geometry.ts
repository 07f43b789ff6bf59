/** GeoJSON order: longitude, then latitude. */
export type Position = number[];

/** The order of `geo_point_2d` values and of geofilters. */
export type LatLon = readonly [lat: number, lon: number];

/** A box whose west exceeds its east crosses the 180th meridian. */
export type Bounds = readonly [west: number, south: number, east: number, north: number];

export interface Point {
  type: 'Point';
  coordinates: Position;
}

export type Geometry =
  | Point
  | { type: 'MultiPoint'; coordinates: Position[] }
  | { type: 'LineString'; coordinates: Position[] }
  | { type: 'MultiLineString'; coordinates: Position[][] }
  | { type: 'Polygon'; coordinates: Position[][] }
  | { type: 'MultiPolygon'; coordinates: Position[][][] }
  | { type: 'GeometryCollection'; geometries: Geometry[] };
