// Apart from the client, since the script tag's loader asks for a description before that has arrived.

export const datasetApiPath = (id: string): string => `api/datasets/1.0/${encodeURIComponent(id)}/`;

/** Asks for all of a dataset's metadata. */
export const WHOLE_DESCRIPTION = { extrametas: 'true', interopmetas: 'true' };
