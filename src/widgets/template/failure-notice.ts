import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { commonMessages } from '../../ui/messages.js';
import { renderError, stateStyles } from '../../ui/states.js';
import type { AnyContext } from '../context/declarations.js';

/** Elements that cannot hold a block of text and a button. */
const CRAMPED = 'table, ul, ol, dl, select, svg, p, h1, h2, h3, h4, h5, h6, a, button, label, ods-map, ods-chart';

const notices = new WeakMap<AnyContext, Element>();

/** Says why a template's data is missing. @internal */
export class OdsTemplateFailure extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles];

  @property({ attribute: false }) error: unknown;
  @property({ attribute: false }) retry: (() => void) | undefined;

  readonly #text = new Localize(this, commonMessages);
  #stopWatching: (() => void) | undefined;

  /** The notice goes once the context is asked anything anew. */
  dismissOnChangeOf(context: AnyContext): void {
    const { query, revision } = context;
    this.#stopWatching = context.subscribe(() => {
      if (context.query !== query || context.revision !== revision) this.remove();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
  }

  protected override render(): TemplateResult {
    return renderError(this.#text.locale, this.error, this.retry);
  }
}

/** Shows a failure just before a node, unless one of the same context is showing. Gives the notice that it made. */
export function reportFailure(context: AnyContext | undefined, error: unknown, node: ChildNode): Element | undefined {
  if (!node.isConnected || (context && notices.get(context)?.isConnected)) return undefined;
  const notice = Object.assign(new OdsTemplateFailure(), { error, retry: context && (() => context.refresh()) });
  let place = node;
  for (let outer; (outer = place.parentElement?.closest(CRAMPED));) place = outer;
  place.before(notice);
  if (context) {
    notices.set(context, notice);
    notice.dismissOnChangeOf(context);
  }
  return notice;
}
