import * as v from 'valibot';
import { ApiError } from '../protocol/errors.js';
import { MAP_VERSION, type MapDocument } from './document.js';
import { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS, type Setting, type SettingsTable } from './settings.js';

const MOST_GROUPS = 100;
const MOST_LAYERS_IN_GROUP = 50;

const optionalText = v.optional(v.string());

/** Unlike valibot's own record, it keeps keys such as `constructor`, which a category may be called. */
function recordOf(value: v.GenericSchema, message: string): v.GenericSchema {
  const isRecord = (input: unknown): input is object =>
    typeof input === 'object' && input !== null && !Array.isArray(input);
  return v.custom((input) => isRecord(input) && Object.values(input).every((item) => v.is(value, item)), message);
}

function schemaOf({ type, options = [], min = -Infinity, max = Infinity }: Setting): v.GenericSchema {
  if (type === 'number') return v.pipe(v.number(), v.finite(), v.minValue(min), v.maxValue(max));
  if (type === 'flag' || type === 'condition') return v.boolean();
  if (type === 'choice') return v.picklist(options);
  return type === 'colors' ? recordOf(v.string(), 'Expected colours by value') : v.string();
}

function entriesOf(table: SettingsTable): v.ObjectEntries {
  return Object.fromEntries(Object.entries(table).map(([name, setting]) => [name, v.optional(schemaOf(setting))]));
}

const data = v.object({
  context: optionalText,
  domain: optionalText,
  portal: optionalText,
  src: optionalText,
  dataset: optionalText,
  parameters: v.optional(recordOf(v.union([v.string(), v.array(v.string())]), 'Expected texts by parameter')),
});

const refinement = v.object({
  context: v.string(),
  mapField: optionalText,
  contextField: optionalText,
  replace: v.optional(v.boolean()),
});

const layer = v.object({
  ...entriesOf(LAYER_SETTINGS),
  data,
  join: v.optional(data),
  refineOnClick: v.optional(v.array(refinement)),
  template: optionalText,
});

const group = v.object({
  ...entriesOf(GROUP_SETTINGS),
  layers: v.pipe(v.array(layer), v.maxLength(MOST_LAYERS_IN_GROUP)),
});

const map = v.object({
  version: v.literal(MAP_VERSION),
  title: optionalText,
  ...entriesOf(MAP_SETTINGS),
  groups: v.pipe(v.array(group), v.maxLength(MOST_GROUPS)),
});

/**
 * Checks a value from a link, a file or storage, and gives it without the keys that the format lacks. Throws an
 * `ApiError` of kind `settings` that names the first fault.
 */
export function parseMapDocument(value: unknown): MapDocument {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > MAP_VERSION) {
    throw new ApiError('settings', `This map is in format ${version}. Update open-data-widgets to open it.`);
  }
  const result = v.safeParse(map, value, { abortEarly: true });
  if (result.success) return result.output as MapDocument;
  const [issue] = result.issues;
  const place = v.getDotPath(issue);
  throw new ApiError('settings', `This is not a valid map${place ? `, at ${place}` : ''}. ${issue.message}.`);
}
