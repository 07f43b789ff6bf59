/** The form control that an event comes from. Selects and text areas are read alike. */
export const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

/** Whether a click asks the browser to open or save a link somewhere else. */
export function isForElsewhere({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  return button !== 0 || ctrlKey || metaKey || shiftKey || altKey;
}
