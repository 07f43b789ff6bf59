import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { messageOf } from '../../../protocol/errors.js';
import { renderDialog } from '../../../ui/dialog.js';
import { define, OdsElement } from '../../../ui/element.js';
import { inputOf, isForElsewhere } from '../../../ui/events.js';
import { FocusKeeper } from '../../../ui/focus-keeper.js';
import { icon } from '../../../ui/icon.js';
import { PLUS, TRASH } from '../../../ui/icons.js';
import { Localize } from '../../../ui/localize.js';
import { renderEmpty, renderLoading } from '../../../ui/states.js';
import { renderTabs, tabStyles } from '../../../ui/tabs.js';
import { wordMatcher } from '../../../ui/word-match.js';
import { ownAddress } from '../address.js';
import { closeDialog, renderQuestion } from '../controls/dialogs.js';
import { formStyles } from '../controls/form.styles.js';
import { tool, warning } from '../controls/inputs.js';
import { editorMessages } from '../editor/messages.js';
import type { Session } from '../editor/session.js';
import { BrowserStorage } from '../storage/browser-storage.js';
import { browseStyles } from './browse.styles.js';
import './map-import.js';
import { summaryOf, type MapSummary } from './map-summary.js';

const KINDS = ['saved', 'drafts'] as const;

const styles = css`
  :host {
    --_dialog-width: 34em;
  }

  [type='search'] {
    flex: 1 1 10em;
    inline-size: auto;
  }

  #panel {
    min-block-size: 16em;
  }

  .entry:first-child {
    border: 0;
  }

  .tag {
    padding: 0.1em 0.55em;
    border-radius: 1em;
    background: var(--_tint);
    font-size: 0.85em;
    font-weight: 400;
    white-space: nowrap;
  }
`;

/** The saved maps and the drafts. */
class MyMaps extends OdsElement {
  static override styles = [formStyles, tabStyles, browseStyles, styles];

  @property({ attribute: false }) session!: Session;

  @state() private kind: (typeof KINDS)[number] | undefined;
  @state() private search = '';
  @state() private doomed: MapSummary | undefined;
  @state() private isImporting = false;
  @state() private error: unknown;

  readonly #text = new Localize(this, editorMessages);
  readonly #maps = new Task(this, {
    args: () => [],
    task: async () => (await this.session.workspace.list()).map(summaryOf),
  });

  constructor() {
    super();
    new FocusKeeper(this);
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const { workspace } = this.session;
    const maps = this.#maps.value;
    const ofKind = (kind: string) => maps?.filter(({ isSaved }) => isSaved === (kind === 'saved')) ?? [];
    if (maps) this.kind ??= ofKind('saved').length === 0 && maps.length > 0 ? 'drafts' : 'saved';
    const kind = this.kind ?? 'saved';
    const error = this.error ?? this.#maps.error;
    const start = () => {
      closeDialog(this);
      workspace.start();
    };
    return html`<div class="stack">
        ${workspace.failure ? warning(text.say('leaving')) : nothing} ${error ? warning(messageOf(error)) : nothing}
        <div class="line wrap">
          <button class="button primary" @click=${start}>${icon(PLUS)} ${text.say('newMap')}</button>
          <button class="button" aria-haspopup="dialog" @click=${() => (this.isImporting = true)}>
            ${text.say('import')}
          </button>
          <input
            class="input"
            type="search"
            aria-label=${text.say('findMap')}
            placeholder=${text.say('findMap')}
            @input=${(event: Event) => (this.search = inputOf(event).value)}
          />
        </div>
        ${renderTabs({
          label: text.say('kinds'),
          names: KINDS,
          selected: kind,
          content: (name) =>
            html`${text.say(`kind.${name}`)}
              <span class="tag">${ofKind(name).length.toLocaleString(text.locale)}</span>`,
          onSelect: (name) => (this.kind = name),
        })}
        <div id="panel" role="tabpanel" tabindex="-1" aria-labelledby="tab-${kind}">
          ${maps ? this.#renderList(ofKind(kind), kind) : error ? nothing : renderLoading(text.locale)}
        </div>
      </div>
      ${this.doomed && this.#renderDeletion(this.doomed)} ${this.isImporting ? this.#renderImport() : nothing}`;
  }

  #renderList(maps: readonly MapSummary[], kind: (typeof KINDS)[number]): TemplateResult {
    const text = this.#text;
    if (maps.length === 0) return renderEmpty(text.say(`none.${kind}`), text.say('noneAdvice'));
    const matches = wordMatcher(this.search);
    const found = maps.filter((map) => matches([this.#nameOf(map), ...map.layers].join(' ')));
    if (found.length === 0) return renderEmpty(text.say('noMatch'));
    return html`<ul>
      ${repeat(found, ({ stored }) => stored.id, this.#renderMap)}
    </ul>`;
  }

  readonly #renderMap = (map: MapSummary) => {
    const text = this.#text;
    const { session } = this;
    const { stored, layers, fault } = map;
    const name = this.#nameOf(map);
    const address = ownAddress(session.pages, stored.id);
    const rights = stored.readOnly ? 'read' : session.workspace.storage instanceof BrowserStorage ? 'browser' : 'write';
    const modified = new Date(stored.modified).toLocaleString(text.locale, { dateStyle: 'medium', timeStyle: 'short' });
    const open = (event: MouseEvent) => {
      if (isForElsewhere(event)) return;
      event.preventDefault();
      void this.#open(map);
    };
    const duplicate = () => this.#change(session.workspace.duplicate(stored, text.say('copyOf', { name })));
    const revert = html`<button class="button quiet" @click=${() => this.#open(map, true)}>
      ${text.say('revert')}
    </button>`;
    const facts = [text.say('datasets', { count: layers.length }), modified, text.say(`rights.${rights}`)];
    return html`<li class="entry">
      <div class="grow">
        <h3>
          <bdi>${name}</bdi>
          ${stored.id === session.workspace.id ? html`<span class="tag">${text.say('isOpen')}</span>` : nothing}
          ${map.hasChanges ? html`<span class="tag">${text.say('status.changed')}</span>` : nothing}
        </h3>
        <small>${fault ?? facts.join(' · ')}</small>
        <small><bdi dir="ltr">${address}</bdi></small>
        ${map.hasChanges ? revert : nothing}
      </div>
      <div class="line">
        <a class="button" href=${address} aria-label=${text.say('openOf', { name })} @click=${open}
          >${text.say('openMap')}</a
        >
        <button class="button" aria-label=${text.say('duplicateOf', { name })} @click=${duplicate}>
          ${text.say('duplicate')}
        </button>
        ${stored.readOnly ? nothing : tool(text.say('deleteOf', { name }), TRASH, () => (this.doomed = map))}
      </div>
    </li>`;
  };

  #renderDeletion(map: MapSummary): TemplateResult {
    const text = this.#text;
    return renderQuestion(text.locale, {
      title: text.say('deleteTitle'),
      text: text.say('deleteText', { name: this.#nameOf(map) }),
      label: text.say('delete'),
      act: () => void this.#change(this.session.workspace.remove(map.stored.id)),
      onClose: () => (this.doomed = undefined),
    });
  }

  #renderImport(): TemplateResult {
    const imported = (form: Element) => {
      closeDialog(form);
      closeDialog(this);
    };
    return renderDialog(this.#text.locale, {
      title: this.#text.say('import'),
      body: html`<ods-map-import .session=${this.session} .imported=${imported}></ods-map-import>`,
      onClose: () => (this.isImporting = false),
    });
  }

  #nameOf({ title }: MapSummary): string {
    return title ?? this.#text.say('untitled');
  }

  /** Going back to the saved version is an edit, so it can be undone. */
  async #open({ stored }: MapSummary, isReverted = false): Promise<void> {
    const { session } = this;
    closeDialog(this);
    if (stored.id !== session.workspace.id) await session.open({ id: stored.id });
    if (isReverted && stored.id === session.workspace.id) session.edit((map) => session.workspace.saved ?? map);
  }

  async #change(work: Promise<void>): Promise<void> {
    this.error = await work.catch((error: unknown) => error);
    await this.#maps.run();
  }
}

define('ods-my-maps', MyMaps);
