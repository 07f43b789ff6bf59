/** Whether a text is a whole address on the web, and nothing more. */
export function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text);
}

/** The address that a text is, if it is safe to link to: one on the web, or for mail. */
export function linkTarget(text: string): string | undefined {
  if (isWebAddress(text)) return text;
  return /^[\w.+-]+@[\w-]+(\.[\w-]+)+$/.test(text) ? `mailto:${text}` : undefined;
}

/** An address in full, so that it means the same on any page. A malformed one stays as it is. */
export function resolveAddress(address: string, base: string | undefined): string {
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}
