import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define, OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { messages } from './messages.js';

const PICTURE_ICON = 'M4 5h16v14H4zM4 16l5-5 5 5 2-2 4 4M15.5 9v.1';

const styles = css`
  :host {
    position: relative;
    overflow: hidden;
    border-radius: var(--_radius);
    background: var(--_subtle);
  }

  img,
  span {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
    object-fit: contain;
  }

  span {
    display: grid;
    gap: 0.25em;
    place-content: center;
    place-items: center;
    padding: 0.5em;
    color: var(--_muted);
    font-size: 0.87em;
    text-align: center;
  }

  .icon {
    font-size: 1.75em;
  }
`;

/** An image in a box that keeps its size while the image loads, or if it cannot. It is internal. */
class GalleryPhoto extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  @property({ attribute: false }) address!: Promise<string>;
  @property({ attribute: false }) alt = '';

  /** Empty once it has failed. */
  @state() private url: string | undefined;

  readonly #text = new Localize(this, messages);

  protected override willUpdate(changes: PropertyValues): void {
    if (!changes.has('address')) return;
    const { address } = this;
    void address.catch(() => '').then((url) => address === this.address && (this.url = url));
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.url === undefined) return nothing;
    if (this.url === '') return html`<span>${icon(PICTURE_ICON)}${this.#text.say('broken')}</span>`;
    return html`<img
      loading="lazy"
      referrerpolicy="no-referrer"
      alt=${this.alt}
      src=${this.url}
      @error=${() => (this.url = '')}
    />`;
  }
}

define('ods-gallery-photo', GalleryPhoto);
