import { Util, TileLayer, type Coords, type Layer, type Map as LeafletMap } from 'leaflet';
import { OUTLINE, type Basemap, type ChosenBasemap } from '../basemaps.js';

/** Leaves alone a placeholder that it does not know, where Leaflet would throw. */
class Tiles extends TileLayer {
  readonly #url: string;

  constructor({ url = '', maxZoom, tone }: ChosenBasemap) {
    super(url, { maxNativeZoom: maxZoom, maxZoom: 30, className: tone, zIndex: 2, referrerPolicy: 'strict-origin' });
    this.#url = url.replace(/\{(?![sxyzr]\})[^}]*\}/g, encodeURIComponent);
  }

  override getTileUrl({ x, y, z }: Coords): string {
    return Util.template(this.#url, { x, y, z, s: 'abc'[(x + y) % 3], r: devicePixelRatio > 1 ? '@2x' : '' });
  }
}

/** Shows a basemap's tiles, and the outline of countries wherever they fail. */
export class BasemapView {
  readonly #map: LeafletMap;
  readonly #onChange: () => void;
  #chosen: ChosenBasemap | undefined;
  #tiles: Layer | undefined;
  #outline: Layer | undefined;
  #isOutlined = false;
  #hasTile = false;

  constructor(map: LeafletMap, onChange: () => void) {
    this.#map = map;
    this.#onChange = onChange;
  }

  /** Those that are on show. */
  get credits(): Basemap[] {
    const tiles = this.#tiles && (this.#hasTile || !this.#isOutlined) ? [this.#chosen!] : [];
    return [...tiles, ...(this.#isOutlined ? [OUTLINE] : [])].filter(({ attribution }) => attribution);
  }

  show(chosen: ChosenBasemap): void {
    if (JSON.stringify(chosen) === JSON.stringify(this.#chosen)) return;
    this.remove();
    this.#chosen = chosen;
    this.#map.getContainer().classList.toggle('dark', chosen.isDark ?? false);
    if (chosen.url) {
      this.#tiles = new Tiles(chosen).addTo(this.#map);
      this.#tiles.once('tileerror', () => void this.#addOutline(chosen));
      this.#tiles.once('tileload', () => {
        this.#hasTile = true;
        this.#onChange();
      });
    } else if (!chosen.isBlank) void this.#addOutline(chosen);
    this.#onChange();
  }

  remove(): void {
    this.#tiles?.remove().off();
    this.#outline?.remove();
    this.#chosen = this.#tiles = this.#outline = undefined;
    this.#isOutlined = this.#hasTile = false;
  }

  async #addOutline(chosen: ChosenBasemap): Promise<void> {
    // Data shows well enough on a plain ground if this fails too.
    const module = await import('./outline.js').catch(() => undefined);
    if (!module || this.#chosen !== chosen || this.#outline) return;
    this.#outline = new module.Outline(chosen.isDark ?? false).addTo(this.#map);
    this.#isOutlined = true;
    this.#onChange();
  }
}
