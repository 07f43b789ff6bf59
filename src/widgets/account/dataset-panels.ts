import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { PublishedDataset, Reuse } from '../../protocol/account.js';
import { linkTarget } from '../../ui/links.js';
import { renderKeyRow } from './credential-panels.js';
import { dayOf, renderField, renderSubmit } from './forms.js';
import {
  ROW_ACTION,
  renderDatasetLink,
  renderNote,
  renderRemoval,
  renderResult,
  renderRow,
  renderRowButton,
  renderRows,
  renderSection,
  type Panel,
} from './panel.js';

export function renderFollowing(panel: Panel): TemplateResult {
  const { api, overview, text, actions } = panel;
  const notices = overview.notices.map(({ dataset, text: notice, created_at }) =>
    renderRow(html`<span class="notice">${notice}</span>`, [
      html`${renderDatasetLink(panel, dataset)} · ${dayOf(created_at, text.locale)}`,
    ]),
  );
  const followed = overview.following.map((dataset) => {
    const unfollow = () => actions.run(ROW_ACTION, () => api.setFollowing(dataset.id, false));
    return renderRow(
      renderDatasetLink(panel, dataset),
      [],
      renderRowButton(text.say('unfollow'), dataset.title, unfollow),
    );
  });
  return html`${renderSection(text.say('notices'), renderRows(notices, text.say('noNotices')))}
  ${renderSection(text.say('followed'), renderRows(followed, text.say('noFollowed')))}`;
}

export function renderReuses(panel: Panel): TemplateResult {
  const { overview, text, isAdmin } = panel;
  const rowsOf = (reuses: readonly Reuse[]) => reuses.map((reuse) => renderReuse(panel, reuse));
  if (!isAdmin) return renderSection(text.say('yourReuses'), renderRows(rowsOf(overview.reuses), text.say('noReuses')));
  const waiting = overview.reuses.filter(({ status }) => status === 'pending');
  const decided = overview.reuses.filter(({ status }) => status !== 'pending');
  return html`${renderSection(text.say('status.pending'), renderRows(rowsOf(waiting), text.say('noneWaiting')))}
  ${decided.length > 0 ? renderSection(text.say('decided'), renderRows(rowsOf(decided), '')) : ''}`;
}

function renderReuse(panel: Panel, reuse: Reuse): TemplateResult {
  const { api, text, actions, isAdmin } = panel;
  const { id = '', title, url, description, dataset, user, status = 'approved' } = reuse;
  const verdicts = (['approved', 'rejected'] as const).filter((verdict) => isAdmin && verdict !== status);
  const buttons = verdicts.map((verdict) =>
    renderRowButton(text.say(`verdict.${verdict}`), title, () =>
      actions.run(ROW_ACTION, () => api.judgeReuse(id, verdict)),
    ),
  );
  const removal = {
    verb: text.say('delete'),
    name: title,
    consequence: text.say('deleteReuseWarning'),
    remove: () => api.deleteReuse(id),
  };
  return renderRow(
    title,
    [
      description && html`<bdi>${description}</bdi>`,
      html`<a href=${linkTarget(url) ?? ''} target="_blank" rel="noopener noreferrer"><bdi>${url}</bdi></a>`,
      html`${text.say(`status.${status}`)} · ${renderDatasetLink(panel, dataset)} · <bdi>${user.username}</bdi>`,
    ],
    [...buttons, renderRemoval(panel, removal)],
  );
}

export function renderPublishing(panel: Panel): TemplateResult {
  const { overview, text } = panel;
  const renderDataset = (dataset: PublishedDataset) =>
    html`<details ?open=${overview.published.length === 1}>
      <summary>
        <bdi>${dataset.title}</bdi>
        <span class="quiet-text">${text.say('followers', { count: dataset.followers })}</span>
      </summary>
      <div>${renderNoticeForm(panel, dataset)}${renderPushKeys(panel, dataset)}</div>
    </details>`;
  return renderSection(
    text.say('published'),
    html`<div>${repeat(overview.published, ({ id }) => id, renderDataset)}</div>`,
  );
}

function renderNoticeForm(panel: Panel, { id }: PublishedDataset): TemplateResult {
  const { api, text, actions } = panel;
  const form = `notice ${id}`;
  const handleSubmit = actions.submitter(form, async ({ notice = '' }) =>
    text.say('noticeSent', { count: await api.sendNotice(id, notice) }),
  );
  return html`<form @submit=${handleSubmit}>
      ${renderField('notice', text.say('notice'), { type: 'long' })}
      <div class="buttons">${renderSubmit(text.say('sendNotice'), actions)}</div>
    </form>
    ${renderResult(panel, form)}`;
}

function renderPushKeys(panel: Panel, { id, push_keys: keys }: PublishedDataset): TemplateResult {
  const { api, text, actions, reveal, address } = panel;
  const form = `push ${id}`;
  const handleSubmit = actions.submitter(form, async ({ label }) => {
    const { key, id: keyId } = await api.createPushKey(id, label);
    const url = `${address}api/push/1.0/${encodeURIComponent(id)}/realtime/push/?pushkey=${key}`;
    reveal({ form, id: keyId, values: [[text.say('pushKey'), key] as const, [text.say('pushAddress'), url] as const] });
  });
  const rows = keys.map((key) => renderKeyRow(panel, key, () => api.revokePushKey(id, key.id)));
  return html`<h3>${text.say('pushKeys')}</h3>
    ${renderNote(text.say('pushNote'))}${renderRows(rows, text.say('noKeys'))}
    <form class="inline" @submit=${handleSubmit}>
      ${renderField('label', text.say('keyLabel'), { isOptional: true })}${renderSubmit(text.say('createKey'), actions)}
    </form>
    ${renderResult(panel, form)}`;
}
