import { html, nothing, type TemplateResult } from 'lit';
import { ALERT, CLOSE, icon } from '../../../ui/icon.js';
import { tool } from '../controls/inputs.js';
import { downloadJson } from './export.js';
import type { EditorText } from './messages.js';
import type { Session } from './session.js';

/** What the author must know: that the map is not being kept, that another tab changed it, or what just failed. */
export function renderNotices(session: Session, text: EditorText): TemplateResult {
  const { workspace, notice } = session;
  const { failure, rivalId } = workspace;
  const note = (message: string, ...buttons: unknown[]) =>
    html`<div class="note warning" role="alert">
      ${icon(ALERT)}<span class="grow" dir="auto">${message}</span>${buttons}
    </div>`;
  const button = (label: string, act: () => unknown) => html`<button class="button" @click=${act}>${label}</button>`;
  const dismissal = (forget: () => void) => tool(text.say('dismiss'), CLOSE, forget);
  const forgetRival = () => {
    workspace.rivalId = undefined;
    session.tell(notice);
  };
  const isFull = failure instanceof DOMException && failure.name === 'QuotaExceededError';
  const unstored = note(
    text.say(isFull ? 'storageFull' : 'storageFailed'),
    button(text.say('exportNow'), () => downloadJson(workspace)),
    button(text.say('retry'), () => workspace.store()),
  );
  const openRival = button(text.say('openRival'), () => session.open({ id: rivalId }));
  const forgetNotice = () => session.tell(undefined);

  return html`<div class="notices">
    ${failure ? unstored : nothing} ${rivalId && note(text.say('rival'), openRival, dismissal(forgetRival))}
    ${notice && note(notice, dismissal(forgetNotice))}
  </div>`;
}
