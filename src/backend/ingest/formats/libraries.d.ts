// The parts that we use of two libraries that ship no types.

declare module 'shpjs' {
  /** A GeoJSON geometry, or `null`, for each record. */
  export function parseShp(shp: Uint8Array): unknown[];
}

declare module 'saxen' {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Partial<Record<string, string>>, decode: Decode) => void,
    ): this;
    on(event: 'text', listener: (text: string, decode: Decode) => void): this;
    on(event: 'closeTag' | 'cdata', listener: (text: string) => void): this;
    on(event: 'error', listener: (error: Error) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
