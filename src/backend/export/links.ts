import { CATALOG_PATH, datasetPath } from '../../protocol/pages.js';

// Addresses on the portal. Each `baseUrl` ends in a slash, and so does each result.

export function catalogPageUrl(baseUrl: string): string {
  return baseUrl + CATALOG_PATH;
}

export function datasetPageUrl(baseUrl: string, datasetid: string): string {
  return baseUrl + datasetPath(datasetid);
}

export function datasetApiUrl(baseUrl: string, datasetid: string): string {
  return `${baseUrl}api/datasets/1.0/${encodeURIComponent(datasetid)}/`;
}
