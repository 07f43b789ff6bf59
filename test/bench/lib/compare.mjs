import { deepStrictEqual } from 'node:assert';
import { median } from './report.mjs';
import { FACET_LIMIT, interactions } from './table.mjs';

/**
 * Asks each engine the same questions in turn, so that a noisy machine slows them alike, and fails unless they agree.
 * Gives the median milliseconds of each, leaving out the first quarter as a warm-up.
 */
export async function timeInteractions(engines, count, withText) {
  const times = engines.map(() => []);
  for (const question of interactions(count, withText)) {
    let expected;
    for (const [index, engine] of engines.entries()) {
      const { value, milliseconds } = await engine.call('interact', question);
      expected ??= comparable(value);
      deepStrictEqual(comparable(value), expected, `${engine.name} disagrees on ${JSON.stringify(question)}.`);
      times[index].push(milliseconds);
    }
  }
  return times.map((list) => median(list.slice(count >> 2)));
}

/** Where a list is cut among values with the same count, engines may keep different ones. */
function comparable({ hits, scores, facets }) {
  const lists = facets.map((pairs) => {
    const cutAt = pairs.length === FACET_LIMIT ? pairs.at(-1)[1] : 0;
    return pairs.map(([value, count]) => `${count} ${count > cutAt ? value : ''}`).sort();
  });
  return { hits, scores, lists };
}

/** Starts an engine on a table. `milliseconds` runs from reading the file to the first answer. */
export async function loadEngine(bench, name, rows) {
  const file = bench.csvFile(rows);
  const engine = await bench.startEngine(name);
  const loading = await engine.call('load', file);
  const answering = await engine.call('interact', interactions(1, true)[0]);
  return { ...engine, milliseconds: loading.milliseconds + answering.milliseconds };
}
