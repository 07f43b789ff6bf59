// Addresses on the portal. Each `baseUrl` ends in a slash, and so does each result.

export function datasetPageUrl(baseUrl: string, datasetid: string): string {
  return `${baseUrl}explore/dataset/${encodeURIComponent(datasetid)}/`;
}

export function datasetApiUrl(baseUrl: string, datasetid: string): string {
  return `${baseUrl}api/datasets/1.0/${encodeURIComponent(datasetid)}/`;
}
