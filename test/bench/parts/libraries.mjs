// The same interaction against two JavaScript search libraries, on the small table: they are too slow for the large.
import { loadEngine, timeInteractions } from '../lib/compare.mjs';
import { printTable } from '../lib/report.mjs';

const INTERACTIONS = 24;

export async function run(bench) {
  const rows = bench.rows / 10;
  const engines = [];
  for (const name of ['ours', 'itemsjs', 'orama']) engines.push(await loadEngine(bench, name, rows));
  const withText = await timeInteractions(engines, INTERACTIONS, true);
  const withoutText = await timeInteractions(engines, INTERACTIONS, false);

  const lines = [];
  for (const [index, engine] of engines.entries()) {
    const memory = (await engine.call('megabytesKept')).value;
    lines.push([engine.name, rows, withText[index], withoutText[index], engine.milliseconds, memory]);
    engine.stop();
  }
  printTable([
    ['Engine', 'Rows', 'With text, ms', 'Without, ms', 'CSV to first answer, ms', 'Memory kept, MB'],
    ...lines,
  ]);
}
