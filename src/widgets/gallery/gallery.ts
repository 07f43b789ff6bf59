import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { ApiError } from '../../protocol/errors.js';
import { valueIn } from '../../protocol/fields.js';
import { flag, list } from '../../ui/attributes.js';
import { AutoResize } from '../../ui/auto-resize.js';
import { dialogStyles, renderDialog } from '../../ui/dialog.js';
import { OdsElement } from '../../ui/element.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { formatValue } from '../../ui/format.js';
import { CHEVRON_BACK, CHEVRON_FORWARD, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { recordSummaryStyles } from '../../ui/record-summary.js';
import { errorHeadline, renderBusy, renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { refineByRecord, refineFault, refineTargets } from '../context/refine-on-click.js';
import { Album } from './album.js';
import { renderDetails } from './details.js';
import { galleryStyles } from './gallery.styles.js';
import { messages } from './messages.js';
import './photo.js';
import type { Picture } from './pictures.js';

/** In pixels from the end of its own scrolling box, where the next page starts to load. */
const LOOK_AHEAD = 400;

/**
 * Shows the images of a dataset's records. A click opens one with its details, or filters by its record.
 * @tag ods-media-gallery
 * @attr ods-auto-resize - Reaches the bottom of the window, and scrolls inside.
 * @attr refine-on-click-context - The contexts that a click on an image filters.
 * @attr refine-on-click-NAME-record-field - The record's field to filter by.
 * @attr refine-on-click-NAME-context-field - The field of that context to match.
 * @attr refine-on-click-NAME-replace-refine - Replaces the last choice rather than adding to it.
 * @csspart tile - One image with its caption.
 * @csspart footer - The count, and the button that loads more.
 * @csspart dialog - An image in full, with its details.
 */
export class OdsMediaGallery extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, dialogStyles, recordSummaryStyles, galleryStyles];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;
  /** The fields that hold images: files, or text with their addresses. By default the publisher's, or else all files. */
  @property({ attribute: 'image-fields', converter: list }) imageFields: readonly string[] = [];
  /** The fields that an image's details show. */
  @property({ attribute: 'displayed-fields', converter: list }) displayedFields: readonly string[] = [];
  /** Makes the element's body the template of the details. */
  @property({ attribute: 'ods-widget-tooltip', converter: flag() }) hasTemplate = false;

  /** The key of the picture that is open, which outlives a refresh. */
  @state() private opened: string | undefined;
  /** Why the next page did not come. */
  @state() private pageFault: unknown;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #content = new ContextTask(this, this.#consumer, {
    waitsOffScreen: true,
    key: ({ query }) => [query.without('start'), this.imageFields, this.displayedFields],
    load: (context, signal) => Album.open(context, this, signal),
  });
  #shown: Album | undefined;

  constructor() {
    super();
    new FocusKeeper(this);
    new AutoResize(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.opened = undefined;
  }

  protected override willUpdate(): void {
    const album = this.#content.value;
    if (album === this.#shown) return;
    this.#shown?.stop();
    this.#shown = album;
    this.pageFault = undefined;
    if (!album?.pictures.some(({ key }) => key === this.opened)) this.opened = undefined;
  }

  protected override render(): TemplateResult {
    const { value: album, isLoading } = this.#content;
    return html`<div class="frame" tabindex="-1" aria-busy=${isLoading} @scroll=${this.#handleScroll}>
      ${renderBusy(isLoading && album !== undefined)} ${this.#renderAbsence(album) ?? this.#renderAlbum(album!)}
    </div>`;
  }

  #renderAbsence(album: Album | undefined) {
    const { locale } = this.#text;
    const error = this.#content.error ?? refineFault(this);
    if (error) return renderError(locale, error, this.#content.retry);
    if (!album) return renderLoading(locale, this.#consumer.first?.progress);
    if (album.fields.images.length === 0 && this.imageFields.length > 0) {
      const fields = album.dataset.fields.map(({ name }) => name).join(', ');
      return renderError(locale, new ApiError('settings', this.#text.say('unknownFields', { fields })));
    }
    if (album.pictures.length > 0 || album.hasMore) return undefined;
    return album.isFiltered && album.fields.images.length > 0
      ? renderEmpty(this.#text.say('noMatch'), this.#text.say('noMatchAdvice'))
      : renderEmpty(this.#text.say('noImages'));
  }

  #renderAlbum(album: Album) {
    const { pictures, loaded, total, hasMore } = album;
    const renderTile = (picture: Picture) =>
      html`<li>
        <button type="button" class="tile" part="tile" @click=${() => this.#handleTile(picture, album)}>
          <ods-gallery-photo .address=${album.addressOf(picture, 'thumbnail')}></ods-gallery-photo>
          <span class="caption" dir="auto">${this.#titleOf(picture, album)}</span>
        </button>
      </li>`;
    const count = this.#text.say(hasMore ? 'countSoFar' : loaded < total ? 'pagingLimit' : 'count', {
      shown: loaded,
      count: total,
    });
    const opened = pictures.find(({ key }) => key === this.opened);

    const more = html`<button
      type="button"
      class="button"
      aria-disabled=${album.isLoading}
      @click=${() => this.#handleMore(album)}
    >
      ${this.#text.say('more')}
    </button>`;
    return html`<ul>
        ${repeat(pictures, ({ key }) => key, renderTile)}
      </ul>
      <div class="footer" part="footer">
        <span role="status">${this.pageFault ? errorHeadline(this.#text.locale, this.pageFault) : count}</span>
        ${hasMore ? more : nothing}
      </div>
      ${opened ? this.#renderOpened(opened, album) : nothing}`;
  }

  #renderOpened(picture: Picture, album: Album) {
    const { locale } = this.#text;
    const index = album.pictures.indexOf(picture);
    const title = this.#titleOf(picture, album);
    const renderStep = (label: 'previous' | 'next', target: number, path: string) =>
      html`<button
        type="button"
        class="button quiet"
        aria-label=${this.#text.say(label)}
        aria-disabled=${target < 0 || (target >= album.pictures.length && !album.hasMore)}
        @click=${() => this.#stepTo(target, album)}
      >
        ${icon(path, { directed: true })}
      </button>`;
    const handleKey = ({ key }: KeyboardEvent) => {
      const onwards = getComputedStyle(this).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
      if (key === 'ArrowLeft' || key === 'ArrowRight') void this.#stepTo(index + (key === onwards ? 1 : -1), album);
    };
    const dialog = renderDialog(locale, {
      title,
      actions: [renderStep('previous', index - 1, CHEVRON_BACK), renderStep('next', index + 1, CHEVRON_FORWARD)],
      body: renderDetails({
        album,
        context: this.#consumer.first,
        picture,
        title,
        locale,
        template: this.hasTemplate ? this : undefined,
      }),
      onClose: () => {
        this.opened = undefined;
        this.#focusTile(index);
      },
    });
    return html`<div @keydown=${handleKey}>${dialog}</div>`;
  }

  #titleOf(picture: Picture, { fields: { title }, pictures }: Album): string {
    const text = title && formatValue(valueIn(picture.record.fields, title), title, this.#text.locale);
    return text || this.#text.say('untitled', { number: pictures.indexOf(picture) + 1 });
  }

  #handleTile(picture: Picture, album: Album): void {
    const targets = refineTargets(this);
    if (targets.length > 0) refineByRecord(targets, picture.record, album.dataset.fields);
    else this.opened = picture.key;
  }

  #handleScroll({ currentTarget }: Event): void {
    const { scrollHeight, scrollTop, clientHeight } = currentTarget as Element;
    const album = this.#shown;
    if (album && !this.pageFault && scrollHeight - scrollTop - clientHeight < LOOK_AHEAD) void this.#loadMore(album);
  }

  /** The reader goes on from the first new image. */
  async #handleMore(album: Album): Promise<void> {
    const next = album.pictures.length;
    await this.#loadMore(album);
    if (album === this.#shown) this.#focusTile(next);
  }

  async #stepTo(index: number, album: Album): Promise<void> {
    if (index >= album.pictures.length) await this.#loadMore(album);
    if (this.opened !== undefined) this.opened = album.pictures[index]?.key ?? this.opened;
  }

  async #loadMore(album: Album): Promise<void> {
    if (!album.hasMore) return;
    const loading = album.more().then(
      () => undefined,
      (fault: unknown) => fault,
    );
    this.requestUpdate();
    const fault = await loading;
    if (album === this.#shown) this.pageFault = fault;
    this.requestUpdate();
    await this.updateComplete;
  }

  #focusTile(index: number): void {
    this.renderRoot.querySelectorAll<HTMLElement>('.tile')[index]?.focus();
  }
}
