import { html, type TemplateResult } from 'lit';
import type { Consent } from '../../protocol/account.js';
import { ApiError } from '../../protocol/errors.js';
import type { Actions } from './actions.js';
import { renderField, renderSubmit } from './forms.js';
import type { AccountText } from './messages.js';

export function renderSignIn(
  text: AccountText,
  actions: Actions,
  signIn: (username: string, password: string) => Promise<void>,
): TemplateResult {
  const explain = (error: unknown) => {
    if (!(error instanceof ApiError)) return undefined;
    const time = error.resetsAt?.toLocaleTimeString(text.locale, { timeStyle: 'short' });
    return time
      ? text.say('throttled', { time })
      : error.kind === 'unauthorized'
        ? text.say('wrongPassword')
        : undefined;
  };
  return html`<form
    class="card narrow"
    part="sign-in"
    @submit=${actions.submitter('session', ({ username = '', password = '' }) => signIn(username, password))}
  >
    <h1>${text.say('signIn')}</h1>
    ${renderField('username', text.say('username'), { autocomplete: 'username' })}
    ${renderField('password', text.say('password'), { type: 'password', autocomplete: 'current-password' })}
    ${actions.renderOutcome('session', text.locale, explain)}${renderSubmit(text.say('signIn'), actions)}
    <p class="quiet-text">${text.say('noAccount')}</p>
  </form>`;
}

export interface ConsentCard {
  readonly consent: Consent;
  readonly username: string;
  readonly answer: (allow: boolean) => Promise<void>;
}

export function renderConsent(
  text: AccountText,
  actions: Actions,
  { consent, username, answer }: ConsentCard,
): TemplateResult {
  const { name, owner, redirect_uri: redirect } = consent;
  return html`<div class="card narrow" part="consent">
    <h1>${text.say('consentTitle', { name })}</h1>
    <p>${text.say('consentScope', { username })}</p>
    <dl>
      <dt>${text.say('consentOwner')}</dt>
      <dd><bdi>${owner}</bdi></dd>
      <dt>${text.say('consentRedirect')}</dt>
      <dd><bdi>${redirect}</bdi></dd>
    </dl>
    ${actions.renderOutcome('consent', text.locale)}
    <div class="buttons">
      <button class="button" @click=${() => actions.run('consent', () => answer(false))}>${text.say('deny')}</button>
      <button class="button primary" @click=${() => actions.run('consent', () => answer(true))}>
        ${text.say('allow')}
      </button>
    </div>
    <p class="quiet-text">${text.say('consentNote')}</p>
  </div>`;
}
