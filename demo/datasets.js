// The demo's datasets. Each is an entry of portal.json, with a `make` that writes its file from a public data package.
import { COUNTRY_DATASETS } from './datasets/countries.js';
import { PLACES } from './datasets/places.js';
import { SERIES } from './datasets/series.js';
import { SHAPES } from './datasets/shapes.js';

export const DATASETS = [...PLACES, ...COUNTRY_DATASETS, ...SERIES, ...SHAPES].map((entry) => ({
  ...entry,
  metas: { language: 'en', ...entry.metas },
  extra_metas: { visualization: { map_marker_color: '#1a5dab', ...entry.extra_metas?.visualization } },
}));
