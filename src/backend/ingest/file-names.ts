import { isWebAddress } from '../addresses.js';
import { slug } from './names.js';

const DATA_EXTENSION = /\.(csv|tsv|tab|psv|txt|xls[xm]|(geo|topo|nd)?json|(geo)?jsonl|km[lz]|gpx|zip)(\.gz)?$/i;

/** Files that stand beside data without being any. A name that starts with ~$ is Excel's lock on an open workbook. */
const NOT_DATA =
  /^(\.|~\$|(read_?-?me|lisez-?moi|licen[cs]e|changelog|notes?|robots|requirements)\b.*\.txt$|(portal|datapackage|package|package-lock|tsconfig)\.json$)/i;

/** The last part of a path or of a web address. */
export function baseName(path: string): string {
  if (!isWebAddress(path)) return path.replace(/^.*\//, '');
  const name = path
    .replace(/[?#].*/, '')
    .split('/')
    .findLast(Boolean)!;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Whether a file's name suggests data, for choosing among the files of a folder or a zip. */
export function isDataFile(path: string): boolean {
  const name = baseName(path);
  return DATA_EXTENSION.test(name) && !NOT_DATA.test(name);
}

function stemOf(path: string): string {
  return baseName(path).replace(/(\.geo|\.topo|\.shp)?(\.[a-z]\w{1,7})?(\.gz)?$/i, '');
}

export function idOfFile(path: string): string {
  return slug(stemOf(path), '-') || 'data';
}

/** "bus_stops-2024.csv" gives "Bus stops 2024". The hyphens of a date stay. */
export function titleOfFile(path: string): string {
  const stem = stemOf(path).normalize();
  const words = (stem.includes(' ') ? stem : stem.replace(/_+|(?<!\d)-+|-+(?!\d)/g, ' ')).trim() || 'Data';
  return words.charAt(0).toUpperCase() + words.slice(1);
}
