import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define, OdsElement } from '../../../ui/element.js';
import { Localize } from '../../../ui/localize.js';
import { renderError, renderLoading } from '../../../ui/states.js';
import { scriptAddress } from '../../context/sources.js';
import { iframeCode, withoutCredentials } from '../../share/codes.js';
import '../../share/copy-box.js';
import { embedAddress, sharedAddress } from '../address.js';
import { formStyles } from '../controls/form.styles.js';
import { warning } from '../controls/inputs.js';
import { editorMessages, type EditorText } from '../editor/messages.js';
import { nameOf } from '../editor/naming.js';
import type { Session } from '../editor/session.js';
import { shareMap, type SharedMap } from '../formats/shareable.js';
import { writeCode } from '../formats/write-code.js';

const LONG_LINK = 8000;
const ROWS = { link: 1, iframe: 1, widget: 6 } as const;
const OWN_COMPUTER = /^(file:|https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/])/;

const styles = css`
  .forms {
    gap: 1.1em;
  }

  section.stack {
    gap: 0.3em;
  }
`;

/** The direct link, the iframe and the widget code of the open map. */
class MapSharing extends OdsElement {
  static override styles = [formStyles, styles];

  @property({ attribute: false }) session!: Session;

  readonly #text = new Localize(this, editorMessages);
  readonly #codes = new Task(this, {
    args: () => [this.session.workspace.map] as const,
    task: async ([map]) => {
      const { pages, workspace } = this.session;
      const [shared, { cleanTemplate: clean }] = await Promise.all([
        shareMap(map, workspace.shelf),
        import('../formats/clean-template.js'),
      ]);
      const frame = { address: embedAddress(pages, shared.code), title: map.title ?? this.#text.say('untitled') };
      return {
        shared,
        link: sharedAddress(pages, shared.code),
        iframe: iframeCode(frame, 'full'),
        widget: writeCode(shared.map, { script: withoutCredentials(scriptAddress()), clean }),
      };
    },
  });

  protected override render(): TemplateResult {
    const text = this.#text;
    const { value: codes, error } = this.#codes;
    if (error) return renderError(text.locale, error);
    if (!codes) return renderLoading(text.locale);
    const renderForm = (form: keyof typeof ROWS) =>
      html`<section class="stack">
        <h3>${text.say(form)}</h3>
        <p class="hint">${text.say(`${form}Hint`)}</p>
        <ods-copy-box
          label=${text.say(form)}
          rows=${ROWS[form]}
          ?one-line=${ROWS[form] === 1}
          .value=${codes[form]}
        ></ods-copy-box>
      </section>`;
    const count = codes.link.length;
    return html`<div class="stack forms">
      ${renderLeftOut(text, codes.shared)}
      ${codes.shared.map.groups.length > 0 ? (['link', 'iframe', 'widget'] as const).map(renderForm) : nothing}
      ${count > LONG_LINK ? html`<p class="note">${text.say('longLink', { count })}</p>` : nothing}
      ${OWN_COMPUTER.test(codes.link) ? html`<p class="hint">${text.say('onlyHere')}</p>` : nothing}
    </div>`;
  }
}

define('ods-map-sharing', MapSharing);

export function renderLeftOut(text: EditorText, { leftOut }: SharedMap): TemplateResult | typeof nothing {
  if (leftOut.length === 0) return nothing;
  return warning(
    html`${leftOut.map((layer) => html`<p><b>${text.say('leftOut', { name: nameOf(layer) })}</b></p>`)}
      <p>${text.say('howToPublish')}</p>`,
  );
}
