// chroma-js publishes its parts without types. Taking only those in use halves its weight.
declare module 'chroma-js/light' {
  export { default } from 'chroma-js';
}

declare module 'chroma-js/src/colors/colorbrewer.js' {
  const palettes: Readonly<Record<string, readonly string[]>>;
  export default palettes;
}

declare module 'chroma-js/src/io/*';
declare module 'chroma-js/src/interpolator/*';
