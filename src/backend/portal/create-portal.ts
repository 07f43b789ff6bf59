import type { Dataset, Field } from '../../protocol/dataset.js';
import { ApiError, messageOf } from '../../protocol/errors.js';
import { isGeographic } from '../../protocol/fields.js';
import type { Reading } from '../../protocol/reading.js';
import { readTable } from '../ingest/read-table.js';
import type { LoadedDataset, Portal, PortalOptions } from './portal.js';

type Entry = Partial<Omit<Dataset, 'fields'>> & { readonly file: string; readonly fields?: readonly Partial<Field>[] };

interface Settings {
  readonly title?: string;
  readonly datasets: readonly Entry[];
}

const idOf = ({ datasetid, file }: Entry) => datasetid ?? file.replace(/^.*\/|\.[^./]*$/g, '');

export function createPortal({ files, source, onReading }: PortalOptions): Portal {
  const readings = new Map<string, Reading>();
  const loads = new Map<string, Promise<LoadedDataset>>();
  let settings: Settings | undefined;
  let catalog: readonly Dataset[] | undefined;

  const readText = async (path: string) => new Response((await files.open(path)).body).text();

  async function readSettings(): Promise<Settings> {
    return (settings ??=
      'portal' in source
        ? (JSON.parse(await readText(source.portal)) as Settings)
        : { datasets: source.files.map((file) => ({ file })) });
  }

  function announce(reading: Reading): void {
    readings.set(reading.datasetid, reading);
    onReading?.(reading);
  }

  async function load(datasetid: string, { file, fields: listed = [], ...stated }: Entry): Promise<LoadedDataset> {
    announce({ datasetid, file, state: 'reading', progress: { rows: 0 } });
    try {
      const { format, table } = readTable(await readText(file), listed);
      const { fields, rowCount } = table;
      announce({ datasetid, file, state: 'ready', report: { format, rows: rowCount, fields, warnings: [] } });
      const metas = { title: datasetid, ...stated.metas, records_count: rowCount };
      const features = fields.some(isGeographic) ? ['analyze', 'geo'] : ['analyze'];
      return { table, description: { features, has_records: rowCount > 0, ...stated, datasetid, metas, fields } };
    } catch (error) {
      loads.delete(datasetid);
      announce({ datasetid, file, state: 'failed', error: messageOf(error) });
      throw new ApiError('file', messageOf(error), { cause: error });
    }
  }

  async function dataset(id: string): Promise<LoadedDataset> {
    const entry = (await readSettings()).datasets.find((candidate) => idOf(candidate) === id);
    if (!entry) throw new ApiError('not-found', `There is no dataset "${id}".`);
    if (!loads.has(id)) loads.set(id, load(id, entry));
    return loads.get(id)!;
  }

  return {
    dataset,
    title: async () => (await readSettings()).title ?? 'Open data',
    async catalog() {
      const loaded = await Promise.all((await readSettings()).datasets.map((entry) => dataset(idOf(entry))));
      return (catalog ??= loaded.map(({ description }) => description));
    },
    asset: (datasetId, _kind, id) => Promise.reject(new ApiError('not-found', `"${datasetId}" has no file "${id}".`)),
    readings: () => [...readings.values()],
    refresh() {
      loads.clear();
      settings = catalog = undefined;
      return Promise.resolve();
    },
  };
}
