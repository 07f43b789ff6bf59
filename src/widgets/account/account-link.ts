import { css, html, nothing } from 'lit';
import { ACCOUNT_PATH } from '../../protocol/account.js';
import { define, OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { ContextConsumer } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { frameAround } from '../context/page-links.js';
import { messages } from '../portal/messages.js';
import { openSession } from './session.js';

const PERSON = 'M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M4.5 20.5a7.5 6 0 0 1 15 0';

const styles = css`
  a {
    display: flex;
    gap: 0.35em;
    align-items: center;
    padding-block: 0.45em;
    font-weight: 500;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }
`;

/** The link in a portal's header: the reader's name, or an invitation to sign in. */
class OdsAccountLink extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => undefined);
  readonly #session = new ContextTask(this, this.#consumer, {
    key: () => undefined,
    load: (context, signal) => openSession(this, context, signal),
  });

  override render(): unknown {
    const session = this.#session.value;
    if (!session?.hasAccounts) return nothing;
    const { user, signInLink } = session;
    const account = frameAround(this)?.linkTo(ACCOUNT_PATH) ?? '';
    const target = () => (user ? account : location.href.startsWith(account) ? location.href : signInLink());
    // The reader has moved about since this was rendered, and should come back to where they are now.
    const aim = ({ currentTarget }: Event) => ((currentTarget as HTMLAnchorElement).href = target());
    return html`<a href=${target()} @click=${aim} @focus=${aim}
      >${icon(PERSON)}<bdi>${user?.name ?? this.#text.say('signIn')}</bdi></a
    >`;
  }
}

define('ods-account-link', OdsAccountLink);
