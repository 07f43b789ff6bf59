import { clamp } from '../../ui/clamp.js';

const GAP = 4;
const NARROWEST = 220;
const TALLEST = 360;

/** Puts a popover under its button, or above it where there is more room, and within the window's width. */
export function placePanel(panel: HTMLElement, button: Element): void {
  const { top, bottom, left, right, width } = button.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const [above, below] = [top - 2 * GAP, innerHeight - bottom - 2 * GAP];
  const isAbove = below < TALLEST && above > below;
  const panelWidth = clamp(width, NARROWEST, clientWidth);
  const start = button.matches(':dir(rtl)') ? right - panelWidth : left;
  Object.assign(panel.style, {
    width: `${panelWidth}px`,
    maxHeight: `${Math.min(isAbove ? above : below, TALLEST)}px`,
    left: `${scrollX + Math.max(Math.min(start, clientWidth - panelWidth), 0)}px`,
    top: `${scrollY + (isAbove ? top - GAP : bottom + GAP)}px`,
    translate: isAbove ? '0 -100%' : '',
  });
}
