import { fileError } from '../ingest/messages.js';
import { slug } from '../ingest/names.js';
import { isObject } from '../is-object.js';

// Frictionless Data Packages, versions 1 and 2, as the settings that say the same. The result is checked as those are.

type Json = Record<string, unknown>;

const TYPES: Readonly<Partial<Record<string, string>>> = {
  string: 'text',
  integer: 'int',
  year: 'int',
  number: 'double',
  boolean: 'boolean',
  date: 'date',
  yearmonth: 'date',
  datetime: 'datetime',
  time: 'text',
  duration: 'text',
  geopoint: 'geo_point_2d',
  geojson: 'geo_shape',
};

const objectOf = (value: unknown): Json => (isObject(value) ? value : {});
const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
const textOf = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);

function withoutBlanks(object: Json): Json {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

export function isDataPackage(value: unknown): value is Json & { resources: unknown[] } {
  return isObject(value) && Array.isArray(value.resources) && !('datasets' in value);
}

export function settingsOfPackage(pack: Json & { resources: unknown[] }): Json {
  const datasets = pack.resources.map(objectOf).map((resource, index) => {
    const [file, secondPart] = listOf(resource.path ?? resource.url);
    if (secondPart || !(file ?? resource.data)) {
      throw fileError(`resources[${index}].path must name one file. Join a table that is split over several.`);
    }
    const dialect = objectOf(resource.dialect);
    const schema = objectOf(resource.schema);
    const id = slug(textOf(resource.name) ?? '', '-');
    return withoutBlanks({
      file: file ?? textOf(resource.name) ?? 'data',
      data: file ? undefined : resource.data,
      datasetid: id === resource.name && id !== 'search' ? id : undefined,
      encoding: textOf(resource.encoding),
      separator: dialect.delimiter,
      sheet: dialect.sheetName,
      header_line: dialect.header === false ? 0 : listOf(dialect.headerRows).at(-1),
      missing:
        schema.missingValues && listOf(schema.missingValues).map((value) => (isObject(value) ? value.value : value)),
      fields: listOf(schema.fields).map((field, position) =>
        fieldOf(objectOf(field), schema, dialect.header === false ? position : undefined),
      ),
      metas: metasOf(resource, pack, pack.resources.length === 1),
    });
  });
  return withoutBlanks({ title: textOf(pack.title) ?? textOf(pack.name), datasets });
}

/** `position` is given when the file has no header to find the column by. */
function fieldOf(field: Json, schema: Json, position: number | undefined): Json {
  const name = textOf(field.name) ?? '';
  const type = TYPES[textOf(field.type) ?? ''];
  const order = /%[dmy]/gi.exec(textOf(field.format) ?? '')?.[0].toLowerCase();
  const isNumber = type === 'double' || type === 'int';
  return withoutBlanks({
    ...(position === undefined
      ? { name }
      : { name: slug(name, '_').replace(/^(?=\d|$)/, '_'), column: `column_${position + 1}` }),
    label: textOf(field.title) ?? (position === undefined ? undefined : name),
    type,
    description: textOf(field.description),
    annotations: listOf(schema.primaryKey).includes(name) ? [{ name: 'id' }] : undefined,
    date_order: order && { '%d': 'dmy', '%m': 'mdy', '%y': 'ymd' }[order],
    decimal_separator: isNumber ? (field.decimalChar ?? (field.groupChar === '.' ? ',' : '.')) : undefined,
    point_order: type === 'geo_point_2d' && field.format !== 'object' ? 'lon,lat' : undefined,
  });
}

function metasOf(resource: Json, pack: Json, isOnly: boolean): Json {
  const license = objectOf(listOf(resource.licenses ?? pack.licenses)[0]);
  const source = objectOf(listOf(resource.sources ?? pack.sources)[0]);
  const publisher = listOf(pack.contributors)
    .map(objectOf)
    .find(({ role, roles }) => listOf(roles ?? role).includes('publisher'));
  const description = textOf(resource.description) ?? textOf(pack.description);
  return withoutBlanks({
    title: textOf(resource.title) ?? (isOnly ? textOf(pack.title) : undefined),
    description: description && paragraphs(description),
    publisher: textOf(publisher?.title) ?? textOf(source.title),
    license: textOf(license.title) ?? textOf(license.name),
    license_url: textOf(license.path),
    references: textOf(source.path) ?? textOf(pack.homepage),
    keyword: pack.keywords,
  });
}

/** A package describes itself in Markdown, which reads well enough as plain paragraphs. */
function paragraphs(text: string): string {
  const escaped = text.trim().replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return escaped
    .split(/\n\s*\n/)
    .map((paragraph) => `<p>${paragraph}</p>`)
    .join('');
}
