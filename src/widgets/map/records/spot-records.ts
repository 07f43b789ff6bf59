import { latOf, lonOf, worldPixels, xOf, yOf } from '../../../cartography/mercator.js';
import { wrapBounds } from '../../../cartography/view.js';
import type { Bounds } from '../../../protocol/geometry.js';
import { findField } from '../../../protocol/fields.js';
import { Query } from '../../../protocol/query.js';
import type { DataRecord } from '../../../protocol/responses.js';
import { sortParameter } from '../../../protocol/sort.js';
import type { DatasetContext, OpenDataset } from '../../context/dataset-context.js';
import { boxFilter, filtersOf } from '../data/layer-source.js';
import type { MapLayer } from '../map-layer.js';
import type { Spot } from '../modes/mode.js';

const PAGE_SIZE = 20;
/** About ten centimetres, which is more than a coordinate loses on its way to the screen and back. */
const HAIR = 1e-6;
/** What is drawn is simplified, so a click may miss the true shape by a few pixels. */
const WIDER_SLACK = 6;

export interface FoundRecord {
  readonly record: DataRecord | undefined;
  /** How many records there are at the spot. */
  readonly count: number;
  readonly context: DatasetContext;
  readonly open: OpenDataset;
}

/** The records behind one spot of a layer, fetched a page at a time. */
export class SpotRecords {
  readonly #layer: MapLayer;
  readonly #spot: Spot;
  readonly #zoom: number;
  readonly #signal: AbortSignal;

  constructor(layer: MapLayer, spot: Spot, zoom: number, signal: AbortSignal) {
    this.#layer = layer;
    this.#spot = spot;
    this.#zoom = zoom;
    this.#signal = signal;
  }

  async at(index: number): Promise<FoundRecord> {
    const { filter, slack = 0 } = this.#spot;
    const context = (filter ? this.#layer.context : this.#layer.places)!;
    const start = index - (index % PAGE_SIZE);
    const search = async (pixels: number) => {
      const open = await context.open(await this.#query(context, pixels));
      const { nhits, records } = await open.api.search({
        query: open.query,
        start,
        rows: PAGE_SIZE,
        signal: this.#signal,
      });
      return { record: records[index - start], count: nhits, context, open };
    };
    // The exact place comes first, so that neighbours join in only if nothing is there.
    const found = await search(slack > 1 ? slack : 0);
    return found.count > 0 || filter ? found : search(Math.max(slack, WIDER_SLACK));
  }

  async #query(context: DatasetContext, slack: number): Promise<Query> {
    const { dataset } = await context.open();
    const { tooltipSort, geoField } = this.#layer.layer;
    const published = dataset.extra_metas?.visualization;
    const sorted = findField(dataset, published?.map_tooltip_sort_field ?? '');
    const direction = /^(-|desc)/i.test(published?.map_tooltip_sort_direction ?? '') ? 'descending' : 'ascending';
    const query = filtersOf(context.query)
      .with('sort', tooltipSort ?? (sorted && sortParameter(sorted, direction)))
      .with('geo_field', context === this.#layer.places ? geoField : undefined);
    return Query.from({
      ...query.toParameters(),
      ...(this.#spot.filter ?? { 'geofilter.bbox': boxFilter(this.#box(slack)) }),
    });
  }

  #box(slack: number): Bounds {
    const [x, y] = [xOf(this.#spot.lon), yOf(this.#spot.lat)];
    const reach = slack / worldPixels(this.#zoom);
    return wrapBounds([
      lonOf(x - reach) - HAIR,
      latOf(y + reach) - HAIR,
      lonOf(x + reach) + HAIR,
      latOf(y - reach) + HAIR,
    ]);
  }
}
