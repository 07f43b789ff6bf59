import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { BUILDER_PATH, CATALOG_PATH, type Page } from '../../protocol/pages.js';
import { list } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { resolveAddress } from '../../ui/links.js';
import { Localize } from '../../ui/localize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { portalFrames } from '../context/page-links.js';
import { messages } from './messages.js';
import { renderNotFound } from './not-found.js';
import { portalStyles } from './portal.styles.js';
import { Router, type Visit } from './router.js';
import { ROUTES } from './routes.js';

const LOGO = 'M12 3l9 5-9 5-9-5zM3 12l9 5 9-5M3 16l9 5 9-5';

/**
 * A whole portal: the catalog, the datasets' pages and their embedded views, with links and history between them.
 * @tag ods-portal
 * @slot logo - An image beside the portal's name.
 * @slot links - Further links in the header.
 * @slot intro - Words of welcome above the catalog.
 * @slot footer - The foot of every page.
 * @csspart header - The bar with the name and the links.
 * @csspart main - The open page.
 * @cssprop --ods-portal-width - How wide a page may grow. 92em by default.
 */
export class OdsPortal extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, portalStyles];

  /** The portal's name, in its header and in the window's title. */
  @property() name = '';
  /** The address under which the server gives this page at every path. Without it, paths go in the fragment. */
  @property() base?: string;
  /** A portal to take the datasets from. The page's default source is used without this or `portal`. */
  @property() domain?: string;
  /** The address of a `portal.json`, read in the browser. */
  @property() portal?: string;
  /** A key for `domain`. */
  @property() apikey?: string;
  /** The metadata that the catalog is filtered by. */
  @property({ converter: list }) facets: readonly string[] = [];
  /** The other portals whose datasets Map Builder offers. */
  @property() catalogs?: string;
  /** The address of the map that Map Builder opens with. */
  @property() map?: string;
  /** `optional` puts a link to sign in in the header. `required` shows the sign-in form in place of every page. */
  @property() accounts?: 'optional' | 'required';

  /** The height of a page that the reader came back to, held so that they can be put where they were. */
  @state() private heldHeight: number | undefined;
  @query('main') private main!: HTMLElement;

  readonly #text = new Localize(this, messages);
  readonly #router = new Router(this, () => this.base);
  readonly #loadedKinds = new Set<Page['kind']>();
  readonly #loading = new Task(this, {
    args: () => [this.#page?.kind] as const,
    task: async ([kind]) => {
      if (!kind) return;
      await ROUTES[kind].load();
      this.#loadedKinds.add(kind);
    },
  });
  /** What relative addresses in the markup are relative to, however far the reader has gone since. */
  #firstAddress: string | undefined;
  #shownVisit: Visit | undefined;

  constructor() {
    super();
    portalFrames.set(this, {
      linkTo: (path, search) => this.#router.addresses.linkTo(path, search),
      hasAccounts: () => this.accounts !== undefined,
      entitle: (title) => this.#entitle(title),
    });
    this.addEventListener('ods-tab-change', () => this.requestUpdate());
    this.addEventListener('ods-context-change', () => (this.heldHeight = undefined));
  }

  protected override render(): TemplateResult {
    const page = this.#page;
    const { visit } = this.#router;
    this.#firstAddress ??= document.baseURI;
    const isBare = page !== undefined && ROUTES[page.kind].isBare;
    const isFull = page !== undefined && ROUTES[page.kind].isFull;
    const size = { 'min-block-size': this.heldHeight ? `${this.heldHeight}px` : undefined };
    return html`<div class=${isBare ? 'page bare' : isFull ? 'page full' : 'page'} ${inlineStyle(size)}>
      ${isBare ? nothing : this.#renderHeader(page)}
      <main part="main" tabindex="-1">${keyed(visit, page ? this.#renderPage(page) : this.#renderNotFound())}</main>
      ${isBare || isFull ? nothing : html`<slot name="footer" @slotchange=${this.#pinLinks}></slot>`}
    </div>`;
  }

  protected override willUpdate(): void {
    const { visit } = this.#router;
    if (visit !== this.#shownVisit) this.heldHeight = visit.place?.height;
  }

  protected override updated(): void {
    const page = this.#page;
    const { visit } = this.#router;
    if (visit === this.#shownVisit) return;
    this.#shownVisit = visit;
    // A dataset's page gives its title once it knows it. On arrival, the server may have written it already.
    if (page?.kind === 'account') this.#entitle(this.#text.say('signIn'));
    else if (!page?.id) {
      this.#entitle(this.#text.say(!page ? 'notFound' : page.kind === 'catalog' ? 'catalog' : 'builder'));
    } else if (!visit.isFirst) this.#entitle(page.id);
    if (visit.isFirst) return;
    this.main.focus({ preventScroll: true });
    scrollTo({ top: visit.place?.top ?? Math.min(scrollY, scrollY + this.getBoundingClientRect().top) });
  }

  get #page(): Page | undefined {
    const { page } = this.#router;
    return this.accounts === 'required' && page?.kind !== 'account' ? { kind: 'account' } : page;
  }

  get #name(): string {
    return this.name || this.#text.say('name');
  }

  #entitle(title: string): void {
    document.title = `${title} · ${this.#name}`;
    this.main.setAttribute('aria-label', title);
  }

  #renderHeader(page: Page | undefined): TemplateResult {
    const catalog = this.#router.addresses.linkTo(CATALOG_PATH);
    return html`<button class="button skip" @click=${() => this.main.focus()}>${this.#text.say('skip')}</button>
      <header class="masthead" part="header">
        <a class="home" href=${catalog}><slot name="logo">${icon(LOGO)}</slot><bdi>${this.#name}</bdi></a>
        <nav aria-label=${this.#text.say('navigation')}>
          <a href=${catalog} aria-current=${page?.kind === 'catalog' ? 'page' : nothing}
            >${this.#text.say('catalog')}</a
          >
          <a
            href=${this.#router.addresses.linkTo(BUILDER_PATH)}
            aria-current=${page?.kind === 'builder' ? 'page' : nothing}
            >${this.#text.say('builder')}</a
          >
          <slot name="links" @slotchange=${this.#pinLinks}></slot>
          ${this.accounts === 'optional' ? this.#renderAccountLink() : nothing}
        </nav>
      </header>`;
  }

  #renderAccountLink(): TemplateResult {
    // The portal works without it, so a failure to fetch it is passed over.
    import('../account/account-link.js').catch(() => undefined);
    const { domain, portal } = this.#source;
    return html`<ods-catalog-context domain=${domain ?? nothing} portal=${portal ?? nothing}>
      <ods-account-link></ods-account-link>
    </ods-catalog-context>`;
  }

  get #source(): { domain: string | undefined; portal: string | undefined } {
    const domain = this.domain?.startsWith('.') ? this.#pin(this.domain) : this.domain;
    return { domain, portal: this.portal && this.#pin(this.portal) };
  }

  #renderPage(page: Page): TemplateResult {
    const { apikey, facets, catalogs } = this;
    const { locale } = this.#text;
    const settings = { ...this.#source, apikey, facets, catalogs, map: this.map && this.#pin(this.map) };
    const renderContent = () => {
      if (this.#loadedKinds.has(page.kind)) return ROUTES[page.kind].render(page, settings);
      const { error } = this.#loading;
      return error ? renderError(locale, error, () => location.reload()) : renderLoading(locale);
    };
    const intro = html`<div class="intro">
      <h1>${this.#text.say('catalog')}</h1>
      <slot name="intro" @slotchange=${this.#pinLinks}></slot>
    </div>`;
    return html`${page.kind === 'catalog' ? intro : nothing}${renderContent()}`;
  }

  #renderNotFound(): TemplateResult {
    return renderNotFound(this.#text.locale, (path) => this.#router.addresses.linkTo(path));
  }

  #pin(address: string): string {
    return resolveAddress(address, this.#firstAddress);
  }

  #pinLinks(): void {
    for (const link of this.querySelectorAll('a[href]:not([href^="#"])')) {
      link.setAttribute('href', this.#pin(link.getAttribute('href') ?? ''));
    }
  }
}
