import { parseMetadataDate } from '../table/metadata.js';
import { plainText } from '../table/plain-text.js';
import { recordId } from '../table/record-ids.js';
import { attributeFields, geometryReader, textReader, titleReader } from './cells.js';
import type { Chunks, Export } from './export.js';
import { writeAtom, writeRss, type Feed, type FeedEntry } from './feeds.js';
import { datasetApiUrl, datasetPageUrl } from './links.js';

export const writeRecordsRss = (job: Export): Chunks => writeRss(feedOf(job));
export const writeRecordsAtom = (job: Export): Chunks => writeAtom(feedOf(job));

function feedOf(job: Export): Feed {
  const { table, description } = job.dataset;
  const { datasetid, metas } = description;
  const updated = new Date(parseMetadataDate(metas.modified ?? ''));
  const values = attributeFields(job).map((field) => ({ label: field.label, read: textReader(job, field) }));
  const readTitle = titleReader(job);
  const readGeometry = geometryReader(job);

  function* entries(): Generator<FeedEntry> {
    for (const row of job.rows) {
      const id = recordId(table, row);
      const geometry = readGeometry(row);
      yield {
        title: readTitle(row) || id,
        link: `${datasetApiUrl(job.baseUrl, datasetid)}records/${id}`,
        lines: values.flatMap(({ label, read }) => (read(row) ? `${label}: ${read(row)}` : [])),
        updated,
        position: geometry?.type === 'Point' ? geometry.coordinates : undefined,
      };
    }
  }

  const title = metas.title ?? datasetid;
  const link = datasetPageUrl(job.baseUrl, datasetid);
  const lines = [plainText(metas.description ?? '')];
  return { title, link, lines, updated, author: metas.publisher ?? title, entries: entries() };
}
