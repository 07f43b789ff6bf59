import { html, type TemplateResult } from 'lit';
import { selfAndAncestors } from '../../../ui/ancestors.js';
import { renderDialog } from '../../../ui/dialog.js';
import { translate } from '../../../ui/translations.js';
import { controlMessages } from './messages.js';

/** Closes the dialog around an element, which gives the focus back to the control that opened it. */
export function closeDialog(inside: EventTarget | null): void {
  [...selfAndAncestors(inside as Element)].find((ancestor) => ancestor instanceof HTMLDialogElement)?.close();
}

interface Confirmation {
  readonly label: string;
  readonly act: () => void;
  readonly isDangerous?: boolean;
}

/** The foot of a dialog: Cancel, and the button that carries out what it is for. */
export function renderActions(locale: string, { label, act, isDangerous }: Confirmation): TemplateResult {
  const confirm = ({ currentTarget }: Event) => {
    closeDialog(currentTarget);
    act();
  };
  return html`<div class="actions">
    <button type="button" class="button" @click=${({ currentTarget }: Event) => closeDialog(currentTarget)}>
      ${translate(locale, controlMessages, 'cancel')}
    </button>
    <button type="button" class="button ${isDangerous ? 'danger' : 'primary'}" @click=${confirm}>${label}</button>
  </div>`;
}

/** Asks before something is removed. */
export function renderQuestion(
  locale: string,
  question: Confirmation & { title: string; text: string; onClose: () => void },
): TemplateResult {
  const body = html`<p class="grow">${question.text}</p>
    ${renderActions(locale, { ...question, isDangerous: true })}`;
  return renderDialog(locale, { title: question.title, body, onClose: question.onClose });
}
