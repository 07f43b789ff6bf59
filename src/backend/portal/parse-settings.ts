import { messageOf } from '../../protocol/errors.js';
import { fromUtf8, type Bytes } from '../ingest/bytes.js';
import { JsonText } from '../ingest/formats/json-text.js';
import { Job } from '../ingest/job.js';
import { fileError } from '../ingest/messages.js';
import { recogniseText } from '../ingest/recognise.js';
import { decodeText } from '../ingest/text/decode.js';
import { isDataPackage, settingsOfPackage } from './data-package.js';
import { checkSettings } from './settings-schema.js';
import type { PortalSettings } from './settings.js';

const FAULTS_LISTED = 5;

/** Reads a `portal.json` or a `datapackage.json`. */
export async function parseSettings(bytes: Bytes, path: string): Promise<PortalSettings> {
  try {
    const value = parseJson((await decodeText(bytes, undefined, new Job())).text);
    if (!isDataPackage(value)) return checked(value);
    const settings = checked(settingsOfPackage(value));
    return { ...settings, datasets: settings.datasets.map((entry) => ({ ...entry, guessesFacets: true })) };
  } catch (error) {
    throw fileError(`${path}: ${messageOf(error)}`, error);
  }
}

function parseJson(text: Bytes): unknown {
  try {
    return JSON.parse(fromUtf8(text));
  } catch (error) {
    if (recogniseText(text) !== 'json') throw fileError('It is not JSON. Settings start with {.', error);
    // This finds the line of the fault, and throws.
    const json = new JsonText(text);
    for (const value of json.values()) json.parse(value);
    throw fileError('It holds more than one JSON value.', error);
  }
}

function checked(value: unknown): PortalSettings {
  const result = checkSettings(value);
  if (!Array.isArray(result)) return result;
  const more = result.length > FAULTS_LISTED ? `\nAnd ${result.length - FAULTS_LISTED} more.` : '';
  throw fileError(result.slice(0, FAULTS_LISTED).join('\n') + more);
}
