import type { Bounds } from '../../../protocol/geometry.js';
import { escapeXml, textElement } from '../../export/xml.js';
import { element, within } from '../ogc/markup.js';
import type { ElementSet, OnlineResource, Summary } from './summary.js';

const CODE_LISTS = 'http://standards.iso.org/iso/19139/resources/gmxCodelists.xml';

const text = (tag: string, value: string | undefined) => within(tag, textElement('gco:CharacterString', value));

/** The schema wants these elements even when nothing is known. */
const required = (tag: string, markup: string) => markup || element(tag, { 'gco:nilReason': 'missing' });
const requiredText = (tag: string, value: string | undefined) => required(tag, text(tag, value));

function code(tag: string, list: string, value: string): string {
  return within(
    tag,
    element(`gmd:${list}`, { codeList: `${CODE_LISTS}#${list}`, codeListValue: value }, escapeXml(value)),
  );
}

export function writeIso(record: Summary, set: ElementSet): string {
  const modified = textElement('gco:DateTime', record.modified);
  return within(
    'gmd:MD_Metadata',
    text('gmd:fileIdentifier', record.id),
    text('gmd:language', record.all('language')[0]),
    code('gmd:characterSet', 'MD_CharacterSetCode', 'utf8'),
    code('gmd:hierarchyLevel', 'MD_ScopeCode', 'dataset'),
    required('gmd:contact', within('gmd:contact', party(record, 'pointOfContact'))),
    required('gmd:dateStamp', within('gmd:dateStamp', modified)),
    text('gmd:metadataStandardName', 'ISO 19115:2003/19139'),
    within('gmd:identificationInfo/gmd:MD_DataIdentification', identification(record, set, modified)),
    set === 'brief' ? '' : distribution(record),
  );
}

function identification(record: Summary, set: ElementSet, modified: string): string[] {
  const { all, bounds } = record;
  const revision =
    modified &&
    within('gmd:date/gmd:CI_Date', within('gmd:date', modified), code('gmd:dateType', 'CI_DateTypeCode', 'revision'));
  const keywords = record.subjects.map((subject) => text('gmd:keyword', subject));
  const licences = all('license').map((licence) => text('gmd:useLimitation', licence));
  return [
    within(
      'gmd:citation/gmd:CI_Citation',
      text('gmd:title', record.title),
      required('gmd:date', revision),
      within('gmd:identifier/gmd:MD_Identifier', text('gmd:code', record.id)),
    ),
    requiredText('gmd:abstract', record.abstract),
    set === 'full' ? within('gmd:pointOfContact', party(record, 'publisher')) : '',
    set === 'brief' ? '' : within('gmd:descriptiveKeywords/gmd:MD_Keywords', keywords),
    set === 'full' ? within('gmd:resourceConstraints/gmd:MD_LegalConstraints', licences) : '',
    requiredText('gmd:language', all('language')[0]),
    bounds ? extent(bounds) : '',
  ];
}

function party({ all }: Summary, role: string): string {
  const email = text('gmd:electronicMailAddress', all('dcat.contact_email')[0]);
  const known = [
    text('gmd:individualName', all('dcat.contact_name')[0]),
    text('gmd:organisationName', all('publisher')[0]),
    within('gmd:contactInfo/gmd:CI_Contact/gmd:address/gmd:CI_Address', email),
  ].join('');
  return known && within('gmd:CI_ResponsibleParty', known, code('gmd:role', 'CI_RoleCode', role));
}

function extent([west, south, east, north]: Bounds): string {
  const sides = {
    westBoundLongitude: west,
    eastBoundLongitude: east,
    southBoundLatitude: south,
    northBoundLatitude: north,
  };
  return within(
    'gmd:extent/gmd:EX_Extent/gmd:geographicElement/gmd:EX_GeographicBoundingBox',
    // A decimal may have no exponent.
    Object.entries(sides).map(([side, value]) => within(`gmd:${side}`, textElement('gco:Decimal', value.toFixed(7)))),
  );
}

function distribution({ mediaTypes, links }: Summary): string {
  const format = (name: string) =>
    within('gmd:distributionFormat/gmd:MD_Format', text('gmd:name', name), required('gmd:version', ''));
  const link = ({ url, protocol, name }: OnlineResource) =>
    within(
      'gmd:onLine/gmd:CI_OnlineResource',
      within('gmd:linkage', textElement('gmd:URL', url)),
      text('gmd:protocol', protocol),
      text('gmd:name', name),
    );
  return within(
    'gmd:distributionInfo/gmd:MD_Distribution',
    mediaTypes.map(format),
    within('gmd:transferOptions/gmd:MD_DigitalTransferOptions', links.map(link)),
  );
}
