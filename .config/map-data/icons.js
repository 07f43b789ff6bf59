// Maki, by Mapbox, is in the public domain (CC0).
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

/** A map needs one or two icons, and a picker all of them: small parcels suit both. */
const PARCEL_SIZE = 6;

function pathOf(svg) {
  const paths = [...svg.matchAll(/<path[^>]*\sd="([^"]+)"/g)].map(([, path]) => path);
  // Each path starts from the origin, even if its first move is relative.
  return paths.join('M0 0').replace(/(&#x?\w+;|\s)+/g, ' ');
}

export function iconModules(loaderOf) {
  const folder = dirname(createRequire(import.meta.url).resolve('@mapbox/maki/icons/marker.svg'));
  const names = readdirSync(folder)
    .map((file) => basename(file, '.svg'))
    .filter((name) => !name.endsWith('-JP'))
    .sort();
  const modules = {};
  for (let start = 0; start < names.length; start += PARCEL_SIZE) {
    const paths = names
      .slice(start, start + PARCEL_SIZE)
      .map((name) => pathOf(readFileSync(join(folder, `${name}.svg`), 'utf8')));
    modules[`icons-${start / PARCEL_SIZE}`] = `export default ${JSON.stringify(paths)};`;
  }
  const icons = `export const names = ${JSON.stringify(names)};
    export const parcelSize = ${PARCEL_SIZE};
    export const parcels = [${Object.keys(modules).map(loaderOf)}];`;
  return { ...modules, icons };
}
