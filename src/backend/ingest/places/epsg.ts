// Parameters from the EPSG Geodetic Parameter Dataset (IOGP). proj4 itself has Web Mercator and the UTM zones of WGS 84.

/** Datums within a metre or two of WGS 84 need no shift. */
const MODERN = '+ellps=GRS80 +towgs84=0,0,0';
const US_FEET = `${MODERN} +units=us-ft`;
const SWISS =
  '+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +ellps=bessel +towgs84=674.374,15.056,405.346';
const IRISH = '+a=6377340.189 +rf=299.3249646 +towgs84=482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15';

const mercator = (lat: number, lon: number, scale: number, x: number, y: number, datum = MODERN) =>
  `+proj=tmerc +lat_0=${lat} +lon_0=${lon} +k=${scale} +x_0=${x} +y_0=${y} ${datum}`;

const lambert = (
  lat: number,
  lon: number,
  [first, second]: readonly [number, number],
  x: number,
  y: number,
  datum = MODERN,
) => `+proj=lcc +lat_0=${lat} +lon_0=${lon} +lat_1=${first} +lat_2=${second} +x_0=${x} +y_0=${y} ${datum}`;

const tangentLambert = (lat: number, lon: number, scale: number, x: number, y: number, datum: string) =>
  `+proj=lcc +lat_0=${lat} +lat_1=${lat} +lon_0=${lon} +k_0=${scale} +x_0=${x} +y_0=${y} ${datum}`;

const utm = (zone: number, rest = MODERN) => `+proj=utm +zone=${zone} ${rest}`;

/** The grids that open data is most often published in. */
const GRIDS: Readonly<Partial<Record<number, string>>> = {
  // Europe
  2056: `${SWISS} +x_0=2600000 +y_0=1200000`,
  2100: mercator(0, 24, 0.9996, 500_000, 0, '+ellps=GRS80 +towgs84=-199.87,74.79,246.62'),
  2154: lambert(46.5, 3, [49, 44], 700_000, 6_600_000),
  2157: mercator(53.5, -8, 0.99982, 600_000, 750_000),
  2180: mercator(0, 19, 0.9993, 500_000, -5_300_000),
  3003: mercator(0, 9, 0.9996, 1_500_000, 0, '+ellps=intl +towgs84=-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68'),
  3006: utm(33),
  3035: `+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 ${MODERN}`,
  3067: utm(35),
  3763: mercator(39.6682583333333, -8.13310833333333, 1, 0, 0),
  3812: lambert(50.797815, 4.35921583333333, [49.8333333333333, 51.1666666666667], 649_328, 665_262),
  21781: `${SWISS} +x_0=600000 +y_0=200000`,
  27572: tangentLambert(
    46.8,
    0,
    0.99987742,
    600_000,
    2_200_000,
    '+a=6378249.2 +b=6356515 +pm=paris +towgs84=-168,-60,320',
  ),
  27700: mercator(
    49,
    -2,
    0.9996012717,
    400_000,
    -100_000,
    '+ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
  ),
  28992:
    '+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000 ' +
    '+ellps=bessel +towgs84=565.4171,50.3319,465.5524,-0.398957,0.343988,-1.877402,4.0725',
  29902: mercator(53.5, -8, 1.000035, 200_000, 250_000, IRISH),
  29903: mercator(53.5, -8, 1.000035, 200_000, 250_000, IRISH),
  31287: lambert(
    47.5,
    13.3333333333333,
    [49, 46],
    400_000,
    400_000,
    '+ellps=bessel +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232',
  ),
  31370: lambert(
    90,
    4.36748666666667,
    [51.1666672333333, 49.8333339],
    150_000.013,
    5_400_088.438,
    '+ellps=intl +towgs84=-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747',
  ),
  // North Africa and the Middle East
  2932: mercator(
    24.45,
    51.2166666666667,
    0.99999,
    200_000,
    300_000,
    '+ellps=intl +towgs84=-119.4248,-303.65872,-11.00061,1.164298,0.174458,1.096259,3.657065',
  ),
  22391: tangentLambert(36, 9.9, 0.999625544, 500_000, 300_000, '+a=6378249.2 +b=6356515 +towgs84=-260.1,5.5,432.2'),
  22992: mercator(30, 31, 1, 615_000, 810_000, '+ellps=helmert +towgs84=-130,110,-13'),
  26191: tangentLambert(33.3, -5.4, 0.999625769, 500_000, 300_000, '+a=6378249.2 +b=6356515 +towgs84=31,146,47'),
  // North America
  2227: lambert(36.5, -120.5, [38.4333333333333, 37.0666666666667], 2_000_000, 500_000, US_FEET),
  2229: lambert(33.5, -118, [35.4666666666667, 34.0333333333333], 2_000_000, 500_000, US_FEET),
  2263: lambert(40.1666666666667, -74, [41.0333333333333, 40.6666666666667], 300_000, 0, US_FEET),
  2950: mercator(0, -73.5, 0.9999, 304_800, 0),
  3347: lambert(63.390675, -91.8666666666667, [49, 77], 6_200_000, 3_000_000),
  3435: mercator(36.6666666666667, -88.3333333333333, 0.999975, 300_000, 0, US_FEET),
  5070: `+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +x_0=0 +y_0=0 ${MODERN}`,
  26985: lambert(37.6666666666667, -77, [39.45, 38.3], 400_000, 0),
  32188: mercator(0, -73.5, 0.9999, 304_800, 0),
  // Asia, Oceania and the world
  2193: mercator(0, 173, 0.9996, 1_600_000, 10_000_000),
  3395: '+proj=merc +lon_0=0 +k=1 +x_0=0 +y_0=0 +datum=WGS84',
  3414: mercator(1.36666666666667, 103.833333333333, 1, 28_001.642, 38_744.572),
  102100: 'EPSG:3857',
};

/** RGF93, NZGD2000, ETRS89, NAD83, GDA94, NAD83(CSRS), SIRGAS 2000, JGD2011 and GDA2020. */
const MODERN_DEGREES = [4171, 4167, 4258, 4269, 4283, 4617, 4674, 6668, 7844];

/** Runs of codes, one for each zone. */
const ZONES: readonly (readonly [first: number, last: number, define: (code: number) => string])[] = [
  [
    3942,
    3950,
    (code) => lambert(code - 3900, 3, [code - 3900.75, code - 3899.25], 1_700_000, (code - 3941) * 1e6 + 200_000),
  ],
  [7846, 7859, (code) => utm(code - 7800, `+south ${MODERN}`)],
  [23028, 23038, (code) => utm(code - 23000, '+ellps=intl +towgs84=-87,-98,-121')],
  [25828, 25837, (code) => utm(code - 25800)],
  [26901, 26923, (code) => utm(code - 26900)],
  [28348, 28358, (code) => utm(code - 28300, `+south ${MODERN}`)],
  [
    31466,
    31469,
    (code) =>
      mercator(
        0,
        (code - 31464) * 3,
        1,
        (code - 31464) * 1e6 + 500_000,
        0,
        '+ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7',
      ),
  ],
  [31977, 31985, (code) => utm(code - 31960, `+south ${MODERN}`)],
];

/** The PROJ string of an EPSG code, if it is built in. */
export function epsgDefinition(code: number): string | undefined {
  if (MODERN_DEGREES.includes(code)) return `+proj=longlat ${MODERN}`;
  return GRIDS[code] ?? ZONES.find(([first, last]) => code >= first && code <= last)?.[2](code);
}
