import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { renderDialog } from '../../../ui/dialog.js';
import type { DatasetContext } from '../../context/dataset-context.js';
import { renderActions, renderQuestion } from '../controls/dialogs.js';
import '../dialogs/configuration.js';
import '../dialogs/data-filter.js';
import '../dialogs/data-picker.js';
import type { PickerTask } from '../dialogs/data-picker.js';
import '../dialogs/export-choices.js';
import '../dialogs/layer-order.js';
import '../dialogs/my-maps.js';
import '../dialogs/sharing.js';
import { layersOf, sourceOf } from '../formats/layer-data.js';
import { parametersOf } from '../formats/shareable.js';
import type { Role } from '../layer/data-tab.js';
import { addLayer, changeLayer, patched, removeLayer, replaceLayer } from '../model/edits.js';
import { proposeLayer, proposeReplacement, type Sources } from '../model/proposals.js';
import { geometriesOf } from '../model/survey.js';
import type { LiveMap } from './live-map.js';
import type { EditorText } from './messages.js';
import { descriptionOf } from './naming.js';
import type { Session } from './session.js';

export type MenuDialog = 'myMaps' | 'order' | 'configuration' | 'export' | 'share';

export type Dialog =
  | { readonly kind: MenuDialog }
  | { readonly kind: 'add'; readonly file?: File }
  | { readonly kind: 'remove'; readonly index: number }
  | { readonly kind: 'replace'; readonly index: number; readonly role: Role; readonly file?: File }
  | { readonly kind: 'filter'; readonly index: number; readonly role: Role; readonly context: DatasetContext };

interface DialogHost {
  readonly session: Session;
  readonly text: EditorText;
  readonly live: LiveMap;
  /** The name of each layer. */
  readonly names: readonly string[];
  /** Shows the settings of a layer or, without an index, the list. */
  readonly select: (index: number | undefined) => void;
  readonly onClose: () => void;
}

export function renderEditorDialog(dialog: Dialog, host: DialogHost): TemplateResult {
  const { session, text, live, names, onClose } = host;
  const map = live.element!;
  const framed = (title: string, body: unknown, size = '') =>
    html`<div class=${size}>${renderDialog(text.locale, { title, body, onClose })}</div>`;

  switch (dialog.kind) {
    case 'myMaps':
      return framed(text.say('myMaps'), html`<ods-my-maps .session=${session}></ods-my-maps>`, 'medium');
    case 'order':
      return framed(text.say('order'), html`<ods-layer-order .session=${session} .names=${names}></ods-layer-order>`);
    case 'configuration': {
      const body = html`<ods-map-configuration .session=${session} .map=${session.workspace.map} .view=${map.view}>
      </ods-map-configuration>`;
      return framed(text.say('configuration'), body);
    }
    case 'export':
      return framed(
        text.say('export'),
        html`<ods-export-choices .session=${session} .map=${map}></ods-export-choices>`,
      );
    case 'share':
      return framed(text.say('share'), html`<ods-map-sharing .session=${session}></ods-map-sharing>`, 'medium');
    case 'remove':
      return html`<div class="question">${renderRemoval(dialog.index, host)}</div>`;
    case 'filter':
      return framed(text.say('filter'), renderFilter(dialog, host), 'wide');
    default: {
      const task = dialog.kind === 'add' ? adding(host) : replacing(dialog, host);
      const picker = html`<ods-data-picker .session=${session} .task=${task} .file=${dialog.file}></ods-data-picker>`;
      return framed(text.say(dialog.kind), keyed(dialog.kind, picker), 'wide');
    }
  }
}

function renderRemoval(index: number, { session, text, live, names, select, onClose }: DialogHost): TemplateResult {
  return renderQuestion(text.locale, {
    title: text.say('removeTitle'),
    text: text.say('removeText', { name: names[index] ?? '' }),
    label: text.say('remove'),
    act: () => {
      session.edit((map) => removeLayer(map, index));
      select(undefined);
      void live.recover();
    },
    onClose,
  });
}

function renderFilter({ index, role, context }: Dialog & { kind: 'filter' }, { session, text, live }: DialogHost) {
  const apply = () => {
    session.edit((map) => {
      const data = sourceOf(layersOf(map)[index]![role]!);
      return changeLayer(map, index, { [role]: patched(data, { parameters: parametersOf(context.query) }) });
    });
    void live.reveal(index);
  };
  return html`<div class="filling">
    <ods-data-filter .context=${context}></ods-data-filter>
    ${renderActions(text.locale, { label: text.say('apply'), act: apply })}
  </div>`;
}

function adding({ session, live, select }: DialogHost): PickerTask {
  const prepare = async (sources: Sources) => {
    const open = await session.access.open(sources);
    const proposed = await proposeLayer(session.workspace.map, sources, open);
    const layer = patched(proposed, { description: descriptionOf(open.table.dataset) });
    const { hasAreas, count } = await geometriesOf(open);
    return () => {
      session.edit((map) => addLayer(map, layer, hasAreas && count > 0));
      const index = layersOf(session.workspace.map).indexOf(layer);
      if (index < 0) return;
      select(index);
      void live.reveal(index);
    };
  };
  return { wants: 'layer', prepare };
}

function replacing({ index, role }: Dialog & { kind: 'replace' }, { session, live }: DialogHost): PickerTask {
  const { map } = session.workspace;
  const layer = layersOf(map)[index]!;
  const prepare = async ({ data, join = layer.join }: Sources) => {
    const sources = role === 'join' ? { data: layer.data, join: data } : { data, join };
    const replaced = await proposeReplacement(map, layer, sources, await session.access.open(sources));
    return () => {
      session.edit((edited) => replaceLayer(edited, index, replaced));
      void live.reveal(index);
    };
  };
  return { wants: role === 'join' ? 'boundaries' : layer.join ? 'table' : 'layer', prepare };
}
