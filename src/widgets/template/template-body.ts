import { ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import { variablesAt } from '../../template/compile.js';
import { captureBody, Copy } from '../../template/copies.js';
import { updateNow } from '../../template/updates.js';
import { jsonOf } from '../../template/values.js';
import type { Locals } from '../../template/variables.js';
import type { AnyContext } from '../context/declarations.js';
import { ContextVariable } from './context-variable.js';
import { isolatedVariables } from './page.js';

let slotCount = 0;

/**
 * Shows the markup that an author put inside a widget, for one of the things that the widget shows. It stands in the
 * widget's shadow root, but the markup is put in the page and slotted here, so that the page's styles reach it.
 * @internal
 */
export class OdsTemplateBody extends ReactiveElement {
  /** The element that holds the markup. */
  @property({ attribute: false }) source: Element | undefined;
  /** The variables that the markup sees. */
  @property({ attribute: false }) values: Locals = {};
  /** It is seen as `context`. */
  @property({ attribute: false }) context: AnyContext | undefined;
  /** Keeps the page's own variables out of sight. */
  @property({ type: Boolean }) isolated = false;

  #placed: Element[] = [];
  #shown: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.style.display = 'contents';
    // A popup measures its content as soon as it has it.
    this.requestUpdate();
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#clear();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override updated(): void {
    const { source, context } = this;
    const print = jsonOf(this.values);
    if (!source || !this.isConnected || print === this.#shown) return;
    this.#clear();
    this.#shown = print;

    const body = captureBody(source).cloneNode(true) as DocumentFragment;
    // This wrapper only kept AngularJS from filling the markup in too early.
    for (const wrapper of body.children) wrapper.removeAttribute('ng-non-bindable');
    const outer = (this.isolated ? undefined : variablesAt(source)) ?? isolatedVariables(source);
    const variable = context && ContextVariable.of(context);
    const box = this.#placeBox();
    variable?.follow(box);
    const variables = outer.child({ ...(variable && { context: variable.value }), ...this.values });
    new Copy(body, box.appendChild(document.createComment('')), variables);
    updateNow();
  }

  /** Makes the element that holds the markup, and a slot for it in each widget on the way out to the page. */
  #placeBox(): HTMLElement {
    const name = `ods-body-${slotCount++}`;
    const box = document.createElement('div');
    box.style.setProperty('display', 'contents', 'important');
    const hosts: Element[] = [this];
    for (let root = this.getRootNode(); isWidgetRoot(root); root = root.host.getRootNode()) hosts.push(root.host);
    this.#placed = hosts.map((host, index) => {
      const link = index === hosts.length - 1 ? box : Object.assign(document.createElement('slot'), { name });
      if (index > 0) link.slot = name;
      return host.appendChild(link);
    });
    return box;
  }

  #clear(): void {
    for (const element of this.#placed.splice(0)) element.remove();
    this.#shown = undefined;
  }
}

function isWidgetRoot(root: Node): root is ShadowRoot {
  return root instanceof ShadowRoot && root.host.localName.startsWith('ods-');
}
