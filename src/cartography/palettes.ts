import type { ColorTable } from './settings.js';

/** For categories: Okabe and Ito's colours, then three of Paul Tol's, all chosen for colour-blind readers. */
export const CATEGORY_COLORS = [
  '#0072B2',
  '#E69F00',
  '#009E73',
  '#CC79A7',
  '#56B4E9',
  '#D55E00',
  '#F0E442',
  '#332288',
  '#882255',
  '#999933',
] as const;

/** For classes, when the author names no colours. It darkens steadily, so it also reads in grey. */
export const DEFAULT_SCALE = '#F2F0B8;#55B0AE;#173B7A';

export const DEFAULT_HEAT: ColorTable = {
  0.2: '#FDE29A',
  0.4: '#FBB454',
  0.6: '#EE7339',
  0.8: '#C22F45',
  1: '#64135F',
};

export const MISSING_COLOR = '#A9AFB7';
