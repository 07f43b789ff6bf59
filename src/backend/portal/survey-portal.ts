import type { Reading } from '../../protocol/reading.js';
import { isWebAddress } from '../addresses.js';
import { filesNamedIn } from './assets.js';
import type { ReadDataset } from './data-file.js';
import { FilePortal } from './file-portal.js';
import { mapFew } from './map-few.js';
import type { PortalOptions } from './portal.js';
import { SETTINGS_VERSION, listedPaths, type Entry, type PortalSettings } from './settings.js';

export interface PortalSurvey {
  /** With a fully described entry for each dataset that could be read, so that a catalog made of it opens no file. */
  readonly settings: PortalSettings;
  /** The local files that those datasets use, as the settings name them: data, attachments and `file` values. */
  readonly paths: readonly string[];
  /** Of every dataset, those that failed too. */
  readonly readings: readonly Reading[];
}

/** Reads the files of a portal, and writes down all that was guessed. */
export async function surveyPortal(
  options: PortalOptions,
  isWanted: (entry: Entry) => boolean = () => true,
): Promise<PortalSurvey> {
  const portal = new FilePortal(options);
  const { settings, dataFiles } = await portal.contents();
  const found = await mapFew(
    dataFiles.filter(({ entry }) => isWanted(entry)),
    async (file) => {
      const datasets = await file.load().catch(() => []);
      return datasets.map((dataset) => ({
        entry: fullEntry(file.entry, dataset),
        paths: [...listedPaths(file.entry), ...filesNamedIn(dataset.table).values(), ...file.companionPaths],
      }));
    },
  );
  return {
    settings: { version: SETTINGS_VERSION, ...settings, datasets: found.flat().map(({ entry }) => entry) },
    paths: [...new Set(found.flat().flatMap(({ paths }) => paths))].filter((path) => !isWebAddress(path)),
    readings: portal.readings(),
  };
}

function fullEntry(entry: Entry, { description, read }: ReadDataset): Entry {
  const { datasetid, metas, features } = description;
  const { sheet, layer } = read.report;
  const fields = description.fields.map((field, index) => {
    const listed = read.listed[index];
    // A field that is listed by its header goes on being found by it.
    return {
      ...listed,
      ...(listed && listed.name !== field.name ? { column: listed.column ?? listed.name } : {}),
      ...field,
    };
  });
  return {
    ...entry,
    guessesFacets: undefined,
    datasetid,
    ...(sheet ? { sheet } : {}),
    ...(layer ? { layer } : {}),
    metas,
    features,
    fields,
  };
}
