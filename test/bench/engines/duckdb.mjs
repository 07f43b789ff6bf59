import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { FACETS, FACET_LIMIT, PAGE } from '../lib/table.mjs';

const require = createRequire(import.meta.url);
const duckdb = require('@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs');
const bundle = (name) => ({ mainModule: require.resolve(`@duckdb/duckdb-wasm/dist/duckdb-${name}.wasm`) });

// Starting the database is not counted, in time or in memory.
const bundles = { mvp: bundle('mvp'), eh: bundle('eh') };
const database = await duckdb.createDuckDB(bundles, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
await database.instantiate();
const connection = database.connect();
connection.query('SET autoinstall_known_extensions = false; SET autoload_known_extensions = false');

export function load(file) {
  database.registerFileBuffer('table.csv', readFileSync(file));
  connection.query(`CREATE TABLE records AS SELECT * FROM read_csv('table.csv', delim = ';')`);
  database.dropFile('table.csv');
}

/** One statement, which filters once. */
export function interact({ prefix, kind }) {
  const hasWord = prefix ? `AND (starts_with(name, '${prefix}') OR contains(name, ' ${prefix}'))` : '';
  const counts = Object.keys(FACETS).map(
    (facet) =>
      `(SELECT '${facet}', "${facet}", count(*) AS n FROM hits GROUP BY 2 ORDER BY n DESC LIMIT ${FACET_LIMIT})`,
  );
  const result = connection.query(`
    WITH hits AS MATERIALIZED (SELECT kind, "group", code, score FROM records WHERE kind = '${kind}' ${hasWord})
    (SELECT 'score' AS part, '' AS label, score AS amount FROM hits ORDER BY score DESC LIMIT ${PAGE})
    UNION ALL ${counts.join(' UNION ALL ')}`);

  const rows = result.toArray();
  const pairsOf = (name) => rows.filter(({ part }) => part === name).map(({ label, amount }) => [label, amount]);
  const facets = Object.keys(FACETS).map(pairsOf);
  return { hits: facets[0][0]?.[1] ?? 0, scores: pairsOf('score').map(([, score]) => score), facets };
}
