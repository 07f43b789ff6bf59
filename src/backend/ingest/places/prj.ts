// The .prj of a Shapefile names its datum but not how far that lies from WGS 84, which can be hundreds of metres.

/** The EPSG code under which proj4 knows the shift of each datum, by Esri's name for it. */
// prettier-ignore
const DATUMS = new Map(
  Object.entries({
    // Europe
    belge_1972: 4313, datum_73: 4274, deutsches_hauptdreiecksnetz: 4314, european_1950: 4230, ggrs_1987: 4121,
    hungarian_1972: 4237, kkj: 4123, lisbon: 4207, lisbon_1937_lisbon: 4803, luxembourg_1930: 4181,
    luxembourg_reference_frame: 4181, mgi_1901: 3906, monte_mario: 4265, nouvelle_triangulation_francaise_paris: 4807,
    ntf: 4275, pulkovo_1942: 4284, pulkovo_1942_adj_1958: 4179, rt_1990: 4124, tm75: 4300,
    system_of_the_unified_trigonometrical_cadastral_network_ferro: 4818,
    // Africa and the Middle East
    adindan: 4201, ain_el_abd_1970: 4204, arc_1950: 4209, arc_1960: 4210, cape: 4222, deir_ez_zor: 4227,
    egypt_1907: 4229, fahud: 4232, israel: 4141, kuwait_oil_company: 4246, kuwait_utility: 4319, merchich: 4261,
    minna: 4263, nahrwan_1967: 4270, nord_sahara_1959: 4307, palestine_1923: 4281, pdo_1993: 4134, qatar: 4285,
    qnd_1995: 4614,
    // The Americas
    bogota: 4218, campo_inchauspe: 4221, corrego_alegre: 4225, north_american_1927: 4267,
    provisional_s_american_1956: 4248, south_american_1969: 4618,
    // Asia and Oceania
    australian_1966: 4202, australian_1984: 4203, hong_kong_1980: 4611, hu_tzu_shan: 4236, indian_1975: 4240,
    kalianpur_1975: 4146, luzon_1911: 4253, tokyo: 4301, vietnam_2000: 4756,
  }),
);

const DATUM_NAME = /(?<=\bDATUM\[")[^"]+/;
const GEOGRAPHIC_CODE = /\bPRIMEM\[.*?AUTHORITY\["EPSG", ?"(4\d{3}|3906)"\]/s;

/** Rewrites the older form of WKT, which .prj files have, in the terms that proj4 understands. */
export function inProj4Terms(wkt: string, knowsDatum: (name: string) => boolean): string {
  const withDatum = wkt.replace(DATUM_NAME, (name) => {
    const key = name.toLowerCase().replace(/^d_|[()]/g, '');
    const byCode = `EPSG_${GEOGRAPHIC_CODE.exec(wkt)?.[1] ?? DATUMS.get(key) ?? 0}`;
    return knowsDatum(byCode) ? byCode : name;
  });
  return withDatum
    .replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"')
    .replace(/"Stereographic_North_Pole"(.*)"Standard_Parallel_1"/is, '"Polar_Stereographic"$1"latitude_of_origin"');
}

/** Gives coordinates as proj4 takes them, whatever the WKT says: eastwards and northwards, and angles in degrees. */
export function eastAndNorth(wkt: string): (x: number, y: number) => [number, number] {
  if (/Mercator[ _]\(?South[ _]Orientated/i.test(wkt)) return (x, y) => [-x, -y];
  // The Czech and Slovak grid is written with either sign and in either order. Its southing is always the greater.
  if (/krovak/i.test(wkt)) return (x, y) => (x > 0 ? [-Math.min(x, y), -Math.max(x, y)] : [x, y]);
  if (/^GEOG.*UNIT\["grad"/is.test(wkt)) return (x, y) => [x * 0.9, y * 0.9];
  return (x, y) => [x, y];
}
