import { OWS_1_0, OWS_1_1 } from '../ogc/exceptions.js';
import { XLINK, XSI } from '../ogc/markup.js';

export const WFS_PATH = 'api/wfs';
export const FEATURES_NAMESPACE = 'urn:open-data-widgets:features';

/** What differs between the versions of WFS. */
export interface Version {
  readonly number: string;
  readonly isLegacy: boolean;
  readonly namespaces: Readonly<Record<'wfs' | 'gml' | 'ows' | 'ods' | 'xlink' | 'xsi', string>>;
  /** Under `SCHEMAS`. */
  readonly schemas: { readonly wfs: string; readonly gml: string };
  /** The names of its GML, of which the first is the usual one. */
  readonly formats: readonly string[];
}

export const SCHEMAS = 'http://schemas.opengis.net/';
const COMMON = { ods: FEATURES_NAMESPACE, xlink: XLINK, xsi: XSI };

export const WFS_2: Version = {
  number: '2.0.0',
  isLegacy: false,
  namespaces: { wfs: 'http://www.opengis.net/wfs/2.0', gml: 'http://www.opengis.net/gml/3.2', ows: OWS_1_1, ...COMMON },
  schemas: { wfs: 'wfs/2.0/wfs.xsd', gml: 'gml/3.2.1/gml.xsd' },
  formats: ['application/gml+xml; version=3.2', 'text/xml; subtype=gml/3.2.1', 'text/xml; subtype=gml/3.2', 'gml32'],
};

export const WFS_1: Version = {
  number: '1.1.0',
  isLegacy: true,
  namespaces: { wfs: 'http://www.opengis.net/wfs', gml: 'http://www.opengis.net/gml', ows: OWS_1_0, ...COMMON },
  schemas: { wfs: 'wfs/1.1.0/wfs.xsd', gml: 'gml/3.1.1/base/gml.xsd' },
  formats: ['text/xml; subtype=gml/3.1.1', 'gml3'],
};

export const VERSIONS = [WFS_2, WFS_1];
export const VERSION_NUMBERS = VERSIONS.map(({ number }) => number);
