const NUMBERS_ONLY = '\0interpolate-numbers';

/** Our scales map numbers to numbers, so the builds spare them the colour parser that d3-scale brings by default. */
export function slimScales() {
  return {
    name: 'slim-scales',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id, importer) => (id === 'd3-interpolate' && importer?.includes('d3-scale') ? NUMBERS_ONLY : undefined),
    load(id) {
      if (id !== NUMBERS_ONLY) return undefined;
      return `export const interpolateNumber = (from, to) => (share) => from * (1 - share) + to * share;
        export const interpolate = interpolateNumber;
        export const interpolateRound = (from, to) => (share) => Math.round(interpolateNumber(from, to)(share));
        export function piecewise() {
          throw new Error('Diverging scales are left out of this build.');
        }`;
    },
  };
}
