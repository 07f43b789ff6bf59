import { textElement } from '../../export/xml.js';
import { DEFAULT_CRS } from '../ogc/axes.js';
import { corners } from '../ogc/capabilities.js';
import { element, within } from '../ogc/markup.js';
import type { ElementSet, Summary } from './summary.js';

const TAGS = { brief: 'csw:BriefRecord', summary: 'csw:SummaryRecord', full: 'csw:Record' };

const each = (tag: string, values: readonly string[]) => values.map((value) => textElement(tag, value));

export function writeDublinCore(record: Summary, set: ElementSet): string {
  const { bounds, all } = record;
  const brief = [
    textElement('dc:identifier', record.id),
    textElement('dc:title', record.title),
    textElement('dc:type', 'dataset'),
  ];
  const summary = [
    ...each('dc:subject', record.subjects),
    ...each('dc:format', record.mediaTypes),
    textElement('dct:modified', record.modified),
    textElement('dct:abstract', record.abstract),
  ];
  const full = [
    ...['creator', 'publisher', 'contributor', 'language'].flatMap((name) => each(`dc:${name}`, all(name))),
    ...each('dc:rights', all('license')),
    ...each('dc:source', all('references')),
    ...each('dct:spatial', all('territory')),
    ...record.links.map(({ url, protocol }) => textElement('dct:references', url, `scheme="${protocol}"`)),
  ];
  // This system puts latitude first.
  const box = bounds
    ? element('ows:BoundingBox', { crs: DEFAULT_CRS }, corners([bounds[1], bounds[0]], [bounds[3], bounds[2]]))
    : '';
  return within(TAGS[set], brief, set === 'brief' ? [] : summary, set === 'full' ? full : [], box);
}
