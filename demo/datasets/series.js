// Datasets of dated records.
import Papa from 'papaparse';
import { column, decimals, DISJUNCTIVE, FACET, field, unit, vega } from './support.js';

function footballCsv() {
  const rows = JSON.parse(vega('football.json')).map(({ date, division, home_team, away_team, ...score }) => ({
    date,
    match: `${home_team} – ${away_team}`,
    league: division,
    home_team,
    away_team,
    home_goals: score.home_score,
    away_goals: score.away_score,
  }));
  return Papa.unparse(rows);
}

export const SERIES = [
  {
    file: 'data/football.csv',
    make: footballCsv,
    metas: {
      title: 'Football results in five leagues',
      description:
        '<p>Matches of the top divisions of Austria, England, Germany, Italy and Spain, from 2013 to 2017.</p>',
      publisher: 'OpenFootball',
      license: 'Public domain',
      references: 'https://github.com/openfootball/football.json',
      theme: 'Sport',
      keyword: ['football', 'Europe'],
    },
    extra_metas: { visualization: { calendar_event_start: 'date', calendar_event_title: 'match' } },
    fields: [
      field('date', 'Date', 'date', FACET),
      field('match', 'Match', 'text'),
      field('league', 'League', 'text', FACET, DISJUNCTIVE),
      field('home_team', 'Home team', 'text', FACET),
      field('away_team', 'Away team', 'text', FACET),
      field('home_goals', 'Home goals', 'int'),
      field('away_goals', 'Away goals', 'int'),
    ],
  },
  {
    file: 'data/wildlife-strikes.csv',
    make: () => vega('birdstrikes.csv'),
    metas: {
      title: 'Wildlife strikes on aircraft',
      description:
        '<p>Ten thousand reported collisions between aircraft and animals, with the damage and its cost.</p>',
      publisher: 'US Federal Aviation Administration',
      license: 'Public domain',
      references: 'https://wildlife.faa.gov/',
      theme: ['Safety', 'Transport'],
      keyword: ['aviation', 'birds', 'wildlife', 'United States'],
    },
    fields: [
      column('Flight Date', 'date', 'Date', 'date', FACET),
      column('Airport Name', 'airport', 'Airport', 'text'),
      column('Origin State', 'state', 'State', 'text', FACET, DISJUNCTIVE),
      column('Wildlife Species', 'species', 'Species', 'text', FACET),
      column('Phase of flight', 'phase', 'Phase of flight', 'text', FACET, DISJUNCTIVE),
      column('Effect Amount of damage', 'damage', 'Damage', 'text', FACET, DISJUNCTIVE),
      column('Cost Total $', 'cost', 'Total cost', 'int', unit('$')),
    ],
  },
  {
    file: 'data/seattle-weather.csv',
    make: () => vega('seattle-weather.csv'),
    metas: {
      title: 'Daily weather in Seattle',
      description:
        '<p>Rain, temperature and wind for each day from 2012 to 2015, with a word that sums the day up.</p>',
      publisher: 'US National Oceanic and Atmospheric Administration',
      license: 'Public domain',
      references: 'https://www.ncei.noaa.gov/',
      theme: 'Climate',
      keyword: ['weather', 'United States'],
    },
    fields: [
      field('date', 'Date', 'date', FACET, { name: 'timerangeFilter' }),
      field('weather', 'Weather', 'text', FACET, DISJUNCTIVE),
      field('temp_max', 'Highest temperature', 'double', unit('°C'), decimals(1)),
      field('temp_min', 'Lowest temperature', 'double', unit('°C'), decimals(1)),
      field('precipitation', 'Precipitation', 'double', unit('mm'), decimals(1)),
      field('wind', 'Wind', 'double', unit('m/s'), decimals(1)),
    ],
  },
  {
    file: 'data/carbon-dioxide.csv',
    make: () => vega('co2-concentration.csv'),
    metas: {
      title: 'Carbon dioxide at Mauna Loa',
      description: '<p>The monthly concentration of CO<sub>2</sub> in the air above Hawaii, from 1958 to 2020.</p>',
      publisher: 'Scripps CO2 Program',
      license: 'CC BY 4.0',
      license_url: 'https://creativecommons.org/licenses/by/4.0/',
      references: 'https://scrippsco2.ucsd.edu/',
      theme: 'Climate',
      keyword: ['atmosphere', 'world'],
    },
    fields: [
      column('Date', 'date', 'Date', 'date', FACET),
      column('CO2', 'co2', 'Concentration', 'double', unit('ppm'), decimals(2)),
      column('adjusted CO2', 'adjusted', 'Seasonally adjusted', 'double', unit('ppm'), decimals(2)),
    ],
  },
];
