// Reading a CSV file, then searching it, against DuckDB and a hand-written loop, at two sizes.
import { loadEngine, timeInteractions } from '../lib/compare.mjs';
import { median, printTable, printTargets } from '../lib/report.mjs';

const LOADS = 3;
const INTERACTIONS = 60;

export async function run(bench) {
  const sizes = [bench.rows, bench.rows / 10];
  const entries = sizes.flatMap((rows) => ['ours', 'duckdb', 'loop'].map((name) => ({ name, rows, loads: [] })));
  for (let round = 0; round < LOADS; round++) {
    for (const entry of entries.filter(({ name }) => round === 0 || name !== 'loop')) {
      entry.engine?.stop();
      entry.engine = await loadEngine(bench, entry.name, entry.rows);
      entry.loads.push(entry.engine.milliseconds);
    }
  }

  for (const rows of sizes) {
    const rivals = entries.filter((entry) => entry.rows === rows);
    const engines = rivals.map(({ engine }) => engine);
    const withText = await timeInteractions(engines, INTERACTIONS, true);
    const withoutText = await timeInteractions(engines, INTERACTIONS, false);
    for (const [index, entry] of rivals.entries()) {
      const memory = (await entry.engine.call('megabytesKept')).value;
      Object.assign(entry, { text: withText[index], plain: withoutText[index], load: median(entry.loads), memory });
      entry.engine.stop();
    }
  }

  printTable([
    ['Engine', 'Rows', 'With text, ms', 'Without, ms', 'CSV to first answer, ms', 'Memory kept, MB'],
    ...entries.map(({ name, rows, text, plain, load, memory }) =>
      // The loop keeps only what its one question needs, and reads the file naively.
      name === 'loop' ? [name, rows, text, plain, '', ''] : [name, rows, text, plain, load, memory],
    ),
  ]);

  const [ours, duckdb, loop, small] = entries;
  printTargets([
    { name: 'Times faster than DuckDB, with text', value: duckdb.text / ours.text, atLeast: 5 },
    { name: 'Times faster than DuckDB, without', value: duckdb.plain / ours.plain, atLeast: 5 },
    { name: "Times the loop's time, with text", value: ours.text / loop.text, atMost: 3 },
    { name: "Times the loop's time, without", value: ours.plain / loop.plain, atMost: 3 },
    { name: "Times DuckDB's time to a first answer", value: ours.load / duckdb.load, atMost: 1.5 },
    { name: 'Memory kept, MB', value: ours.memory, atMost: 150 },
    {
      name: 'Ten times the rows: interaction',
      value: Math.max(ours.text / small.text, ours.plain / small.plain),
      atMost: 12,
    },
    { name: 'Ten times the rows: first answer', value: ours.load / small.load, atMost: 12 },
    { name: 'Ten times the rows: memory', value: ours.memory / small.memory, atMost: 12 },
  ]);
}
