import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isForElsewhere } from './events.js';

export const tabStyles = css`
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    border-block-end: 1px solid var(--_border);
  }

  [role='tab'] {
    display: flex;
    gap: 0.4em;
    align-items: center;
    margin-block-end: -1px;
    padding: 0.6em 0.85em;
    border: 0;
    border-block-end: 2px solid transparent;
    background: none;
    outline-offset: -2px;
    color: var(--_muted);
    font-weight: 500;
    text-decoration: none;
    cursor: pointer;
  }

  [role='tab']:hover {
    border-color: var(--_control-border);
    color: var(--_text);
  }

  [role='tab'][aria-selected='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
  }

  @media (forced-colors: active) {
    [role='tab'][aria-selected='false'] {
      border-color: Canvas;
    }
  }
`;

interface TabList<Name extends string> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly content: (name: Name) => unknown;
  /** The address at which a tab can be opened in another window. */
  readonly href?: (name: Name) => string | undefined;
  readonly onSelect: (name: Name) => void;
}

/** Tabs over the element whose id is `panel`. Each has the id `tab-NAME`. Arrows move, and Enter or Space selects. */
export function renderTabs<Name extends string>(tabs: TabList<Name>): TemplateResult {
  const renderTab = (name: Name) => {
    const href = tabs.href?.(name);
    const handleClick = (event: MouseEvent) => {
      if (href && isForElsewhere(event)) return;
      event.preventDefault();
      tabs.onSelect(name);
    };
    return html`<a
      role="tab"
      part="tab"
      id="tab-${name}"
      href=${href ?? nothing}
      tabindex=${name === tabs.selected ? 0 : -1}
      aria-selected=${name === tabs.selected}
      aria-controls="panel"
      @click=${handleClick}
      >${tabs.content(name)}</a
    >`;
  };
  return html`<div role="tablist" aria-label=${tabs.label} @keydown=${handleKey}>
    ${repeat(tabs.names, (name) => name, renderTab)}
  </div>`;
}

/** The tab to which a key in a tab list moves the focus. */
export function tabAfterKey(event: KeyboardEvent): HTMLElement | undefined {
  if (hasModifier(event)) return undefined;
  const tab = event.target as HTMLElement;
  const all = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('[role=tab]')];
  const index = all.indexOf(tab);
  const forward = tab.matches(':dir(rtl)') ? -1 : 1;
  const next = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[event.key];
  return next === undefined ? undefined : all.at(next % all.length);
}

function handleKey(event: KeyboardEvent): void {
  const next = tabAfterKey(event);
  if (next) next.focus();
  else if (['Enter', ' '].includes(event.key) && !hasModifier(event)) (event.target as HTMLElement).click();
  else return;
  event.preventDefault();
}

const hasModifier = ({ altKey, ctrlKey, metaKey }: KeyboardEvent) => altKey || ctrlKey || metaKey;
