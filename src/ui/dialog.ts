import { css, html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { CLOSE, icon } from './icon.js';
import { commonMessages } from './messages.js';
import { translate } from './translations.js';

export const dialogStyles = css`
  dialog {
    inline-size: min(var(--_dialog-width, 38em), 100vw - 1.5em);
    max-inline-size: none;
    max-block-size: min(46em, 100dvh - 1.5em);
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    color: var(--_text);
    white-space: normal;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: #10182066;
  }

  dialog > header {
    display: flex;
    gap: 0.5em;
    align-items: center;
    padding: 0.75em 1em;
    border-block-end: 1px solid var(--_border);
  }

  dialog > header h2 {
    flex: 1;
    margin: 0;
    font-size: 1.05em;
  }

  dialog > .dialog-body {
    overflow: auto;
    padding: 1em;
    outline-offset: -2px;
  }
`;

interface DialogParts {
  readonly title: string;
  /** Buttons beside the title. */
  readonly actions?: unknown;
  readonly body: unknown;
  /** Called once it has closed, by its button, Escape or a click outside. Stop rendering it then. */
  readonly onClose: () => void;
}

/** A modal dialog that is open for as long as it is rendered. */
export function renderDialog(locale: string, { title, actions, body, onClose }: DialogParts): TemplateResult {
  const close = translate(locale, commonMessages, 'close');
  return html`<dialog
    part="dialog"
    aria-labelledby="dialog-title"
    ${ref(openSoon)}
    @close=${onClose}
    @click=${closeFromBackdrop}
  >
    <header>
      <h2 id="dialog-title" aria-live="polite">${title}</h2>
      ${actions}
      <button type="button" class="button quiet" aria-label=${close} autofocus @click=${closeFromButton}>
        ${icon(CLOSE)}
      </button>
    </header>
    <div class="dialog-body" tabindex="0" role="group" aria-labelledby="dialog-title">${body}</div>
  </dialog>`;
}

/** Lit gives the element before putting it in the page, where it cannot open yet. */
function openSoon(element: Element | undefined): void {
  queueMicrotask(() => {
    if (element instanceof HTMLDialogElement && element.isConnected && !element.open) element.showModal();
  });
}

function closeFromBackdrop({ target, currentTarget }: Event): void {
  if (target === currentTarget) (target as HTMLDialogElement).close();
}

function closeFromButton({ currentTarget }: Event): void {
  (currentTarget as Element).closest('dialog')?.close();
}
