import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export const packaged = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');
export const vega = (name) => packaged(`vega-datasets/data/${name}`);
export const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

export const field = (name, label, type, ...annotations) => ({ name, label, type, annotations });
/** The same, for a column whose header is not the field's name. */
export const column = (header, ...described) => ({ ...field(...described), column: header });

export const FACET = { name: 'facet' };
export const DISJUNCTIVE = { name: 'disjunctive' };
export const unit = (symbol) => ({ name: 'unit', args: [symbol] });
export const decimals = (count) => ({ name: 'decimals', args: [count] });
