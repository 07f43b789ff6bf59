// Natural Earth's countries, which are in the public domain, as packaged in world-atlas.
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';

/** Takes the jump out of a ring that crosses the 180th meridian. One that circles the south pole is closed below it. */
function unwrap(ring) {
  let previous = ring[0][0];
  const points = ring.map(([lon, lat]) => [(previous = lon + Math.round((previous - lon) / 360) * 360), lat]);
  const [start] = points[0];
  return Math.abs(previous - start) < 180 ? points : [...points, [previous, -90], [start, -90]];
}

/** Each country's name and its rings of longitude and latitude. `scale` is `110m` or `50m`. */
export function countries(scale) {
  const atlas = createRequire(import.meta.url)(`world-atlas/countries-${scale}.json`);
  return feature(atlas, atlas.objects.countries).features.map(({ properties, geometry }) => ({
    name: properties.name,
    rings: (geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat()).map(unwrap),
  }));
}
