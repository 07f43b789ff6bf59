// Modules that .config/map-data makes at build time.

declare module 'virtual:map/icons' {
  export const names: readonly string[];
  export const parcelSize: number;
  /** Path data on a 15 by 15 grid, in the order of the names. */
  export const parcels: readonly (() => Promise<{ default: readonly string[] }>)[];
}

declare module 'virtual:map/outline' {
  export const extent: number;
  export const detailZoom: number;
  /** Encoded rings: under `world`, and under `X_Y` for each tile of the detail zoom that has land. */
  export const sheets: Readonly<Partial<Record<string, () => Promise<{ default: string }>>>>;
}

declare module 'virtual:map/places' {
  /** A line for each place: `name|country|lon|lat`, or `name||west|south|east|north`. */
  const rows: string;
  export default rows;
}
