import type { Dataset } from '../protocol/dataset.js';
import type { Parameters } from '../protocol/query.js';
import type {
  AnalyzeResult,
  AnalyzeRow,
  BoundingBoxResult,
  ClustersResult,
  DataRecord,
  PreviewShape,
  RecordsResult,
} from '../protocol/responses.js';
import {
  namedParameters,
  searchParameters,
  viewParameters,
  type AnalyzeCall,
  type DownloadCall,
  type GeoClusterCall,
  type GeoPolygonCall,
  type GeoPreviewCall,
  type SearchCall,
  type ViewCall,
} from './calls.js';
import { WHOLE_DESCRIPTION, datasetApiPath } from './dataset-address.js';
import type { CallOptions, Requester } from './requester.js';

/** The calls that concern one dataset. */
export class DatasetApi {
  readonly id: string;
  readonly #requester: Requester;
  readonly #path: string;

  constructor(requester: Requester, id: string) {
    this.id = id;
    this.#requester = requester;
    this.#path = datasetApiPath(id);
  }

  /** The dataset's metadata and fields. */
  async describe(call: CallOptions = {}): Promise<Dataset> {
    const url = this.#requester.url(this.#path, call, WHOLE_DESCRIPTION);
    const dataset = await this.#requester.json<Partial<Dataset>>(url, call, 'datasetid');
    return { datasetid: this.id, metas: {}, fields: [], ...dataset };
  }

  search(call: SearchCall = {}): Promise<RecordsResult> {
    return this.#get('search', call, searchParameters(call), 'records');
  }

  record(recordid: string, call: CallOptions = {}): Promise<DataRecord> {
    const url = this.#requester.url(`${this.#path}records/${encodeURIComponent(recordid)}`, call);
    return this.#requester.json(url, call, 'recordid');
  }

  async analyze(call: AnalyzeCall): Promise<AnalyzeResult> {
    const { x, sort = null, maxpoints, precision, periodic } = call;
    const answer = await this.#get<AnalyzeResult | AnalyzeRow[]>('analyze', call, {
      ...{ x, sort, start: null, maxpoints, precision, periodic },
      ...namedParameters('y', call.series),
      ...namedParameters('agg', call.aggregations),
      ...namedParameters('join', call.joins),
    });
    return Array.isArray(answer) ? { results: answer, aggregations: {} } : answer;
  }

  boundingBox(call: ViewCall = {}): Promise<BoundingBoxResult> {
    return this.#get('boundingbox', call, viewParameters(call), 'count');
  }

  geoCluster(call: GeoClusterCall): Promise<ClustersResult> {
    return this.#get('geocluster', call, {
      ...viewParameters(call),
      ...namedParameters('y', call.series),
      clusterprecision: call.zoom,
      clusterdistance: call.distance ?? 50,
      clustermode: call.mode,
      return_polygons: call.outlines,
    });
  }

  /** One entry for each distinct shape. */
  geoPolygon(call: GeoPolygonCall): Promise<ClustersResult> {
    return this.#get('geopolygon', call, {
      ...viewParameters(call),
      ...namedParameters('y', call.series),
      clusterprecision: call.zoom,
      geo_field: call.geoField,
      maxpoints: call.maxpoints,
    });
  }

  /** Simplified shapes, without their fields. */
  geoPreview(call: GeoPreviewCall): Promise<PreviewShape[]> {
    return this.#get('geopreview', call, { ...viewParameters(call), clusterprecision: call.zoom, rows: call.rows });
  }

  /** Every matching record, as a reply to be streamed. */
  download(call: DownloadCall = {}): Promise<Response> {
    return this.#requester.stream(this.#url('download', call, downloadParameters(call)), call);
  }

  /** The same as text, shared and cached as other answers are. */
  downloadText(call: DownloadCall = {}): Promise<string> {
    return this.#requester.text(this.#url('download', call, downloadParameters(call)), call);
  }

  /** Matching records, beyond the paging limit of `search`. */
  downloadRecords(call: Omit<DownloadCall, 'format'> = {}): Promise<DataRecord[]> {
    return this.#get('download', call, downloadParameters({ ...call, format: 'json' }));
  }

  /** The portal's export link, for readers to follow. */
  downloadUrl(call: DownloadCall = {}): string {
    return this.#requester.url(
      `explore/dataset/${encodeURIComponent(this.id)}/download/`,
      call,
      downloadParameters(call),
    );
  }

  /** The address of a `file` value, or of its thumbnail. */
  fileUrl(fileId: string, size?: number): string {
    return this.#requester.url(`${this.#path}files/${encodeURIComponent(fileId)}/${size ?? ''}`);
  }

  attachmentUrl(id: string, kind: 'attachments' | 'alternative_exports' = 'attachments'): string {
    return this.#requester.url(`${this.#path}${kind}/${encodeURIComponent(id)}/`);
  }

  #url(endpoint: string, call: CallOptions, own: Parameters): string {
    return this.#requester.url(`api/records/1.0/${endpoint}/`, call, { ...own, dataset: this.id });
  }

  #get<T>(endpoint: string, call: CallOptions, own: Parameters, mark?: string): Promise<T> {
    return this.#requester.json(this.#url(endpoint, call, { format: null, ...own }), call, mark);
  }
}

function downloadParameters(call: DownloadCall): Parameters {
  const { format = 'csv', fields, rows, zoom } = call;
  const simplified = zoom === undefined ? {} : { geo_simplify: true, geo_simplify_zoom: zoom };
  return { ...viewParameters(call), sort: undefined, format, fields: fields?.join(), rows, ...simplified };
}
