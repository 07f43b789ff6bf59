import { noChange, nothing } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';

interface SanitizeOptions {
  /** What relative links and images are relative to. The page by default. */
  readonly base?: string;
}

/** Makes a publisher's HTML safe to show. The sanitiser is fetched when first needed. */
export async function sanitize(markup: string, options: SanitizeOptions = {}): Promise<DocumentFragment> {
  const { purify } = await import('./purify.js');
  return purify(markup, options.base);
}

/** The words of a publisher's HTML. The document that it is read into neither runs nor loads anything. */
export function plainText(markup: string): string {
  const spaced = markup.replace(/<\/?(p|br|li|div|h\d|td|th)\b/gi, ' $&');
  const { body } = new DOMParser().parseFromString(spaced, 'text/html');
  for (const code of body.querySelectorAll('script, style')) code.remove();
  return body.textContent.replace(/\s+/g, ' ').trim();
}

class Sanitized extends AsyncDirective {
  #markup: string | undefined;

  render(markup: string, options?: SanitizeOptions): unknown {
    if (markup === this.#markup) return noChange;
    this.#markup = markup;
    void sanitize(markup, options)
      .catch(() => plainText(markup))
      .then((content) => {
        if (markup === this.#markup) this.setValue(content);
      });
    return plainText(markup) || nothing;
  }
}

/** Shows a publisher's HTML in a template, as in `<div>${sanitized(description)}</div>`. Its words hold its place. */
export const sanitized = directive(Sanitized);
