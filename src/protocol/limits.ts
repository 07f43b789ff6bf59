/** `start + rows` of a search may not pass this. */
export const PAGING_LIMIT = 10_000;

export const MAX_QUERY_LENGTH = 10_000;
export const MAX_QUERY_DEPTH = 100;
export const MAX_BODY_BYTES = 5_000_000;
export const MAX_COLUMNS = 2_000;
export const DEFAULT_MAX_FILE_BYTES = 250_000_000;
