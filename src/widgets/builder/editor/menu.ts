import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { inputOf } from '../../../ui/events.js';
import { icon } from '../../../ui/icon.js';
import { CHECK, DOWNLOAD, LAYERS } from '../../../ui/icons.js';
import { FOLDER, REDO, SHARE, SLIDERS, UNDO } from '../controls/icons.js';
import { segments } from '../controls/inputs.js';
import { patched } from '../model/edits.js';
import type { MenuDialog } from './dialogs.js';
import type { EditorText } from './messages.js';
import type { Session } from './session.js';

export type EditorMode = 'edition' | 'preview';

interface MenuParts {
  readonly session: Session;
  readonly text: EditorText;
  readonly mode: EditorMode;
  readonly setMode: (mode: EditorMode) => void;
  readonly show: (dialog: MenuDialog) => void;
  readonly save: () => void;
  readonly travel: (way: 'undo' | 'redo') => void;
}

export function renderMenu({ session, text, mode, setMode, show, save, travel }: MenuParts): TemplateResult {
  const { workspace } = session;
  const { map, history, status } = workspace;
  const isEmpty = map.groups.length === 0;
  // Where there is little room, `optional` labels are left to screen readers, and `spare` ones sooner still.
  const opener = (dialog: MenuDialog, path: string, { isOff = false, kind = '', label = 'optional' } = {}) =>
    html`<button
      class="button ${kind}"
      aria-haspopup="dialog"
      aria-disabled=${isOff}
      title=${text.say(dialog)}
      @click=${() => isOff || show(dialog)}
    >
      ${icon(path)}<span class=${label}>${text.say(dialog)}</span>
    </button>`;
  const step = (name: 'undo' | 'redo', path: string, isPossible: boolean) =>
    html`<button
      class="button quiet tool"
      aria-label=${text.say(name)}
      aria-disabled=${!isPossible}
      title=${text.say(name)}
      @click=${() => travel(name)}
    >
      ${icon(path, { directed: true })}
    </button>`;
  const rename = (event: Event) => session.edit((named) => patched(named, { title: inputOf(event).value }), 'title');

  return html`<div class="menu" part="menu">
    <div class="line">
      ${opener('myMaps', FOLDER)}
      <input
        class="input title"
        dir="auto"
        aria-label=${text.say('title')}
        placeholder=${text.say('untitled')}
        .value=${live(map.title ?? '')}
        @input=${rename}
      />
      ${segments({
        label: text.say('mode'),
        value: mode,
        options: (['edition', 'preview'] as const).map((value) => ({ value, label: text.say(`mode.${value}`) })),
        change: setMode,
      })}
    </div>
    <div class="line">
      ${step('undo', UNDO, history.canUndo)} ${step('redo', REDO, history.canRedo)}
      ${opener('order', LAYERS, { isOff: isEmpty })} ${opener('configuration', SLIDERS, { label: 'spare' })}
      ${opener('export', DOWNLOAD, { isOff: isEmpty, label: 'spare' })}
      <span class="status ${status}" role="status">
        ${status === 'saved' ? icon(CHECK) : nothing} ${text.say(`status.${status}`)}
      </span>
      <button class="button save" @click=${save}>
        ${status === 'saved' ? icon(CHECK) : nothing} ${text.say('save')}
      </button>
      ${opener('share', SHARE, { isOff: isEmpty, kind: 'primary' })}
    </div>
  </div>`;
}
