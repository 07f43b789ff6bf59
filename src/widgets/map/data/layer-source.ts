import type { Features } from '../../../cartography/features.js';
import type { Measure } from '../../../cartography/layer-style.js';
import { covers, WORLD } from '../../../cartography/view.js';
import type { GeoClusterCall, SeriesByName } from '../../../client/calls.js';
import { ApiError } from '../../../protocol/errors.js';
import type { Bounds } from '../../../protocol/geometry.js';
import type { Query } from '../../../protocol/query.js';
import type { BoundingBoxResult, Cluster } from '../../../protocol/responses.js';
import type { DatasetContext, OpenDataset } from '../../context/dataset-context.js';
import type { Frame } from '../paint/frame.js';
import { fieldNamed, placeFields, titleField } from './fields.js';
import { Latest } from './latest.js';
import { readFeatures, type Columns } from './read-features.js';

/** Up to this many features, each comes with its name, and shapes seen from afar all come at once. */
export const FEW = 5000;
export const AFAR_ZOOM = 7;

export interface FeaturesWanted {
  readonly limit: number;
  /** `all` is every match. `near` is only what lies around the view. By default, whichever saves requests. */
  readonly reach?: 'all' | 'near';
  readonly value?: string;
  readonly name?: string;
  readonly key?: string;
}

interface Loaded {
  readonly features: Features;
  /** How many there are in the area that was asked for. It is more than were loaded if the limit was reached. */
  readonly total: number;
}

/** The filters of a query, without what a map writes into it about its view. */
export function filtersOf(query: Query): Query {
  const filters = query.selection().without('location').without('basemap');
  const [south, west, north, east] = query.get('geofilter.bbox')?.split(',') ?? [];
  if (east === undefined) return filters;
  // The map's own requests need that parameter for the view, so the page's box becomes a polygon.
  const corners = [
    [south, west],
    [south, east],
    [north, east],
    [north, west],
  ].map((corner) => `(${corner.join()})`);
  return filters
    .without('geofilter.bbox')
    .with('geofilter.polygon', [...query.getAll('geofilter.polygon'), corners.join()]);
}

/** The value of `geofilter.bbox` for a box. */
export function boxFilter([west, south, east, north]: Bounds): string {
  return [south, west, north, east].join();
}

export function seriesOf({ func = 'COUNT', field }: Measure, open: OpenDataset): SeriesByName {
  if (func === 'COUNT') return {};
  if (!field) throw new ApiError('settings', `The function ${func} needs an expression: the field to work on.`);
  // Anything but a bare name is a formula, which the portal checks.
  if (/^[a-z_]\w*$/i.test(field)) fieldNamed(open.dataset, field);
  return { serie1: { func, expr: field } };
}

export function valueOf({ count, series }: Cluster, { func = 'COUNT' }: Measure): number {
  return func === 'COUNT' ? count : (series?.serie1 ?? NaN);
}

/** What one layer asks of one context. It keeps its latest answers, so a change of style costs no request. */
export class LayerSource {
  readonly context: DatasetContext;
  readonly geoField: string | undefined;
  /** The colours that values got, where the author gave them none. */
  readonly categoryColors = new Map<string, string>();
  readonly #held = new Map<string, Latest<unknown>>();
  #reach: { question: string; bounds: Bounds; detail: number; isPartial?: boolean } | undefined;

  constructor(context: DatasetContext, geoField: string | undefined) {
    this.context = context;
    this.geoField = geoField;
  }

  /** Holds one answer of each kind, for as long as the question and the context's filters stay the same. */
  ask<Answer>(
    kind: string,
    question: unknown,
    load: (open: OpenDataset, signal: AbortSignal) => Promise<Answer>,
  ): Promise<Answer> {
    const latest = this.#held.get(kind) ?? new Latest();
    this.#held.set(kind, latest);
    const query = filtersOf(this.context.query).with('geo_field', this.geoField);
    return latest.get([this.context.revision, query, question], async (signal) =>
      load(await this.context.open(query), signal),
    ) as Promise<Answer>;
  }

  cancel(): void {
    for (const latest of this.#held.values()) latest.cancel();
  }

  /** The count, box and kinds of geometry of all that matches. */
  extent(): Promise<BoundingBoxResult> {
    return this.ask('extent', null, ({ api, dataset, query }, signal) => {
      placeFields(dataset, this.geoField);
      return api.boundingBox({ query, signal, params: { wrap_longitude: true } });
    });
  }

  clusters(measure: Measure, call: GeoClusterCall): Promise<readonly Cluster[]> {
    return this.ask('clusters', [measure, call], async (open, signal) => {
      const { api, query } = open;
      return (await api.geoCluster({ ...call, query, signal, series: seriesOf(measure, open), outlines: false }))
        .clusters;
    });
  }

  async features(frame: Frame, wanted: FeaturesWanted): Promise<Loaded> {
    const extent = await this.extent();
    const { limit } = wanted;
    const hasOnlyPoints = extent.geometries.Point === extent.count;
    const reach = this.#reachFor(frame, wanted, extent, hasOnlyPoints);

    return this.ask('features', [wanted, reach.bounds, reach.detail], async ({ api, dataset, query }, signal) => {
      const places = placeFields(dataset, this.geoField);
      const isNamed = wanted.reach === 'near' || extent.count <= FEW || !hasOnlyPoints;
      const columns: Columns = {
        places,
        value: fieldNamed(dataset, wanted.value),
        name: fieldNamed(dataset, wanted.name) ?? (isNamed ? titleField(dataset) : undefined),
        key: fieldNamed(dataset, wanted.key),
      };
      const fields = [...places, columns.value, columns.name, columns.key].flatMap((field) => field?.name ?? []);
      const call = { query, signal, bounds: reach.bounds };
      const response = await api.download({
        ...call,
        fields: [...new Set(fields)],
        rows: limit,
        zoom: hasOnlyPoints ? undefined : reach.detail,
        params: { escape_formulas: false, csv_separator: null, use_labels_for_header: null },
      });
      const features = await readFeatures(response, columns, signal);
      const isCut = features.count >= limit && extent.count > limit;
      const total = isCut ? (await api.boundingBox(call)).count : features.count;
      reach.isPartial = total > features.count;
      return { features, total };
    });
  }

  /** The area and the detail to ask for: those of the last request, if its answer still serves this view. */
  #reachFor(frame: Frame, wanted: FeaturesWanted, { count, bbox }: BoundingBoxResult, hasOnlyPoints: boolean) {
    const question = JSON.stringify([this.context.revision, filtersOf(this.context.query), wanted]);
    const last = this.#reach;
    const serves = last?.question === question && !last.isPartial && covers(last.bounds, frame.view);
    if (serves && (hasOnlyPoints || last.detail >= frame.zoom)) return last;

    const fits = count <= wanted.limit;
    const isLight =
      hasOnlyPoints || (count <= FEW && frame.zoom <= AFAR_ZOOM) || (bbox.length === 4 && covers(frame.around, bbox));
    const isAll = wanted.reach === 'all' || (fits && isLight);
    // At the limit, none of it should be spent outside the view.
    const bounds = isAll ? WORLD : fits || wanted.reach === 'near' ? frame.around : frame.view;
    return (this.#reach = {
      question,
      bounds,
      detail: hasOnlyPoints ? 0 : frame.zoom + 2 - (frame.zoom % 2),
    } as NonNullable<typeof last>);
  }
}
