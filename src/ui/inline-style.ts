import { nothing, type ElementPart } from 'lit';
import { directive, Directive } from 'lit/directive.js';

/** By CSS property name, such as `block-size` or `--colour`. */
export type Declarations = Readonly<Record<string, string | undefined>>;

class InlineStyle extends Directive {
  #names: readonly string[] = [];

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's signature from here.
  render(_declarations: Declarations): typeof nothing {
    return nothing;
  }

  override update({ element }: ElementPart, [declarations]: [Declarations]): typeof nothing {
    const { style } = element as HTMLElement;
    for (const name of new Set([...this.#names, ...Object.keys(declarations)])) {
      style.setProperty(name, declarations[name] ?? '');
    }
    this.#names = Object.keys(declarations);
    return nothing;
  }
}

/**
 * Styles an element, as in `<td ${inlineStyle({ color })}>`. Lit's `styleMap` first writes a `style` attribute, which
 * a strict Content-Security-Policy refuses.
 */
export const inlineStyle = directive(InlineStyle);
