import { html, type TemplateResult } from 'lit';
import type { Application, Key } from '../../protocol/account.js';
import { dayOf, renderField, renderSubmit } from './forms.js';
import { renderNote, renderRemoval, renderResult, renderRow, renderRows, renderSection, type Panel } from './panel.js';

export function renderKeyRow(
  panel: Panel,
  { id, label, hint, created_at }: Key,
  remove: () => Promise<void>,
): TemplateResult {
  const { text } = panel;
  const name = label || text.say('unnamedKey');
  return renderRow(
    name,
    [html`<code dir="ltr">${hint}…</code> · ${text.say('created', { day: dayOf(created_at, text.locale) })}`],
    renderRemoval(panel, { id, verb: text.say('revoke'), name, consequence: text.say('revokeKeyWarning'), remove }),
  );
}

export function renderKeys(panel: Panel): TemplateResult {
  const { api, overview, text, actions, reveal } = panel;
  const handleSubmit = actions.submitter('key', async ({ label }) => {
    const { id, key } = await api.createKey(label);
    reveal({ form: 'key', id, values: [[text.say('apiKey'), key]] });
  });
  const rows = overview.keys.map((key) => renderKeyRow(panel, key, () => api.revokeKey(key.id)));
  return renderSection(
    text.say('tab.api-keys'),
    renderNote(text.say('keysNote')),
    renderRows(rows, text.say('noKeys')),
    html`<form class="inline" @submit=${handleSubmit}>
      ${renderField('label', text.say('keyLabel'), { isOptional: true })}${renderSubmit(text.say('createKey'), actions)}
    </form>`,
    renderResult(panel, 'key'),
  );
}

export function renderApplications(panel: Panel): TemplateResult {
  const { api, overview, text } = panel;
  const authorized = overview.authorized.map(({ client_id, name, created_at }) => {
    const remove = () => api.withdrawConsent(client_id);
    return renderRow(
      name,
      [text.say('allowed', { day: dayOf(created_at, text.locale) })],
      renderRemoval(panel, { verb: text.say('revoke'), name, consequence: text.say('withdrawWarning'), remove }),
    );
  });
  const registered = overview.applications.map((application) => renderApplication(panel, application));
  return html`${renderSection(text.say('authorized'), renderRows(authorized, text.say('noAuthorized')))}
  ${renderSection(text.say('registered'), renderRows(registered, text.say('noApplications')))}
  ${renderSection(text.say('register'), renderRegistration(panel), renderResult(panel, 'application'))}`;
}

function renderApplication(panel: Panel, { client_id, name, type, redirect_uri }: Application): TemplateResult {
  const { api, text } = panel;
  const remove = () => api.deleteApplication(client_id);
  return renderRow(
    name,
    [html`${text.say(type)} · ${text.say('clientId')} <code>${client_id}</code>`, html`<bdi>${redirect_uri}</bdi>`],
    renderRemoval(panel, {
      id: client_id,
      verb: text.say('delete'),
      name,
      consequence: text.say('deleteApplicationWarning'),
      remove,
    }),
  );
}

function renderRegistration({ api, text, actions, reveal }: Panel): TemplateResult {
  const handleSubmit = actions.submitter('application', async ({ name = '', type, redirect_uri = '' }) => {
    const made = await api.registerApplication({ name, redirect_uri, type: type === 'public' ? type : 'confidential' });
    if (!made.client_secret) return text.say('registeredPublic', { id: made.client_id });
    const values = [
      [text.say('clientId'), made.client_id] as const,
      [text.say('clientSecret'), made.client_secret] as const,
    ];
    reveal({ form: 'application', id: made.client_id, values });
    return undefined;
  });
  const renderType = (type: Application['type']) =>
    html`<label class="choice">
      <input type="radio" name="type" value=${type} ?checked=${type === 'confidential'} />
      <span>${text.say(type)} <span class="quiet-text">${text.say(`${type}Note`)}</span></span>
    </label>`;
  return html`<form @submit=${handleSubmit}>
    ${renderField('name', text.say('applicationName'))}
    <fieldset>
      <legend>${text.say('applicationType')}</legend>
      ${renderType('confidential')}${renderType('public')}
    </fieldset>
    ${renderField('redirect_uri', text.say('redirect'), { type: 'url', hint: text.say('redirectHint') })}
    <div class="buttons">${renderSubmit(text.say('registerButton'), actions)}</div>
  </form>`;
}
