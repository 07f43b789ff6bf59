import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ACCOUNT_PATH, type AccountOverview, type Session } from '../../protocol/account.js';
import { datasetPath } from '../../protocol/pages.js';
import { dialogStyles, renderDialog } from '../../ui/dialog.js';
import { OdsElement } from '../../ui/element.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { renderTabs, tabStyles } from '../../ui/tabs.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { frameAround } from '../context/page-links.js';
import { writeAddress } from '../context/url-sync.js';
import '../share/copy-box.js';
import { accountStyles } from './account.styles.js';
import { Actions } from './actions.js';
import { renderApplications, renderKeys } from './credential-panels.js';
import { renderFollowing, renderPublishing, renderReuses } from './dataset-panels.js';
import { renderConsent, renderSignIn } from './entry-cards.js';
import { formStyles } from './forms.js';
import { messages } from './messages.js';
import { ROW_ACTION, type Panel, type Removal, type Secret } from './panel.js';
import { nextAddress, openSession, type OpenSession } from './session.js';

const PANELS = {
  following: renderFollowing,
  'api-keys': renderKeys,
  applications: renderApplications,
  reuses: renderReuses,
  publishing: renderPublishing,
};
type Tab = keyof typeof PANELS;

/**
 * The account page of a portal that is served with `--state`: signing in, notices, API keys, OAuth2 applications,
 * reuses, and a publisher's tools. It works on the portal's own origin only.
 * @tag ods-account
 * @fires ods-session-change - The reader signed in or out. `detail.username` is absent once they are out.
 * @fires ods-tab-change - The reader opened the tab `detail.tab`.
 * @csspart sign-in - The form that a signed-out reader sees.
 * @csspart consent - The question whether an application may act for the reader.
 * @csspart tab - One tab.
 * @csspart panel - The content of the open tab.
 */
export class OdsAccount extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, tabStyles, dialogStyles, formStyles, accountStyles];

  /** The name of a context on the portal. The nearest by default. */
  @property() context: ContextReference;
  /** `following`, `api-keys`, `applications`, `reuses` or `publishing`; or `authorize`, for the OAuth2 consent page. */
  @property() tab = 'following';

  @state() private secret: Secret | undefined;
  @state() private removal: Removal | undefined;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #actions = new Actions(this, () => this.#consumer.first?.refresh());
  readonly #loaded = new ContextTask(this, this.#consumer, {
    key: () => this.tab,
    load: async (context, signal) => {
      const session = await openSession(this, context, signal);
      if (!session.user) return { session };
      if (this.tab === 'authorize') return { session, consent: await session.api.consent(location.search, { signal }) };
      return { session, overview: await session.api.overview({ signal }) };
    },
  });

  constructor() {
    super();
    new FocusKeeper(this);
  }

  override render(): TemplateResult {
    const { value, error, retry } = this.#loaded;
    const text = this.#text;
    if (!value) return error ? renderError(text.locale, error, retry) : renderLoading(text.locale);
    const { session, consent, overview } = value;
    const { api, user } = session;
    if (!session.hasAccounts) return renderEmpty(text.say('noAccounts'));
    if (user && overview) return this.#renderAccount(session, user, overview);
    if (user && consent) {
      const answer = async (allow: boolean) => location.assign(await api.answerConsent(location.search, allow));
      return renderConsent(text, this.#actions, { consent, answer, username: user.username });
    }
    return renderSignIn(text, this.#actions, async (username, password) =>
      this.#announce(await api.signIn(username, password)),
    );
  }

  protected override updated(): void {
    const session = this.#loaded.value?.session;
    if (session) frameAround(this)?.entitle(this.#text.say(session.user ? 'account' : 'signIn'));
  }

  #renderAccount(
    { api, address }: OpenSession,
    user: NonNullable<Session['user']>,
    overview: AccountOverview,
  ): TemplateResult {
    const [text, actions] = [this.#text, this.#actions];
    const names = (Object.keys(PANELS) as Tab[]).filter(
      (name) => name !== 'publishing' || overview.published.length > 0,
    );
    const selected = names.find((name) => name === this.tab) ?? 'following';
    const linkTo = frameAround(this)?.linkTo;
    const href = (name: Tab) => linkTo?.(`${ACCOUNT_PATH}${name}/`);
    const panel: Panel = {
      ...{ api, overview, text, actions, isAdmin: user.admin, secret: this.secret },
      address,
      reveal: (secret) => (this.secret = secret),
      confirm: (removal) => (this.removal = removal),
      linkToDataset: (id) => linkTo?.(datasetPath(id)),
    };
    const signOut = () => actions.run(ROW_ACTION, () => api.signOut().then(() => this.#announce({ user: null })));
    const onSelect = (tab: Tab) => this.#open(tab, href(tab));
    return html`<header class="who">
        <div>
          <h1><bdi>${user.name}</bdi></h1>
          <p class="quiet-text">${text.say(user.admin ? 'signedInAdmin' : 'signedIn', { username: user.username })}</p>
        </div>
        <button class="button" @click=${signOut}>${text.say('signOut')}</button>
      </header>
      <div class="card">
        ${renderTabs({ label: text.say('account'), names, selected, href, onSelect, content: (name) => text.say(`tab.${name}`) })}
        <div id="panel" part="panel" role="tabpanel" tabindex="-1" aria-labelledby="tab-${selected}">
          ${actions.renderOutcome(ROW_ACTION, text.locale)}${PANELS[selected](panel)}
        </div>
      </div>
      ${this.removal ? this.#renderQuestion(this.removal) : nothing}`;
  }

  #renderQuestion({ id, verb, name, consequence, remove }: Removal): TemplateResult {
    const close = () => this.renderRoot.querySelector('dialog')?.close();
    const confirm = () => {
      close();
      // Whoever replaces a key may revoke the old one before copying the new.
      if (this.secret?.id === id) this.secret = undefined;
      void this.#actions.run(ROW_ACTION, remove);
    };
    return renderDialog(this.#text.locale, {
      title: name,
      onClose: () => (this.removal = undefined),
      body: html`<p>${consequence}</p>
        <div class="buttons">
          <button class="button" @click=${close}>${this.#text.say('cancel')}</button>
          <button class="button primary" @click=${confirm}>${verb}</button>
        </div>`,
    });
  }

  #open(tab: Tab, address: string | undefined): void {
    this.tab = tab;
    this.#actions.forget();
    if (address) writeAddress(address, 'replaceState', history.state);
    this.emit('ods-tab-change', { tab });
  }

  #announce({ user }: Session): void {
    this.secret = undefined;
    const next = user && nextAddress(location.href);
    // Loaded afresh, that page holds nothing that was fetched for another reader.
    if (next && writeAddress(next, 'replaceState', null)) location.reload();
    this.emit('ods-session-change', { username: user?.username });
  }
}
