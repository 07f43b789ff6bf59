import type { Dataset, Field, FieldType } from '../../../protocol/dataset.js';
import { XML_DECLARATION, escapeXml } from '../../export/xml.js';
import type { Call } from '../../routes/route.js';
import { RECORD_ID } from '../expression/expression.js';
import { NOT_IN_IDENTIFIER, renamed, renamedFields } from '../publishing.js';

export const ODATA_PATH = 'api/odata/';
export const NAMESPACE = 'OpenData';

export const EDM_TYPES: Readonly<Record<FieldType, string>> = {
  text: 'String',
  file: 'String',
  int: 'Int64',
  double: 'Double',
  date: 'Date',
  datetime: 'DateTimeOffset',
  boolean: 'Boolean',
  geo_point_2d: 'GeographyPoint',
  geo_shape: 'Geography',
};

const VOCABULARIES = 'https://oasis-tcs.github.io/odata-vocabularies/vocabularies/';

/** The datasets by the names of their entity sets, in which a character such as `-` becomes `_`. */
export async function entitySets({ portal }: Call): Promise<Map<string, Dataset>> {
  return renamed(await portal.catalog(), ({ datasetid }) => datasetid, NOT_IN_IDENTIFIER);
}

export function propertiesOf({ fields }: Pick<Dataset, 'fields'>): Map<string, Field> {
  return renamedFields(fields, NOT_IN_IDENTIFIER, RECORD_ID);
}

/** The `$metadata` document. */
export function writeMetadata(sets: ReadonlyMap<string, Dataset>): string {
  const types = [...sets].map(([name, dataset]) => entityType(name, dataset));
  const entries = [...sets].map(
    ([name, { metas }]) =>
      `<EntitySet Name="${name}" EntityType="${NAMESPACE}.${name}">${description(metas.title)}</EntitySet>\n`,
  );
  // The container has a schema of its own, so that no dataset's name can clash with it.
  return `${XML_DECLARATION}<edmx:Edmx xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx" Version="4.0">
<edmx:Reference Uri="${VOCABULARIES}Org.OData.Core.V1.xml">
<edmx:Include Namespace="Org.OData.Core.V1" Alias="Core"/>
</edmx:Reference>
<edmx:DataServices>
<Schema xmlns="http://docs.oasis-open.org/odata/ns/edm" Namespace="${NAMESPACE}">
${types.join('')}</Schema>
<Schema xmlns="http://docs.oasis-open.org/odata/ns/edm" Namespace="Portal">
<EntityContainer Name="Datasets">
${entries.join('')}</EntityContainer>
</Schema>
</edmx:DataServices>
</edmx:Edmx>
`;
}

function entityType(name: string, dataset: Dataset): string {
  const properties = [...propertiesOf(dataset)].map(([property, { type, label }]) => {
    const facets = type === 'datetime' ? ' Precision="3"' : '';
    return `<Property Name="${property}" Type="Edm.${EDM_TYPES[type]}"${facets}>${description(label)}</Property>\n`;
  });
  return `<EntityType Name="${name}">
<Key><PropertyRef Name="${RECORD_ID}"/></Key>
<Property Name="${RECORD_ID}" Type="Edm.String" Nullable="false"/>
${properties.join('')}</EntityType>
`;
}

function description(text: string | undefined): string {
  return text ? `<Annotation Term="Core.Description" String="${escapeXml(text)}"/>` : '';
}
