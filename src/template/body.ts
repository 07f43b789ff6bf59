/** Whether a widget holds a template of its own. The blank lines that page editors put in are not one. */
export function hasBody(widget: Element): boolean {
  return Boolean(widget.textContent.trim() || widget.querySelector(':not(p, br)'));
}

/** A widget's template as text, whether or not the engine has yet put it away in a `<template>`. */
export function bodyMarkup(widget: Element): string {
  return (widget.querySelector(':scope > template') ?? widget).innerHTML.trim();
}
