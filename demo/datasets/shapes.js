// Datasets of lines and polygons.
import { feature } from 'topojson-client';
import { decimals, DISJUNCTIVE, FACET, field, packaged, rowsOf, unit, vega } from './support.js';

function featuresOf(topojson, name) {
  const topology = JSON.parse(topojson);
  return feature(topology, topology.objects[name]).features;
}

/** Five decimals place a point within about a metre. */
function geojson(rows) {
  const features = rows.map(({ geometry, ...properties }) => ({ type: 'Feature', properties, geometry }));
  const round = (_key, value) => (typeof value === 'number' ? Number(value.toFixed(5)) : value);
  return JSON.stringify({ type: 'FeatureCollection', features }, round);
}

function unemployment() {
  const atlas = packaged('us-atlas/counties-10m.json');
  const states = new Map(featuresOf(atlas, 'states').map(({ id, properties }) => [id, properties.name]));
  const rates = new Map(rowsOf(vega('unemployment.tsv')).map(({ id, rate }) => [id.padStart(5, '0'), rate * 100]));
  // The island territories have no rates at all.
  const surveyed = new Set([...rates.keys()].map((fips) => fips.slice(0, 2)));
  const counties = featuresOf(atlas, 'counties').filter(({ id }) => surveyed.has(id.slice(0, 2)));
  return geojson(
    counties.map(({ id: fips, properties, geometry }) => ({
      county: properties.name,
      state: states.get(fips.slice(0, 2)),
      fips,
      rate: rates.get(fips),
      geometry,
    })),
  );
}

function birdRoutes() {
  const days = rowsOf(vega('bird-migration.csv'));
  return geojson(
    [...new Set(days.map(({ species }) => species))].map((species) => {
      const own = days.filter((day) => day.species === species);
      const latitudes = own.map(({ lat }) => Number(lat));
      const coordinates = own.map(({ lon, lat }) => [Number(lon), Number(lat)]);
      const [north, south] = [Math.max(...latitudes), Math.min(...latitudes)];
      return { species, north, south, geometry: { type: 'LineString', coordinates } };
    }),
  );
}

const named = (file, object, name) => () =>
  geojson(featuresOf(vega(file), object).map(({ id, geometry }) => ({ [name]: id, geometry })));

export const SHAPES = [
  {
    file: 'data/us-unemployment.geojson',
    make: unemployment,
    metas: {
      title: 'Unemployment in US counties',
      description:
        '<p>The share of the labour force out of work in each county, around 2009.</p>' +
        '<p>The rates are joined by county code to boundaries from the US Census Bureau. A few counties have none.</p>',
      publisher: 'US Bureau of Labor Statistics',
      license: 'Public domain',
      references: 'https://www.bls.gov/lau/',
      attributions: 'Boundaries: US Census Bureau',
      theme: 'Economy',
      keyword: ['employment', 'boundaries', 'United States'],
    },
    fields: [
      field('county', 'County', 'text'),
      field('state', 'State', 'text', FACET, DISJUNCTIVE),
      field('fips', 'County code', 'text', { name: 'id' }),
      field('rate', 'Unemployment rate', 'double', unit('%'), decimals(1)),
    ],
  },
  {
    file: 'data/london-underground.geojson',
    make: named('londonTubeLines.json', 'line', 'line'),
    metas: {
      title: 'London Underground tracks',
      description: '<p>The course of the lines of the London Underground, section by section.</p>',
      publisher: 'OpenStreetMap contributors',
      license: 'ODbL 1.0',
      license_url: 'https://opendatacommons.org/licenses/odbl/',
      references: 'https://www.openstreetmap.org/copyright',
      theme: 'Transport',
      keyword: ['rail', 'London'],
    },
    fields: [field('line', 'Line', 'text', FACET, DISJUNCTIVE)],
  },
  {
    file: 'data/london-boroughs.geojson',
    make: named('londonBoroughs.json', 'boroughs', 'borough'),
    metas: {
      title: 'London boroughs',
      description: '<p>Simplified boundaries of the 32 boroughs and the City of London.</p>',
      publisher: 'London Datastore',
      license: 'Open Government Licence 3.0',
      license_url: 'https://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/',
      references: 'https://data.london.gov.uk/',
      attributions: 'Contains National Statistics and Ordnance Survey data © Crown copyright and database right 2015',
      theme: 'Geography',
      keyword: ['boundaries', 'London'],
    },
    fields: [field('borough', 'Borough', 'text')],
  },
  {
    file: 'data/bird-routes.geojson',
    make: birdRoutes,
    metas: {
      title: 'Routes of migrating birds',
      description:
        '<p>A year in the life of ten species that cross the western Atlantic each autumn. ' +
        'Each line follows the centre of a whole population from day to day, as estimated from eBird sightings.</p>',
      publisher: 'La Sorte and Fink, Cornell Lab of Ornithology',
      license: 'CC0 1.0',
      references: 'https://doi.org/10.5061/dryad.5h9c4',
      theme: 'Environment',
      keyword: ['birds', 'wildlife'],
    },
    fields: [
      field('species', 'Species', 'text', FACET, DISJUNCTIVE),
      field('north', 'Northernmost latitude', 'double', decimals(1)),
      field('south', 'Southernmost latitude', 'double', decimals(1)),
    ],
  },
];
