import { css, html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { slugOf } from '../../template/slug.js';
import { readAttribute } from '../../ui/attributes.js';
import { containerStyles } from '../../ui/container.styles.js';
import { OdsElement } from '../../ui/element.js';
import { tabAfterKey, tabStyles } from '../../ui/tabs.js';

const styles = css`
  [role='tabpanel'] {
    padding-block-start: 1em;
  }
`;

const paneStyles = css`
  :host(:not([selected])) {
    display: none;
  }
`;

/**
 * One pane of `ods-simple-tabs`.
 * @tag ods-simple-tab
 * @attr keep-content - In a template, keeps what is inside while another tab is open, rather than making it anew.
 * @attr selected - Present on the open tab. Write it to start on another than the first.
 * @slot - What the pane shows.
 */
export class OdsSimpleTab extends OdsElement {
  static override styles = [OdsElement.styles, containerStyles, paneStyles];

  /** The text of its tab. */
  @property({ reflect: true, useDefault: true }) label = '';

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

/**
 * Shows one of its `ods-simple-tab` panes at a time.
 * @tag ods-simple-tabs
 * @attr sync-to-scope - The template variable that gets the open tab's name. `simpleTabActive` by default.
 * @slot - The panes.
 * @fires ods-tab-change - A tab opened. `detail.tab` is its label in lower case, with dashes for spaces.
 * @csspart tabs - The row of tabs.
 * @csspart tab - One tab.
 * @csspart panel - The box around the open pane.
 */
export class OdsSimpleTabs extends OdsElement {
  static override styles = [OdsElement.styles, containerStyles, tabStyles, styles];

  @state() private chosen: Element | undefined;

  readonly #watcher = new MutationObserver(() => this.requestUpdate());
  #announced: Element | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watcher.observe(this, { childList: true, subtree: true, attributeFilter: ['label', 'data-label'] });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher.disconnect();
  }

  protected override render(): TemplateResult {
    const panes = this.#panes;
    const open = this.#open;
    const renderTab = (pane: Element) =>
      html`<button
        role="tab"
        part="tab"
        aria-selected=${pane === open}
        aria-controls="panel"
        tabindex=${pane === open ? 0 : -1}
        @click=${() => (this.chosen = pane)}
      >
        ${labelOf(pane)}
      </button>`;
    return html`<div role="tablist" part="tabs" @keydown=${openByKey}>${repeat(panes, (pane) => pane, renderTab)}</div>
      <div id="panel" role="tabpanel" part="panel" tabindex="0" aria-label=${labelOf(open)}><slot></slot></div>`;
  }

  protected override updated(): void {
    const open = this.#open;
    for (const pane of this.#panes) pane.toggleAttribute('selected', pane === open);
    if (open === this.#announced) return;
    this.#announced = open;
    this.emit('ods-tab-change', { tab: slugOf(labelOf(open)) });
  }

  get #panes(): Element[] {
    return [...this.querySelectorAll('ods-simple-tab')].filter((pane) => pane.closest('ods-simple-tabs') === this);
  }

  get #open(): Element | undefined {
    const panes = this.#panes;
    return (
      panes.find((pane) => pane === this.chosen) ?? panes.find((pane) => pane.hasAttribute('selected')) ?? panes[0]
    );
  }
}

function openByKey(event: KeyboardEvent): void {
  const next = tabAfterKey(event);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

function labelOf(pane: Element | undefined): string {
  return (pane && readAttribute(pane, 'label')) ?? '';
}
