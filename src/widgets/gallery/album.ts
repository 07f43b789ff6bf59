import type { Dataset } from '../../protocol/dataset.js';
import { namesWithoutShapes } from '../../protocol/fields.js';
import { PAGING_LIMIT } from '../../protocol/limits.js';
import type { DatasetContext, OpenDataset } from '../context/dataset-context.js';
import { loadableUrl } from '../context/loadable-url.js';
import type { Source } from '../context/sources.js';
import { galleryFields, picturesOf, type GalleryFields, type Picture, type StatedFields } from './pictures.js';

const PAGE_SIZE = 40;
const THUMBNAIL_SIZE = 300;

/** The pictures of the records that match one query, a page at a time. */
export class Album {
  readonly dataset: Dataset;
  readonly fields: GalleryFields;
  readonly isFiltered: boolean;
  pictures: readonly Picture[] = [];
  /** Counts of records, which may each have several pictures. */
  loaded = 0;
  total = 0;

  readonly #opened: OpenDataset;
  readonly #source: Source;
  readonly #stopper = new AbortController();
  readonly #addresses = new Map<string, Promise<string>>();
  #loading: Promise<void> | undefined;

  private constructor(opened: OpenDataset, source: Source, stated: StatedFields) {
    this.#opened = opened;
    this.#source = source;
    this.dataset = opened.dataset;
    this.fields = galleryFields(opened.dataset, stated);
    this.isFiltered = opened.query.filters.length > 0;
  }

  static async open(context: DatasetContext, stated: StatedFields, signal: AbortSignal): Promise<Album> {
    const album = new Album(await context.open(context.query.without('start')), context.source, stated);
    if (album.fields.images.length > 0) await album.#loadPage(signal);
    return album;
  }

  get hasMore(): boolean {
    return this.loaded < Math.min(this.total, PAGING_LIMIT);
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  /** Asking again while a page is on its way waits for that page. */
  more(): Promise<void> {
    return (this.#loading ??= this.#loadPage(this.#stopper.signal).finally(() => (this.#loading = undefined)));
  }

  /** Cancels what is still loading, once another album has taken its place. */
  stop(): void {
    this.#stopper.abort();
  }

  readonly fileUrl = (id: string): string => this.#opened.api.fileUrl(id);

  /** An address that an `<img>` can load. */
  addressOf({ image }: Picture, size: 'thumbnail' | 'full'): Promise<string> {
    const isSmall = size === 'thumbnail' && typeof image !== 'string' && image.thumbnail;
    const url =
      typeof image === 'string' ? image : this.#opened.api.fileUrl(image.id, isSmall ? THUMBNAIL_SIZE : undefined);
    if (!this.#addresses.has(url)) {
      this.#addresses.set(
        url,
        typeof image === 'string' ? Promise.resolve(url) : loadableUrl(this.#source, url, this.#stopper.signal),
      );
    }
    return this.#addresses.get(url)!;
  }

  async #loadPage(signal: AbortSignal): Promise<void> {
    const { api, dataset, query } = this.#opened;
    const hasImage = this.fields.images.map(({ name }) => `(NOT #null(${name}))`).join(' OR ');
    const { nhits, records } = await api.search({
      query: query.with('q.images', hasImage),
      fields: namesWithoutShapes(dataset),
      start: this.loaded,
      rows: PAGE_SIZE,
      signal,
    });
    this.pictures = [...this.pictures, ...records.flatMap((record) => picturesOf(record, this.fields))];
    this.loaded += records.length;
    this.total = records.length > 0 ? nhits : this.loaded;
  }
}
