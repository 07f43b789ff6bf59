import { binaryText, bytesOf } from './bytes.js';

/** Past this size a file is not going into a link, so how well it compresses does not matter. */
const LARGEST_ESCAPED = 500_000;

/** All but the characters that an address, an attribute and a page editor all leave alone. */
const UNSAFE = /[^\w,.;:/()*+=@!|~-]/g;

/** A file as an address without its name. Text stays legible, since that compresses far better than base64. */
export function toDataUrl(bytes: Uint8Array): string {
  const binary = binaryText(bytes);
  if (bytes.length <= LARGEST_ESCAPED && !binary.includes('\0')) {
    return `data:,${binary.replace(UNSAFE, (unsafe) => `%${unsafe.charCodeAt(0).toString(16).padStart(2, '0')}`)}`;
  }
  return `data:;base64,${btoa(binary)}`;
}

/** Gives `undefined` for any other address, and for a damaged one. */
export function fromDataUrl(address: string): Uint8Array<ArrayBuffer> | undefined {
  const header = /^data:[^,#]*,/.exec(address)?.[0];
  if (!header) return undefined;
  const [body = ''] = address.slice(header.length).split('#');
  const binary = binaryText(new TextEncoder().encode(body)).replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  try {
    return bytesOf(header.endsWith(';base64,') ? atob(binary) : binary);
  } catch {
    return undefined;
  }
}
