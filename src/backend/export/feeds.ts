import type { Position } from '../../protocol/geometry.js';
import { XML_DECLARATION, escapeXml, textElement } from './xml.js';

export interface FeedEntry {
  readonly title: string;
  /** A lasting address, which also identifies the entry. */
  readonly link: string;
  /** Plain text. */
  readonly lines: readonly string[];
  /** An invalid date is an unknown one. */
  readonly updated: Date;
  readonly position?: Position;
}

export interface Feed extends FeedEntry {
  readonly author: string;
  readonly entries: Iterable<FeedEntry>;
}

const GEORSS = 'xmlns:georss="http://www.georss.org/georss"';

const isKnown = (date: Date) => !Number.isNaN(date.getTime());

/** Readers render a description as HTML, so its text is escaped for that as well as for XML. */
const htmlOf = ({ lines }: FeedEntry) => lines.map(escapeXml).join('<br>');

const pointOf = ({ position }: FeedEntry) => textElement('georss:point', position?.slice(0, 2).reverse().join(' '));

export function* writeRss(feed: Feed): Generator<string> {
  const describe = (entry: FeedEntry) =>
    textElement('title', entry.title) +
    textElement('link', entry.link) +
    textElement('description', htmlOf(entry) || escapeXml(entry.title)) +
    textElement('pubDate', isKnown(entry.updated) ? entry.updated.toUTCString() : undefined);

  yield `${XML_DECLARATION}<rss version="2.0" ${GEORSS}><channel>${describe(feed)}\n`;
  for (const entry of feed.entries) {
    yield `<item>${describe(entry)}${textElement('guid', entry.link)}${pointOf(entry)}</item>\n`;
  }
  yield '</channel></rss>\n';
}

export function* writeAtom(feed: Feed): Generator<string> {
  // Atom insists on a date.
  const now = new Date();
  const describe = ({ title, link, updated }: FeedEntry) =>
    `${textElement('title', title)}${textElement('id', link)}<link href="${escapeXml(link)}"/>` +
    textElement('updated', (isKnown(updated) ? updated : now).toISOString());

  yield `${XML_DECLARATION}<feed xmlns="http://www.w3.org/2005/Atom" ${GEORSS}>${describe(feed)}`;
  yield `<author>${textElement('name', feed.author)}</author>\n`;
  for (const entry of feed.entries) {
    yield `<entry>${describe(entry)}${textElement('content', htmlOf(entry), 'type="html"')}${pointOf(entry)}</entry>\n`;
  }
  yield '</feed>\n';
}
