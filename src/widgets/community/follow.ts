import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { errorHeadline } from '../../ui/states.js';
import { Actions } from '../account/actions.js';
import { formStyles } from '../account/forms.js';
import { openSession } from '../account/session.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { messages } from './messages.js';

const BELL = 'M6 16v-5a6 6 0 0 1 12 0v5l2 2H4zM10 21h4';

const styles = css`
  .following {
    border-color: var(--_accent);
    background: var(--_tint);
    color: var(--_accent);
  }

  .following .icon {
    fill: currentColor;
  }
`;

/**
 * A button to follow a dataset, and so get its publisher's notices. It is greyed, with a link to sign in, for an
 * anonymous reader, and absent where the portal has no accounts.
 * @tag ods-follow
 * @fires ods-follow-change - The reader began or ceased to follow, as `detail.following` says.
 * @csspart button - The button.
 */
export class OdsFollow extends OdsElement {
  static override styles = [OdsElement.styles, formStyles, styles];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;

  @state() private writes = 0;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #actions = new Actions(this, () => this.writes++);
  readonly #loaded = new ContextTask(this, this.#consumer, {
    key: () => this.writes,
    load: async (context, signal) => {
      const id = (await context.open()).dataset.datasetid;
      const session = await openSession(this, context, signal);
      return { id, session, isFollowing: session.user !== null && (await session.api.isFollowing(id, { signal })) };
    },
  });

  override render(): unknown {
    const { value, error } = this.#loaded;
    const text = this.#text;
    if (value && !value.session.hasAccounts) return nothing;
    const isAnonymous = value?.session.user === null;
    return html`<div class="buttons">
      <button
        class=${value?.isFollowing ? 'button following' : 'button'}
        part="button"
        aria-disabled=${!value?.session.user}
        aria-describedby=${isAnonymous ? 'prompt' : nothing}
        title=${text.say('followHint')}
        @click=${this.#handleClick}
      >
        ${icon(BELL)}${text.say(value?.isFollowing ? 'unfollow' : 'follow')}
      </button>
      ${isAnonymous ? html`<a id="prompt" href=${value.session.signInLink()}>${text.say('signInToFollow')}</a>` : nothing}
      ${error ? html`<p class="failure" part="error" role="alert">${errorHeadline(text.locale, error)}</p>` : nothing}
      ${this.#actions.renderOutcome('follow', text.locale)}
    </div>`;
  }

  #handleClick(): void {
    const { value } = this.#loaded;
    if (!value?.session.user) return;
    const following = !value.isFollowing;
    void this.#actions.run('follow', async () => {
      await value.session.api.setFollowing(value.id, following);
      this.emit('ods-follow-change', { following });
    });
  }
}
