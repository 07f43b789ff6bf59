import type { Dataset } from '../../../protocol/dataset.js';
import type { Call, Route } from '../../routes/route.js';
import { HOUR } from '../../table/calendar.js';
import { isScripted } from '../identity/other-sites.js';
import { RecentMap } from '../recent-map.js';
import type { Counters } from './counters.js';

/** How many views a download is worth. */
const DOWNLOAD_WEIGHT = 5;
const MOST_VISITS = 20_000;

/** Widgets start by asking for their dataset's description. */
const VIEW_ROUTE = /\/(1\.0|datasets)\/:dataset$/;
const DOWNLOAD_ROUTE = /\/download$|:dataset\/(exports\/:format|alternative_exports\/:asset)$/;

/** Counts views and downloads, which the catalog can be sorted by. */
export class Popularity {
  readonly #counts: Counters;
  readonly #hasAccounts: boolean;
  readonly #visits = new RecentMap<true>(MOST_VISITS);
  readonly #described = new WeakMap<Dataset, { readonly score: number; readonly dataset: Dataset }>();

  constructor(counts: Counters, hasAccounts: boolean) {
    this.#counts = counts;
    this.#hasAccounts = hasAccounts;
  }

  /** Call it for each request that succeeded. A visitor's views of a dataset count once an hour. */
  note({ path }: Route, { request, segments, parameters }: Call, visitor: string): void {
    const id = segments.dataset ?? parameters.text('dataset');
    if (id === undefined || request.method === 'HEAD') return;
    // A map fetches its shapes as a download, which no reader asked for.
    const isByWidget = request.headers.has('Sec-Fetch-Site') && isScripted(request);
    if (DOWNLOAD_ROUTE.test(path) && !isByWidget) this.#counts.add(`downloads ${id}`);
    if (!VIEW_ROUTE.test(path)) return;
    const visit = `${Math.floor(Date.now() / HOUR)} ${visitor} ${id}`;
    if (!this.#visits.has(visit)) this.#counts.add(`views ${id}`);
    this.#visits.obtain(visit, () => true);
  }

  /** Adds the counts to those that the settings state. Gives the same object until they change. */
  readonly describe = (plain: Dataset): Dataset => {
    const downloads = this.#counts.get(`downloads ${plain.datasetid}`);
    const score = this.#counts.get(`views ${plain.datasetid}`) + DOWNLOAD_WEIGHT * downloads;
    const known = this.#described.get(plain);
    if (known?.score === score) return known.dataset;

    const stated = plain.extra_metas?.explore;
    const explore = {
      ...stated,
      download_count: (Number(stated?.download_count) || 0) + downloads,
      popularity_score: (Number(stated?.popularity_score) || 0) + score,
      // Tells the dataset's page to offer following and reuses.
      has_accounts: this.#hasAccounts,
    };
    const dataset = { ...plain, extra_metas: { ...plain.extra_metas, explore } };
    this.#described.set(plain, { score, dataset });
    return dataset;
  };
}
