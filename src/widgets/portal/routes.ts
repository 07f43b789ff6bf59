import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Page } from '../../protocol/pages.js';
import { queryOfPage } from '../context/url-sync.js';
import { writeLiteral } from '../share/markup.js';

/** What `ods-portal` passes on to its pages. */
export interface PortalSettings {
  readonly domain?: string;
  readonly portal?: string;
  readonly apikey?: string;
  readonly facets: readonly string[];
  readonly catalogs?: string;
  readonly map?: string;
}

export interface Route {
  /** Fetches and registers the page's elements. */
  readonly load: () => Promise<unknown>;
  readonly render: (page: Page, settings: PortalSettings) => TemplateResult;
  /** Whether it fills the window, without the portal's header and footer. */
  readonly isBare?: boolean;
  /** Whether it takes all the room under the header, without margins or a footer. */
  readonly isFull?: boolean;
}

/** The paths of these pages are in `protocol/pages.ts`, where the command line finds them too. */
export const ROUTES: Readonly<Record<Page['kind'], Route>> = {
  catalog: {
    load: () => import('../catalog/index.js'),
    render: (_page, { domain, portal, apikey, facets }) =>
      html`<ods-catalog-context
        domain=${domain ?? nothing}
        portal=${portal ?? nothing}
        apikey=${apikey ?? nothing}
        urlsync
      >
        <ods-catalog .facets=${facets}></ods-catalog>
      </ods-catalog-context>`,
  },
  dataset: {
    load: () => import('../dataset/index.js'),
    render: (page, settings) => {
      // Older links name the tab in the query string.
      const tab = page.tab ?? new URLSearchParams(location.search).get('tab') ?? 'information';
      return inDataset(page, settings, { urlSync: true }, html`<ods-dataset .tab=${live(tab)}></ods-dataset>`);
    },
  },
  embed: {
    load: () => import('./embed-page.js'),
    isBare: true,
    // A frame shares the history of the page around it, so this page only reads its address.
    render: (page, settings) =>
      inDataset(
        page,
        settings,
        { parameters: writeLiteral(queryOfPage().toParameters()) },
        html`<ods-embed-page view=${page.tab ?? 'table'}></ods-embed-page>`,
      ),
  },
  builder: {
    load: () => import('../builder/index.js'),
    isFull: true,
    render: (_page, { domain, portal, apikey, catalogs, map }) =>
      html`<ods-catalog-context domain=${domain ?? nothing} portal=${portal ?? nothing} apikey=${apikey ?? nothing}>
        <ods-map-builder catalogs=${catalogs ?? nothing} src=${map ?? nothing} sync-to-url></ods-map-builder>
      </ods-catalog-context>`,
  },
  'map-embed': {
    load: () => import('../builder/index.js'),
    isBare: true,
    render: () => html`<ods-map-builder view-only></ods-map-builder>`,
  },
  account: {
    load: () => import('../account/index.js'),
    render: ({ tab = 'following' }, { domain, portal }) =>
      html`<ods-catalog-context domain=${domain ?? nothing} portal=${portal ?? nothing}>
        <ods-account tab=${tab} @ods-session-change=${() => location.reload()}></ods-account>
      </ods-catalog-context>`,
  },
  download: {
    load: () => import('./download-page.js'),
    render: (page, settings) => inDataset(page, settings, {}, html`<ods-download-page></ods-download-page>`),
  },
};

function inDataset(
  { id }: Page,
  { domain, portal, apikey }: PortalSettings,
  { urlSync = false, parameters }: { urlSync?: boolean; parameters?: string },
  content: TemplateResult,
): TemplateResult {
  return html`<ods-dataset-context
    dataset=${id ?? ''}
    domain=${domain ?? nothing}
    portal=${portal ?? nothing}
    apikey=${apikey ?? nothing}
    parameters=${parameters ?? nothing}
    ?urlsync=${urlSync}
    >${content}</ods-dataset-context
  >`;
}
