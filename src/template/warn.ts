const said = new Set<string>();

/** Tells the page's author of a fault, once however many times it is met. */
export function warn(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`open-data-widgets: ${message}`);
}
