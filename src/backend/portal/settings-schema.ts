import * as v from 'valibot';
import { quote, suggestion } from '../ingest/messages.js';
import { FIELD_NAME } from '../ingest/names.js';
import { encodingNamed } from '../ingest/text/code-pages.js';
import { isObject } from '../is-object.js';
import { TimeZone } from '../table/time-zone.js';
import { SETTINGS_VERSION, type Audience, type PortalSettings } from './settings.js';

const FIELD_TYPES = [
  'text',
  'int',
  'double',
  'date',
  'datetime',
  'boolean',
  'geo_point_2d',
  'geo_shape',
  'file',
] as const;
const ANNOTATIONS = [
  'facet',
  'facetsort',
  'disjunctive',
  'multivalued',
  'hierarchical',
  'timeserie_precision',
  'unit',
  'decimals',
  'sortable',
];
const METAS = [
  'title',
  'description',
  'publisher',
  'license',
  'language',
  'modified',
  'timezone',
  'keyword',
  'theme',
  'records_count',
];
/** Among metadata they would do nothing, and leave public what was meant not to be. */
const ACCESS_KEYS = ['restricted', 'private', 'grants'];

// Each message completes a sentence that starts with the key.
const mustBe = (wanted: string) => (issue: v.BaseIssue<unknown>) => `must be ${wanted}, not ${issue.received}.`;

const succeeds = (attempt: (text: string) => unknown) => (text: string) => {
  try {
    return Boolean(attempt(text));
  } catch {
    return false;
  }
};

const text = v.string(mustBe('a text in quotes'));
const filledText = v.pipe(text, v.nonEmpty('must not be empty.'));
const textLike = (test: (text: string) => boolean, wanted: string) => v.pipe(text, v.check(test, mustBe(wanted)));
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, mustBe('a list in [ ]'));
const count = v.pipe(
  v.number(mustBe('a number')),
  v.check((value) => Number.isInteger(value) && value >= 0, mustBe('a whole number')),
);

const anyObject = v.custom<Record<string, unknown>>(isObject, mustBe('an object in { }'));
const textOrList = v.union([text, list(text)], mustBe('a text or a list of texts'));

const oneOf = <const Choices extends readonly string[]>(choices: Choices) =>
  v.picklist(
    choices,
    (issue) => `${mustBe(`one of ${choices.map(quote).join(', ')}`)(issue)}${suggestion(String(issue.input), choices)}`,
  );

/** An object in which any other key is a mistake. `adviceFor` may know where such a key belongs. */
function closed<Entries extends v.ObjectEntries>(
  entries: Entries,
  adviceFor: (key: string) => string | false = () => false,
) {
  const keys = Object.keys(entries);
  const explain = ({ expected, input }: v.BaseIssue<unknown>) => {
    if (expected !== 'never') return 'is missing.';
    return `is not a setting.${adviceFor(String(input)) || suggestion(String(input), keys) || ` Choose from ${keys.join(', ')}.`}`;
  };
  return v.pipe(anyObject, v.strictObject(entries, explain));
}

/** Portals have names of their own, so any is allowed unless it is a slip for a known one. */
const noSlipFor = (known: readonly string[]) =>
  v.check(
    (name: string) => known.some((other) => `${name}_`.startsWith(`${other}_`)) || !suggestion(name, known),
    ({ input }) => `is not known.${suggestion(input, known)}`,
  );

const CONVENTIONS = {
  decimal_separator: v.optional(oneOf(['.', ','])),
  date_order: v.optional(oneOf(['dmy', 'mdy', 'ymd'])),
  point_order: v.optional(oneOf(['lat,lon', 'lon,lat'])),
};

const annotation = closed({
  name: v.pipe(filledText, noSlipFor(ANNOTATIONS)),
  args: v.optional(list(v.union([text, v.number()], mustBe('a text or a number')))),
});

const field = v.pipe(
  closed(
    {
      name: filledText,
      column: v.optional(filledText),
      label: v.optional(text),
      type: v.optional(oneOf(FIELD_TYPES)),
      description: v.nullish(text),
      annotations: v.optional(list(annotation)),
      ...CONVENTIONS,
    },
    (key) => ANNOTATIONS.includes(key) && ` Write it as "annotations": [{ "name": "${key}" }].`,
  ),
  v.check(
    ({ name, column }) => !column || FIELD_NAME.test(name),
    'has a "column", so its "name" may hold only a to z, digits and _.',
  ),
);

const metas = v.pipe(
  anyObject,
  v.record(
    v.pipe(
      v.string(),
      noSlipFor(METAS),
      v.notValues(ACCESS_KEYS, 'hides nothing here. Write "restricted": true beside "file".'),
    ),
    v.unknown(),
  ),
  v.looseObject({
    title: v.optional(text),
    description: v.optional(text),
    publisher: v.optional(text),
    license: v.optional(text),
    language: v.optional(text),
    modified: v.optional(
      textLike((date) => /^\d{4}/.test(date) && !Number.isNaN(Date.parse(date)), 'a date such as "2024-03-09"'),
    ),
    timezone: v.optional(
      textLike(
        succeeds((name) => TimeZone.named(name)),
        'a time zone such as "Europe/Paris"',
      ),
    ),
    records_count: v.optional(count),
    theme: v.optional(textOrList),
    keyword: v.optional(textOrList),
  }),
);

const identifier = textLike((id) => /^[\p{L}\p{N}_][\p{L}\p{N}_.@-]*$/u.test(id), 'made of letters, digits, - and _');

const attachments = list(
  closed(
    {
      file: filledText,
      id: v.optional(identifier),
      title: v.optional(text),
      mimetype: v.optional(text),
      description: v.optional(text),
    },
    (key) => key === 'url' && ' Give the path or address as "file".',
  ),
);

/** Finds the first item that repeats an earlier one's value for a key. */
const unique = <Item extends object>(key: keyof Item & string) =>
  v.rawCheck<Item[]>(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    const values = dataset.value.flatMap((item) => item[key] ?? []);
    const seen = new Set<unknown>();
    const repeated = values.find((value) => seen.size === seen.add(value).size);
    if (repeated) addIssue({ message: `has the ${key} ${JSON.stringify(repeated)} twice.` });
  });

const flag = v.boolean(mustBe('true or false'));

const AUDIENCE = { user: v.optional(filledText), group: v.optional(filledText) };
const namesOne = <Item extends Audience>() =>
  v.check<Item, string>(({ user, group }) => !user !== !group, 'must name either a "user" or a "group".');

const grantQuery = textLike((query) => query.trim() !== '', 'a query');

const developmentUser = closed({
  username: filledText,
  password: filledText,
  name: v.optional(text),
  admin: v.optional(flag),
  groups: v.optional(list(filledText)),
  attributes: v.optional(v.pipe(anyObject, v.record(v.string(), textOrList))),
});

const entry = closed(
  {
    file: filledText,
    datasetid: v.optional(
      v.pipe(identifier, v.notValue('search', 'must not be "search", which is the path of the catalog.')),
    ),
    data: v.optional(v.union([text, list(v.unknown())], mustBe('a list of rows'))),
    sheet: v.optional(text),
    layer: v.optional(text),
    encoding: v.optional(textLike(succeeds(encodingNamed), 'an encoding such as "utf-8" or "windows-1252"')),
    separator: v.optional(
      textLike((separator) => /^[\t !#-~]$/.test(separator), 'one character, such as ";" or "\\t"'),
    ),
    header_line: v.optional(count),
    missing: v.optional(list(text)),
    ...CONVENTIONS,
    crs: v.optional(
      v.union(
        [
          filledText,
          v.pipe(
            v.number(),
            v.transform((code) => `EPSG:${code}`),
          ),
        ],
        mustBe('a text such as "EPSG:27700"'),
      ),
    ),
    coordinates: v.optional(
      v.lazy((value) => (value === false ? v.literal(false) : closed({ x: filledText, y: filledText }))),
    ),
    fields: v.optional(v.pipe(list(field), unique('name'))),
    metas: v.optional(metas),
    extra_metas: v.optional(anyObject),
    interop_metas: v.optional(v.pipe(anyObject, v.record(v.string(), anyObject))),
    features: v.optional(list(text)),
    // Both follow from the data. They are allowed so that a portal's description of a dataset can be pasted in.
    has_records: v.optional(flag),
    data_visible: v.optional(v.literal(true, 'can only be true. To hide a dataset, write "restricted": true.')),
    attachments: v.optional(v.pipe(attachments, unique('id'))),
    alternative_exports: v.optional(v.pipe(attachments, unique('id'))),
    restricted: v.optional(flag),
    grants: v.optional(list(v.pipe(closed({ ...AUDIENCE, query: v.optional(grantQuery) }), namesOne()))),
    publishers: v.optional(list(v.pipe(closed(AUDIENCE), namesOne()))),
  },
  (key) =>
    (METAS.includes(key) && ' Put it in "metas".') ||
    (key === 'delimiter' && ' Did you mean "separator"?') ||
    (key === 'id' && ' Did you mean "datasetid"?'),
);

const guardedEntry = v.pipe(
  entry,
  v.check(({ grants, restricted }) => !grants || restricted === true, 'has "grants", so it needs "restricted": true.'),
);

const SITE_KEYS = 'description footer logo accent language translations links map catalogs facets'.split(' ');

const portal = closed(
  {
    version: v.optional(
      v.literal(
        SETTINGS_VERSION,
        (issue) => `is ${issue.received}, but this release reads only version ${SETTINGS_VERSION}.`,
      ),
    ),
    title: v.optional(text),
    max_file_bytes: v.optional(count),
    site: v.optional(anyObject),
    private: v.optional(flag),
    quotas: v.optional(closed({ anonymous: v.optional(count), signed_in: v.optional(count) })),
    development_users: v.optional(v.pipe(list(developmentUser), unique('username'))),
    datasets: v.pipe(list(guardedEntry), unique('datasetid')),
  },
  (key) => SITE_KEYS.includes(key) && ' Put it in "site".',
);

/** Gives the settings, or else a sentence for each fault that names its key. */
export function checkSettings(value: unknown): PortalSettings | string[] {
  const { success, output, issues } = v.safeParse(portal, value);
  if (success) return output;
  return issues.map(({ path = [], message }) => {
    const key = path.map((step) => (typeof step.key === 'number' ? `[${step.key}]` : `.${String(step.key)}`)).join('');
    return `${key.slice(1) || 'It'} ${message}`;
  });
}
