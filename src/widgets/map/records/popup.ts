import { popup as leafletPopup, type PopupOptions } from 'leaflet';
import { html, nothing, render } from 'lit';
import { PAGING_LIMIT } from '../../../protocol/limits.js';
import { CLOSE, icon } from '../../../ui/icon.js';
import { renderEmpty, renderError, renderLoading } from '../../../ui/states.js';
import { adoptStyles } from '../adopt-styles.js';
import { NARROW } from '../controls/controls.styles.js';
import { renderPager } from '../controls/pager.js';
import type { Spot } from '../modes/mode.js';
import type { LayerView } from '../stage/layer-view.js';
import type { Stage } from '../stage/stage.js';
import { popupStyles } from './popup.styles.js';
import { recordRenderer } from './record-content.js';
import { SpotRecords, type FoundRecord } from './spot-records.js';

const WIDEST = 290;

/** Opens a popup that pages through the records at a spot. Focus goes into it, and comes back when it closes. */
export function openPopup(stage: Stage, view: LayerView, spot: Spot): void {
  const { map, text } = stage;
  const container = map.getContainer();
  const root = container.getRootNode() as ShadowRoot;
  adoptStyles(container, popupStyles);
  map.closePopup();

  const opener = root.activeElement as HTMLElement | null;
  const closed = new AbortController();
  const records = new SpotRecords(view.layer, spot, map.getZoom(), closed.signal);
  const box = createBox(stage, spot.name || view.layer.title);
  const popup = leafletPopup([spot.lat, spot.lon], {
    content: box,
    closeButton: false,
    maxWidth: WIDEST,
    offset: [0, -2 * (spot.lift ?? 0)],
    autoPan: !stage.settings.staticMap,
    ...clearance(container, box.dir === 'rtl'),
  });
  let [page, count] = [spot.page ?? 0, 0];

  const show = (content: unknown) => {
    const pager = renderPager(text, { page, pages: count, subject: 'record', turn: (to) => void turn(to) });
    const close = html`<button class="button quiet close" aria-label=${text.say('close')} @click=${() => popup.close()}>
      ${icon(CLOSE)}
    </button>`;
    render(
      html`<div class="record" tabindex="0" role="group" aria-label=${view.layer.title} aria-live="polite">
          ${content}
        </div>
        ${close}${count > 1 ? pager : nothing}`,
      box,
    );
    // Leaflet hides a popup while it lays it out, which would drop the focus.
    const focused = box.querySelector<HTMLElement>(':focus') ?? (root.activeElement === box ? box : undefined);
    popup.update();
    focused?.focus({ preventScroll: true });
  };
  const contentOf = async ({ record, context, open }: FoundRecord) => {
    if (!record) return renderEmpty(text.say('record.none'));
    const renderRecord = await recordRenderer(view.layer.layer, open.dataset, stage.host.element);
    // A joined table seldom holds the name of its shapes.
    const heading = (spot.filter && spot.name) || undefined;
    return renderRecord({ record, context, open, heading, locale: text.locale });
  };
  const turn = async (to: number) => {
    page = to;
    try {
      const found = await records.at(to);
      const content = await contentOf(found);
      count = Math.min(found.count, PAGING_LIMIT);
      if (page === to && popup.isOpen()) show(content);
    } catch (error) {
      if (page === to && popup.isOpen()) show(renderError(text.locale, error, () => void turn(to)));
    }
  };

  let hasFocus = false;
  box.addEventListener('focusin', () => (hasFocus = true));
  box.addEventListener('focusout', ({ relatedTarget }) => (hasFocus &&= !relatedTarget));
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    popup.close();
  });
  popup.on('remove', () => {
    closed.abort();
    if (!hasFocus || stage.signal.aborted || (root.activeElement ?? document.activeElement) !== document.body) return;
    const { x, y } = map.latLngToContainerPoint([spot.lat, spot.lon]);
    const { left, top } = container.getBoundingClientRect();
    if (opener?.isConnected) opener.focus({ preventScroll: true });
    else view.focus.focusNear([left + x, top + y - (spot.lift ?? 0)]);
  });

  view.popup = popup.openOn(map);
  show(renderLoading(text.locale));
  box.focus({ preventScroll: true });
  void turn(page);
}

/** Keeps a popup out from under the controls. On a narrow map, they hide instead. */
function clearance(container: HTMLElement, isMirrored: boolean): PopupOptions {
  const sizeOf = (selector: string) => container.parentElement?.querySelector(selector)?.getBoundingClientRect();
  const panels = Math.max(sizeOf('.layers')?.width ?? 0, sizeOf('.caption')?.width ?? 0);
  if (container.clientWidth < NARROW) return { autoPanPadding: [8, 8] };
  const [start, end] = [48, Math.min(panels + 16, container.clientWidth - WIDEST - 56)];
  return {
    autoPanPaddingTopLeft: [isMirrored ? end : start, 8 + (sizeOf('.search')?.height ?? 0)],
    autoPanPaddingBottomRight: [isMirrored ? start : end, 8],
  };
}

function createBox({ map, host }: Stage, name: string): HTMLElement {
  const box = Object.assign(document.createElement('div'), {
    className: 'popup',
    role: 'dialog',
    ariaLabel: name,
    tabIndex: -1,
  });
  const { x, y } = map.getSize();
  box.part.add('popup');
  // The map itself always runs from left to right.
  box.dir = getComputedStyle(host.element).direction;
  box.style.width = `${Math.min(WIDEST, x - 24)}px`;
  box.style.maxHeight = `${Math.max(Math.min(y - 120, 340), 100)}px`;
  return box;
}
