import { iconModules } from './icons.js';
import { outlineModules } from './outline.js';
import { placeModules } from './places.js';

const PREFIX = 'virtual:map/';

/** Each gives the code of a family of modules, by name. */
const MAKERS = { icons: iconModules, outline: outlineModules, places: placeModules };
const made = new Map();

/** Makes the map's built-in data from development packages, as modules named `virtual:map/…`. */
export function mapData() {
  return {
    name: 'map-data',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const name = id.slice(PREFIX.length + 1);
      const [family] = name.split('-');
      if (!made.has(family))
        made.set(
          family,
          MAKERS[family]((part) => `() => import('${PREFIX}${part}')`),
        );
      return { code: made.get(family)[name], map: { mappings: '' } };
    },
  };
}
