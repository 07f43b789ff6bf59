import { Task } from '@lit/task';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { evaluate } from '../../template/expression.js';
import { OdsElement } from '../../ui/element.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { coloredImage, fetchDrawing, libraryName } from './drawing.js';

const styles = css`
  :host {
    display: inline-block;
    min-inline-size: 1em;
    color: inherit;
    font-size: inherit;
    vertical-align: middle;
  }

  img,
  svg {
    display: block;
    inline-size: 100%;
    block-size: 100%;
    fill: currentColor;
    object-fit: contain;
  }

  svg {
    contain: inline-size;
  }
`;

/** The value of a literal such as `'#333'`. A text that is no literal is taken as it is. */
function literalOrText(text: string | null): unknown {
  try {
    return (text && /^\s*['"‘“{]/.test(text) && evaluate(text)) || text || undefined;
  } catch {
    return undefined;
  }
}

interface Picture {
  readonly drawing?: Element;
  readonly path?: string;
}

/**
 * A picture from an address or from the page, in the colours that you give it. Set its size with CSS.
 * @tag ods-picto
 */
export class OdsPicto extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  /** The address of an SVG file, or of another image, which keeps its colours. */
  @property({ converter: literalOrText }) url?: string;
  /** The id of an `<svg>` in the page. */
  @property({ attribute: 'local-id', converter: literalOrText }) localId?: string;
  /** The colour to paint it in. */
  @property({ converter: literalOrText }) color?: string;
  /** Colours for the shapes that have a `data-fill-id`, by its value. */
  @property({ attribute: 'color-by-attribute', converter: literalOrText }) colorByAttribute?: Readonly<
    Record<string, string>
  >;
  /** What the picture says. Without it, screen readers pass over it. */
  @property() alt?: string;

  readonly #picture = new Task(this, {
    args: () => [this.url, this.localId] as const,
    task: async ([url = '', localId]): Promise<Picture> => {
      const local = localId ? document.getElementById(localId) : null;
      const drawing = local?.closest('svg') ?? local?.querySelector('svg') ?? (await fetchDrawing(url));
      const name = drawing ? undefined : libraryName(url);
      return { drawing, path: name && (await (await import('../map/picto.js')).pictoPath(name)) };
    },
  });

  protected override render(): unknown {
    const { color, alt = '' } = this;
    const { drawing, path } = this.#picture.value ?? {};
    if (path) {
      return html`<svg
        viewBox="0 0 15 15"
        role=${alt ? 'img' : 'none'}
        aria-label=${alt || nothing}
        ${inlineStyle({ color })}
      >
        <path d=${path} />
      </svg>`;
    }
    const source = drawing
      ? coloredImage(drawing, color, this.colorByAttribute ?? {})
      : this.#picture.value && this.url;
    return source ? html`<img src=${source} alt=${alt} />` : nothing;
  }
}
