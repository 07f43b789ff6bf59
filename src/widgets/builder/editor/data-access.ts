import type { Layer, LayerData, MapDocument, SourceData } from '../../../cartography/document.js';
import { Query } from '../../../protocol/query.js';
import { localeOf } from '../../../ui/localize.js';
import { languageOf } from '../../../ui/translations.js';
import { CatalogContext } from '../../context/catalog-context.js';
import { DatasetContext } from '../../context/dataset-context.js';
import { chooseSource, type StatedSource } from '../../context/sources.js';
import { mapData, sourceOf } from '../formats/layer-data.js';
import { patched } from '../model/edits.js';
import type { OpenLayer } from '../model/survey.js';
import { isDropped, type FileShelf } from '../storage/file-shelf.js';

/** A portal whose datasets can be added. */
export interface Catalog {
  readonly title?: string;
  readonly domain?: string;
  /** The address of a `portal.json`. */
  readonly portal?: string;
  readonly apikey?: string;
}

/** Turns what a document says of its data into contexts. Keys and blob addresses are added here, and never stored. */
export class DataAccess {
  readonly #element: Element;
  readonly #shelf: FileShelf;
  readonly #catalogs: () => readonly Catalog[];

  /** The first catalog is the builder's own. */
  constructor(element: Element, shelf: FileShelf, catalogs: () => readonly Catalog[]) {
    this.#element = element;
    this.#shelf = shelf;
    this.#catalogs = catalogs;
  }

  get catalogs(): readonly Catalog[] {
    return this.#catalogs();
  }

  /** Names a source in full, so that it means the same on any page. */
  pin(data: SourceData): SourceData {
    const { src = '', dataset, parameters } = data;
    if (isDropped(src) || src.startsWith('data:')) return data;
    const { kind, location } = chooseSource((data.src ?? data.portal ?? data.domain) ? data : (this.catalogs[0] ?? {}));
    return patched<SourceData>({ [kind]: location }, { dataset, parameters });
  }

  /** The map as `ods-map` can draw it on this page. */
  drawable(map: MapDocument): MapDocument {
    return mapData(map, (data) => this.#reachable(data));
  }

  /** A context of its own. Its answers are shared with the map's by the client. */
  contextOf(data: LayerData): DatasetContext {
    const { dataset, parameters, ...source } = this.#reachable(data);
    return new DatasetContext('layer', {
      ...this.#settingsOf(source),
      datasetId: dataset,
      query: Query.from(parameters),
    });
  }

  catalogOf(catalog: Catalog, query: Query): CatalogContext {
    const settings = this.#settingsOf(this.pin(catalog));
    return new CatalogContext('catalog', {
      ...settings,
      access: { ...settings.access, apikey: catalog.apikey },
      query,
    });
  }

  async open({ data, join, geoField }: Pick<Layer, 'data' | 'join' | 'geoField'>): Promise<OpenLayer> {
    const [table, boundaries] = await Promise.all([this.contextOf(data).open(), join && this.contextOf(join).open()]);
    return { table: join ? table : { ...table, query: table.query.with('geo_field', geoField) }, boundaries };
  }

  #settingsOf(source: StatedSource) {
    return { source, access: { lang: languageOf(localeOf(this.#element)) } };
  }

  #reachable(data: LayerData): SourceData {
    const source = sourceOf(data);
    if (source.src) return { ...source, src: this.#shelf.addressOf(source.src) ?? source.src };
    if (source.portal || !source.domain) return source;
    const apikey = this.catalogs.find(
      (catalog) => catalog.apikey && this.pin(catalog).domain === source.domain,
    )?.apikey;
    return apikey ? { ...source, parameters: { ...source.parameters, apikey } } : source;
  }
}
