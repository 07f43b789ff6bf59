import { Parser } from 'saxen';
import { messageOf } from '../../../protocol/errors.js';
import type { Job } from '../job.js';
import { fileError } from '../messages.js';

const PIECE_BYTES = 1 << 16;

export type Attributes = Partial<Record<string, string>>;

/** Tags are named without their prefix. */
export interface XmlListener {
  open?(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** Parses a piece of the XML at each step, and gives the share done so far. */
export function* streamXml(bytes: Uint8Array, listener: XmlListener): Generator<number, void> {
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => listener.open?.(local(name), attributes));
  parser.on('closeTag', (name) => listener.close?.(local(name)));
  parser.on('text', (text) => listener.text?.(unescapeXml(text)));
  parser.on('cdata', (text) => listener.text?.(text));
  parser.on('error', (error) => {
    throw fileError(`It is damaged (${messageOf(error)}). Open it and save it again.`, error);
  });
  const decoder = new TextDecoder();
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true }));
    if (start + PIECE_BYTES >= bytes.length) parser.end();
    yield start / bytes.length;
  }
}

export async function walkXml(bytes: Uint8Array | undefined, job: Job, listener: XmlListener): Promise<void> {
  const steps = streamXml(bytes ?? new Uint8Array(), listener);
  while (!steps.next().done) if (job.isDueToPause) await job.pause();
}

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoder cuts characters beyond the basic plane, such as emoji, in half. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|([a-z]{2,4}));/gi, (entity, number: string | undefined, name: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES[name] ?? entity),
  );
}
