import type { Map as LeafletMap } from 'leaflet';
import type { MapSettings } from '../../../cartography/document.js';
import { selfAndAncestors } from '../../../ui/ancestors.js';

export type Hint = 'wheel' | 'touch';

/** Whether the reader could want a gesture to scroll something that holds the map. */
function isInScroller(element: Element): boolean {
  if (document.fullscreenElement) return false;
  // What is around a frame cannot be seen from inside it.
  if (window.parent !== window) return true;
  return [...selfAndAncestors(element)].some(
    (box) =>
      box.scrollHeight > box.clientHeight + 1 &&
      (box === document.scrollingElement || /auto|scroll/.test(getComputedStyle(box).overflowY)),
  );
}

/** Leaves a bare wheel and one finger to the page. A modifier key or a second finger moves the map. */
export function shareGestures(
  map: LeafletMap,
  settings: () => MapSettings,
  hint: (kind: Hint) => void,
  signal: AbortSignal,
): void {
  const container = map.getContainer();
  const options = { capture: true, passive: true, signal };
  // An author's template is slotted into its popup from the page.
  const isInPopup = (event: Event) =>
    event.composedPath().some((node) => node instanceof Element && node.matches('.leaflet-popup'));

  const handleWheel = (event: WheelEvent) => {
    const { scrollWheelZoom, staticMap } = settings();
    const zooms = () => event.ctrlKey || event.metaKey || (scrollWheelZoom ?? !isInScroller(container));
    if (staticMap || isInPopup(event) || zooms()) return;
    event.stopPropagation();
    hint('wheel');
  };
  const handlePointer = ({ pointerType }: PointerEvent) => {
    const isForPage = pointerType === 'touch' && isInScroller(container);
    map.dragging[isForPage || settings().staticMap ? 'disable' : 'enable']();
  };
  const handleSwipe = (event: TouchEvent) => {
    const isOnHandle = (event.target as Element).closest('.handle') !== null;
    const scrollsPage = event.touches.length === 1 && !map.dragging.enabled();
    if (scrollsPage && !settings().staticMap && !isInPopup(event) && !isOnHandle) hint('touch');
  };
  container.addEventListener('wheel', handleWheel, options);
  container.addEventListener('pointerdown', handlePointer, options);
  container.addEventListener('touchmove', handleSwipe, options);
}
