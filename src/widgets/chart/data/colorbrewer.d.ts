// The schemes alone weigh a seventh of the whole library, whose types do not cover this path.
declare module 'chroma-js/src/colors/colorbrewer.js' {
  /** By name, in any case. */
  const schemes: Readonly<Record<string, readonly string[] | undefined>>;
  export default schemes;
}
