/** Whether a widget holds a template of its own. The blank lines that page editors put in are not one. */
export function hasBody(widget: Element): boolean {
  return Boolean(widget.textContent.trim() || widget.querySelector(':not(p, br)'));
}
